package dev.panelwire;

import java.util.Optional;

/**
 * A byte pipe to one device: a serial port, a fake, or your own transport.
 *
 * <p>Only {@link #write} is required, so a lambda or an unstubbed mock is a valid, transmit-only
 * link. A driver never makes two calls to {@code write} at once, and closes its link when it is
 * closed. Errors and logs name a link by its {@code toString()}.
 */
@FunctionalInterface
public interface Link extends AutoCloseable {
  /**
   * Sends all of the bytes, in order. May return while they are still on their way, and should:
   * drivers pace by the clock, often a byte to a write, so waiting for a port to drain slows them.
   *
   * @throws LinkException if they could not all be sent
   */
  void write(byte[] bytes);

  /**
   * Sets who is told of incoming bytes, replacing any earlier receiver.
   *
   * @return false if this link cannot receive, which is the default
   */
  default boolean listen(Receiver receiver) {
    return false;
  }

  /** Returns the line settings in force. If empty, a driver paces for the ones it was given. */
  default Optional<LineSettings> settings() {
    return Optional.empty();
  }

  /** Changes the line settings, once all that was written has left. Does nothing by default. */
  default void configure(LineSettings settings) {}

  /**
   * Connects again after a loss, keeping the settings and the receiver. A driver calls it until it
   * succeeds, if its {@link Recovery} says so. By default it does nothing, so that the driver just
   * tries to write again.
   *
   * @throws LinkException if the other end is not back yet
   */
  default void reconnect() {}

  /** Returns the clock that pacing, timeouts and listeners run on. */
  default Clock clock() {
    return Clock.system();
  }

  /** Lets all that was written leave, then releases the link. Closing twice is harmless. */
  @Override
  default void close() {}

  /** The receiving side of a link. It is called by one thread at a time, and must not block. */
  @FunctionalInterface
  interface Receiver {
    /** Takes the next bytes from the device. */
    void received(byte[] bytes);

    /** Learns, once for each loss, that the link has been lost. */
    default void lost(LinkException cause) {}
  }
}
