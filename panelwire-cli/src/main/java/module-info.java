import org.jspecify.annotations.NullMarked;

/** The {@code panelwire} command. It has no API. */
@NullMarked
module dev.panelwire.cli {
  requires dev.panelwire;
  requires dev.panelwire.cy233;
  requires dev.panelwire.simulator;
  requires info.picocli;
  requires org.slf4j;

  opens dev.panelwire.cli to
      info.picocli;

  provides org.slf4j.spi.SLF4JServiceProvider with
      dev.panelwire.cli.log.StderrProvider;
}
