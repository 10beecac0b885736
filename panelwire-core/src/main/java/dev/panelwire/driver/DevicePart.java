package dev.panelwire.driver;

import dev.panelwire.Link;

/**
 * The part of a driver that is particular to its device. A {@link Connection} does the rest, and
 * decides when each method runs.
 *
 * <p>Keep two things apart. The <em>wanted</em> state is what the user has asked for: only the
 * user's calls change it. The <em>known</em> state is what the device is known to hold: it changes
 * only as bytes go out. {@link #update} sends the difference, and so also restores a device of
 * which nothing is known.
 *
 * <p>{@link #start}, {@link #resynchronise}, {@link #update} and {@link #stop} run with the
 * connection's lock held. Any of them may be cut short by an exception from the link, so none may
 * change the wanted state. They throw a {@link dev.panelwire.DeviceException} if the device should
 * answer and does not.
 */
public interface DevicePart extends Link.Receiver {
  /** Why nothing is known of the device. */
  enum Cause {
    /** A write failed or was interrupted, so the device may be in the middle of a command. */
    CUT_SHORT,
    /** The link has been opened again after a loss, which restarts some devices. */
    RECONNECTED,
    /**
     * A refresh or a repaint. All may be well, so the display should flicker as little as it can.
     */
    REFRESH
  }

  /**
   * Makes first contact with a device in any state, and sets the known state. {@link #update}
   * follows. If the device is missing at first, this runs again until it has once succeeded.
   */
  void start();

  /**
   * Forgets the known state, and brings a device in any state to the start of a command. {@link
   * #update} follows.
   */
  void resynchronise(Cause cause);

  /**
   * Sends what is wanted and not known to be there. It runs at the end of every call, except during
   * an outage, so it should be quick when nothing differs.
   */
  void update();

  /**
   * Sends what the device needs before its link closes; by default nothing. It does not run if the
   * link is lost.
   *
   * @param cutShort whether the device may be in the middle of a command
   */
  default void stop(boolean cutShort) {}

  /** Takes bytes from the device, on the link's thread and without the lock. It must not block. */
  @Override
  default void received(byte[] bytes) {}

  /**
   * Learns that an outage is over, just before the user's listener does. It must not block. Its
   * counterpart is {@link #lost}, which may come on any thread and more than once in an outage.
   */
  default void recovered() {}
}
