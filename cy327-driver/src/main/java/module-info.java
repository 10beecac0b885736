import org.jspecify.annotations.NullMarked;

/** Driver and fake for the Cybernetic CY327 graphic LCD controller. */
@NullMarked
@SuppressWarnings("module") // The digits are the part number, not a version.
module dev.panelwire.cy327 {
  requires transitive dev.panelwire;
  requires org.slf4j;

  exports dev.panelwire.cy327;
  exports dev.panelwire.cy327.protocol;
  exports dev.panelwire.cy327.fake;

  provides dev.panelwire.driver.DeviceProvider with
      dev.panelwire.cy327.internal.provider.Cy327Provider;
}
