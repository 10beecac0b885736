package dev.panelwire.tcp;

import dev.panelwire.internal.check.Checks;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server's host, with an IPv6 literal in its brackets, and its TCP port. */
record TcpAddress(String host, int port) {
  /** {@link URI} would refuse the underscores that containers' names often have. */
  private static final Pattern FORM =
      Pattern.compile("(?i)tcp://([\\w.-]+|\\[[0-9a-f:.]+(?:%[\\w.-]+)?]):(\\d{1,9})/?");

  static TcpAddress parse(String name) {
    Matcher match = FORM.matcher(name.strip());
    if (!match.matches() || !isValid(match.group(1))) {
      throw new IllegalArgumentException(
          "a network port must be tcp://host:port, such as tcp://sign.local:4001 or"
              + " tcp://[fd00::7]:4001, but was '"
              + name
              + "'");
    }
    int port = Integer.parseInt(match.group(2));
    return new TcpAddress(match.group(1), Checks.range("the TCP port of " + name, port, 1, 65_535));
  }

  private static boolean isValid(String host) {
    try {
      return !host.startsWith("[")
          || new URI("tcp://" + host.replaceFirst("%.*]", "]")).getHost() != null;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
