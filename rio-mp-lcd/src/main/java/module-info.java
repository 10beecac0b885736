import org.jspecify.annotations.NullMarked;

/** The HD44780 LCD and the other devices of the RIO-MP board, with their fakes. */
@NullMarked
module dev.panelwire.rio {
  requires transitive dev.panelwire;
  requires org.slf4j;

  exports dev.panelwire.rio;
  exports dev.panelwire.rio.fake;
  exports dev.panelwire.rio.lcd;
  exports dev.panelwire.rio.pins;
  exports dev.panelwire.rio.protocol.lcd;

  provides dev.panelwire.driver.DeviceProvider with
      dev.panelwire.rio.internal.provider.RioLcdProvider;
}
