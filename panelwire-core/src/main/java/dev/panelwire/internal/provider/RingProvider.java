package dev.panelwire.internal.provider;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.fake.Controls;
import dev.panelwire.fake.FakeDevice;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The CY233 ring, which core finds as a service because it cannot depend on its module. */
public interface RingProvider {
  /** Checks the line, before any port is opened, and returns what opens a ring on a link. */
  Function<Link, Ring> opener(LineSettings line, Recovery recovery);

  /** Does for a fake ring what {@link dev.panelwire.driver.DeviceProvider#controls} does. */
  Optional<Controls> controls(FakeDevice fake);

  /** Returns a fake ring's devices by address, in ring order; for any other fake, nothing. */
  Optional<Map<Integer, FakeDevice>> nodes(FakeDevice fake);

  /** Returns what a node is called wherever it is shown, such as {@code Node 31 (0x1F)}. */
  static String label(int address) {
    return String.format(Locale.ROOT, "Node %d (0x%02X)", address, address);
  }

  /** An open ring. */
  interface Ring {
    /** Returns the link to a node. */
    Link node(int address);

    /** Closes every node and the port. */
    void close();
  }
}
