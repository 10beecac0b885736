import org.jspecify.annotations.NullMarked;

/** Up to 255 devices on one serial port through the CY233 network chip, and a fake ring. */
@NullMarked
@SuppressWarnings("module") // The digits are the part number, not a version.
module dev.panelwire.cy233 {
  requires transitive dev.panelwire;
  requires org.slf4j;

  exports dev.panelwire.cy233;
  exports dev.panelwire.cy233.fake;

  provides dev.panelwire.internal.provider.RingProvider with
      dev.panelwire.cy233.internal.provider.Cy233Provider;
}
