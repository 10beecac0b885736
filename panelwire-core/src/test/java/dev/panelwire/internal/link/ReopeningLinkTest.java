package dev.panelwire.internal.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import org.junit.jupiter.api.Test;

/** Only a link that is closed for good may say so, because a driver then stops reconnecting. */
class ReopeningLinkTest {
  private Runnable duringWrite = () -> {};
  private boolean absent;
  private final ReopeningLink link = new ReopeningLink(this::open, LineSettings.of(9600));

  private Link open(LineSettings settings) {
    if (absent) {
      throw new LinkException(Reason.NO_SUCH_PORT, "absent");
    }
    return new Link() {
      @Override
      public void write(byte[] bytes) {
        duringWrite.run();
        throw new LinkException(Reason.CLOSED, "closed");
      }
    };
  }

  private Reason write() {
    return catchThrowableOfType(LinkException.class, () -> link.write(new byte[1])).reason();
  }

  @Test
  void aWriteThatReconnectingOvertakesIsLost() {
    duringWrite = link::reconnect;
    assertThat(write()).isEqualTo(Reason.DISCONNECTED);
  }

  @Test
  void aWriteBetweenTriesIsLostUntilTheLinkIsClosed() {
    absent = true;
    assertThat(catchThrowableOfType(LinkException.class, link::reconnect)).hasMessage("absent");
    assertThat(write()).isEqualTo(Reason.DISCONNECTED);
    link.close();
    assertThat(write()).isEqualTo(Reason.CLOSED);
  }

  @Test
  void aPortThatTheShutdownHasClosedStaysClosed() {
    link.reconnect();
    assertThat(write()).isEqualTo(Reason.CLOSED);
  }
}
