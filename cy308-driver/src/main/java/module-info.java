import org.jspecify.annotations.NullMarked;

/** Driver and fake for the Cybernetic CY308 LED controller. */
@NullMarked
@SuppressWarnings("module") // The digits are the part number, not a version.
module dev.panelwire.cy308 {
  requires transitive dev.panelwire;
  requires org.slf4j;

  exports dev.panelwire.cy308;
  exports dev.panelwire.cy308.fake;
  exports dev.panelwire.cy308.protocol;

  provides dev.panelwire.driver.DeviceProvider with
      dev.panelwire.cy308.internal.provider.Cy308Provider;
}
