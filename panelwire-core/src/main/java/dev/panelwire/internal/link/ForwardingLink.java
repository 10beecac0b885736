package dev.panelwire.internal.link;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import java.util.Optional;

/** A link that passes everything on to another, as a base for those that add to it. */
public abstract class ForwardingLink implements Link {
  private final Link link;

  /** Wraps a link. */
  protected ForwardingLink(Link link) {
    this.link = link;
  }

  @Override
  public void write(byte[] bytes) {
    link.write(bytes);
  }

  @Override
  public boolean listen(Receiver receiver) {
    return link.listen(receiver);
  }

  @Override
  public Optional<LineSettings> settings() {
    return link.settings();
  }

  @Override
  public void configure(LineSettings settings) {
    link.configure(settings);
  }

  @Override
  public void reconnect() {
    link.reconnect();
  }

  @Override
  public Clock clock() {
    return link.clock();
  }

  @Override
  public void close() {
    link.close();
  }

  @Override
  public String toString() {
    return link.toString();
  }
}
