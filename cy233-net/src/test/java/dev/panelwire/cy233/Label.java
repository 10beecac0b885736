package dev.panelwire.cy233;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;

/** The least driver for a node: it keeps one line on a {@link Terminal}, and reads no replies. */
final class Label implements DevicePart {
  final Connection connection;
  private String wanted = "";
  private String known;

  private Label(Connection connection) {
    this.connection = connection;
  }

  static Label open(Link link, Recovery recovery) {
    return Connection.builder(Label.class, LineSettings.of(2400))
        .recovery(recovery)
        .open(link, Label::new);
  }

  static Label open(Link link) {
    return open(link, Recovery.none());
  }

  /** Returns the last line that the terminal got from a label, or null. */
  static String shownOn(Terminal terminal) {
    String heard = terminal.rows().get(0);
    int start = heard.lastIndexOf('<');
    int end = heard.indexOf('>', start + 1);
    return start < 0 || end < 0 ? null : heard.substring(start + 1, end);
  }

  Label show(String text) {
    connection.run(() -> wanted = text);
    return this;
  }

  @Override
  public void start() {
    known = null;
  }

  @Override
  public void resynchronise(Cause cause) {
    known = null;
  }

  @Override
  public void update() {
    if (!wanted.equals(known)) {
      connection.pacer().put(("<" + wanted + ">\r").getBytes(ISO_8859_1), 0);
      known = wanted;
    }
  }
}
