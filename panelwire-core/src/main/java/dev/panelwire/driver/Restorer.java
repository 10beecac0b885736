package dev.panelwire.driver;

/** A driver's way to send its whole state to a device that may hold anything. */
@FunctionalInterface
public interface Restorer {
  /** Why the state is being sent. */
  enum Occasion {
    /** The link has just been opened again, which restarts some devices. */
    RECONNECTED,
    /** All may be well, so it should flicker as little as it can. */
    REFRESH
  }

  /**
   * Runs inside a channel call. It may be cut short, so it must not change what the driver means to
   * show. It throws a {@link dev.panelwire.DeviceException} if the device should answer and does
   * not.
   */
  void restore(Occasion occasion);
}
