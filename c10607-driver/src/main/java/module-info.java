import org.jspecify.annotations.NullMarked;

/** Driver and fake for the C10607 five-digit seven-segment display. */
@NullMarked
@SuppressWarnings("module") // The digits are the part number, not a version.
module dev.panelwire.c10607 {
  requires transitive dev.panelwire;
  requires org.slf4j;

  exports dev.panelwire.c10607;
  exports dev.panelwire.c10607.protocol;
  exports dev.panelwire.c10607.fake;

  provides dev.panelwire.driver.DeviceProvider with
      dev.panelwire.c10607.internal.provider.C10607Provider;
}
