import org.jspecify.annotations.NullMarked;

/** Short programs, and a driver for one more device, that use only exported API. */
@NullMarked
module dev.panelwire.examples {
  requires dev.panelwire.c10607;
  requires dev.panelwire.cherry;
  requires dev.panelwire.cy233;
  requires dev.panelwire.cy308;
  requires dev.panelwire.cy327;
  requires dev.panelwire.rio;
  requires dev.panelwire.simulator;

  provides dev.panelwire.driver.DeviceProvider with
      org.example.pole.PoleProvider;
}
