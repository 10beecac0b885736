package dev.panelwire.cy327;

import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.internal.link.ForwardingLink;
import java.util.Optional;

/** The ways in which a driver can be connected to a chip. */
enum Wiring {
  TWO_WAY,
  TRANSMIT_ONLY,
  CTS,
  IGNORED_CTS,
  IGNORED_CTS_TRANSMIT_ONLY,
  CY233;

  Cy327 open(Cy327Builder builder, FakeCy327 fake, int baud) {
    if (this == CY233) {
      Link ring = new FakeCy233Ring().add(3, fake).link();
      return builder.open(Cy233Network.builder().baud(baud).nodes(1).open(ring).node(3));
    }
    return open(builder, answers() ? fake.link() : fake.transmitOnlyLink(), baud);
  }

  /** Opens a link that goes straight to the chip. */
  Cy327 open(Cy327Builder builder, Link link, int baud) {
    if (this != TWO_WAY && this != TRANSMIT_ONLY) {
      builder.flowControl(FlowControl.CTS);
    }
    boolean ignores = this == IGNORED_CTS || this == IGNORED_CTS_TRANSMIT_ONLY;
    return builder.baud(baud).open(ignores ? new IgnoresCts(link) : link);
  }

  boolean answers() {
    return this != TRANSMIT_ONLY && this != IGNORED_CTS_TRANSMIT_ONLY;
  }

  /** Accepts CTS flow control, reports it as on, and ignores it, as Linux's ch341 long did. */
  private static final class IgnoresCts extends ForwardingLink {
    private LineSettings claimed;

    IgnoresCts(Link link) {
      super(link);
      claimed = link.settings().orElseThrow();
    }

    @Override
    public Optional<LineSettings> settings() {
      return Optional.of(claimed);
    }

    @Override
    public void configure(LineSettings settings) {
      claimed = settings;
      super.configure(settings.withFlowControl(FlowControl.NONE));
    }
  }
}
