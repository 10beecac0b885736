import org.jspecify.annotations.NullMarked;

/** Links, time, errors, text displays and what all fakes share. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module dev.panelwire {
  requires transitive java.desktop;
  requires transitive org.jspecify;
  requires com.fazecast.jSerialComm;
  requires jdk.net;
  requires org.slf4j;

  exports dev.panelwire;
  exports dev.panelwire.driver;
  exports dev.panelwire.fake;
  exports dev.panelwire.keys;
  exports dev.panelwire.screen;
  exports dev.panelwire.terminal;
  exports dev.panelwire.internal.check to
      dev.panelwire.c10607,
      dev.panelwire.cherry,
      dev.panelwire.cli,
      dev.panelwire.cy233,
      dev.panelwire.cy308,
      dev.panelwire.cy327,
      dev.panelwire.rio;
  exports dev.panelwire.internal.cybernetic to
      dev.panelwire.cy308,
      dev.panelwire.cy327;
  exports dev.panelwire.internal.delay to
      dev.panelwire.rio;
  exports dev.panelwire.internal.dots to
      dev.panelwire.cy327;
  exports dev.panelwire.internal.font to
      dev.panelwire.c10607,
      dev.panelwire.cherry,
      dev.panelwire.cy233,
      dev.panelwire.cy308,
      dev.panelwire.cy327,
      dev.panelwire.rio;
  exports dev.panelwire.internal.glyph to
      dev.panelwire.cy308,
      dev.panelwire.cy327,
      dev.panelwire.rio;
  exports dev.panelwire.internal.link to
      dev.panelwire.c10607,
      dev.panelwire.cherry,
      dev.panelwire.cli,
      dev.panelwire.cy233,
      dev.panelwire.cy308,
      dev.panelwire.cy327,
      dev.panelwire.rio,
      dev.panelwire.testkit;
  exports dev.panelwire.internal.lock to
      dev.panelwire.cy233,
      dev.panelwire.rio;
  exports dev.panelwire.internal.log to
      dev.panelwire.cy233,
      dev.panelwire.cy327;
  exports dev.panelwire.internal.nativecode to
      dev.panelwire.cli;
  exports dev.panelwire.internal.port to
      dev.panelwire.cli,
      dev.panelwire.rio;
  exports dev.panelwire.internal.press to
      dev.panelwire.cy327,
      dev.panelwire.rio;
  exports dev.panelwire.internal.probe to
      dev.panelwire.c10607,
      dev.panelwire.cherry,
      dev.panelwire.cli,
      dev.panelwire.cy308,
      dev.panelwire.cy327,
      dev.panelwire.rio;
  exports dev.panelwire.internal.provider to
      dev.panelwire.c10607,
      dev.panelwire.cherry,
      dev.panelwire.cli,
      dev.panelwire.cy233,
      dev.panelwire.cy308,
      dev.panelwire.cy327,
      dev.panelwire.rio,
      dev.panelwire.simulator;
  exports dev.panelwire.internal.text to
      dev.panelwire.c10607,
      dev.panelwire.cherry,
      dev.panelwire.cli,
      dev.panelwire.cy233,
      dev.panelwire.cy308,
      dev.panelwire.cy327,
      dev.panelwire.rio;
  exports dev.panelwire.internal.time to
      dev.panelwire.c10607,
      dev.panelwire.cherry,
      dev.panelwire.cy233,
      dev.panelwire.cy308,
      dev.panelwire.cy327,
      dev.panelwire.rio;

  uses dev.panelwire.driver.DeviceProvider;
  uses dev.panelwire.internal.provider.RingProvider;
}
