import org.jspecify.annotations.NullMarked;

/** Driver and fake for the Cherry W416, W420 and W424 gas-discharge displays. */
@NullMarked
module dev.panelwire.cherry {
  requires transitive dev.panelwire;

  exports dev.panelwire.cherry;
  exports dev.panelwire.cherry.protocol;
  exports dev.panelwire.cherry.fake;

  provides dev.panelwire.driver.DeviceProvider with
      dev.panelwire.cherry.internal.provider.CherryProvider;
}
