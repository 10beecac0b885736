package dev.panelwire.internal.link;

/** A device's part whose output can be cut into the messages of a {@link NodeLink}. */
public interface SendsMessages {
  /** Puts a CR where it is harmless, when output is flushed in the middle of a message. */
  void endMessage();
}
