package dev.panelwire.internal.probe;

import dev.panelwire.driver.DeviceSetup;

/** A provider with experiments of its own. For any other, the probe shows its test screens. */
public interface Experiments {
  /** Refuses, before any port is opened, a setup that the experiments do not suit. */
  default void checkProbe(DeviceSetup setup) {}

  /** Runs the experiments, and finishes the report. */
  void probe(Probe.Run run);
}
