package dev.panelwire.driver;

import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The state of a {@link Connection}. Every driver has this one state machine, and no other.
 *
 * <pre>
 * State        Event       Next         The connection then
 * -----------  ----------  -----------  ---------------------------------------------------------
 * OPENING      STARTED     UP           returns from open
 * OPENING      LOSS        LOST         fails to open, unless its Recovery waits for the device
 * UP           CUT         OUT_OF_STEP  leaves the repair to the next call
 * UP           LOSS        LOST         tells onLoss; with reconnection, starts trying
 * OUT_OF_STEP  RESYNC      UP           runs DevicePart.resynchronise, the call, and update
 * OUT_OF_STEP  LOSS        LOST         as from UP
 * LOST         LINK_BACK   RESTORING    runs DevicePart.resynchronise (or start), and update
 * RESTORING    RESTORED    UP           tells onRecovery
 * RESTORING    LOSS        LOST         tries again later; it is still the same outage
 * any          CLOSE       CLOSED       refuses every call
 * </pre>
 *
 * <p>Any other event changes nothing. In LOST a call changes only the wanted state if the driver
 * reconnects, and throws if it does not. To every thread but the one that restores, RESTORING is
 * LOST.
 *
 * <p>This object's monitor is the innermost lock: nothing is called while it is held, but for
 * queueing a notice.
 */
final class Lifecycle {
  enum State {
    OPENING,
    UP,
    OUT_OF_STEP,
    LOST,
    RESTORING,
    CLOSED
  }

  private enum Event {
    STARTED,
    CUT,
    RESYNC,
    LOSS,
    LINK_BACK,
    RESTORED
  }

  private static final Map<State, Map<Event, State>> NEXT =
      Map.of(
          State.OPENING, Map.of(Event.STARTED, State.UP, Event.LOSS, State.LOST),
          State.UP, Map.of(Event.CUT, State.OUT_OF_STEP, Event.LOSS, State.LOST),
          State.OUT_OF_STEP, Map.of(Event.RESYNC, State.UP, Event.LOSS, State.LOST),
          State.LOST, Map.of(Event.LINK_BACK, State.RESTORING),
          State.RESTORING, Map.of(Event.RESTORED, State.UP, Event.LOSS, State.LOST));

  private final Notices notices;
  private final boolean policyReconnects;
  private volatile State state = State.OPENING;
  private volatile @Nullable PanelwireException cause;
  private volatile @Nullable Thread restoringThread;

  /** False until opening is over, and again once the link itself has been closed. */
  private volatile boolean reconnects;

  private boolean opened;
  private long losses;

  Lifecycle(Notices notices, boolean policyReconnects) {
    this.notices = notices;
    this.policyReconnects = policyReconnects;
  }

  /** Returns whether the table has the event in the present state. Hold the monitor. */
  private boolean fire(Event event) {
    State next = NEXT.getOrDefault(state, Map.of()).get(event);
    if (next != null) {
      state = next;
    }
    return next != null;
  }

  State state() {
    return state;
  }

  boolean reconnects() {
    return reconnects;
  }

  /** Returns why this thread cannot reach the device, or null if it can. */
  @Nullable PanelwireException loss() {
    State now = state;
    boolean lost =
        now == State.LOST
            || (now == State.RESTORING && !Thread.currentThread().equals(restoringThread));
    return lost ? cause : null;
  }

  /** Ends opening, and returns the loss that the connection begins with, if any. */
  synchronized @Nullable PanelwireException opened() {
    opened = true;
    PanelwireException early = fire(Event.STARTED) ? null : cause;
    reconnects = policyReconnects && !isClosedLink(early);
    if (early != null) {
      notices.addLoss(early);
    }
    return early;
  }

  synchronized void cut() {
    fire(Event.CUT);
  }

  /** Returns whether the device was out of step. The caller must repair that, or call cut. */
  synchronized boolean beginResync() {
    return fire(Event.RESYNC);
  }

  /** Returns whether the loss begins an outage. */
  synchronized boolean lose(PanelwireException why) {
    cause = why;
    losses++;
    reconnects &= !isClosedLink(why);
    boolean sameOutage = state == State.RESTORING;
    boolean begins = fire(Event.LOSS) && opened && !sameOutage;
    if (begins) {
      notices.addLoss(why);
    }
    return begins;
  }

  synchronized long losses() {
    return losses;
  }

  /** Returns false if there has been a loss since {@link #losses} gave that count. */
  synchronized boolean beginRestore(long knownLosses) {
    restoringThread = Thread.currentThread();
    return losses == knownLosses && fire(Event.LINK_BACK);
  }

  /** Returns false if the link was lost again during the restore. */
  synchronized boolean restored() {
    restoringThread = null;
    boolean up = fire(Event.RESTORED);
    if (up) {
      notices.addRecovery();
    }
    return up;
  }

  synchronized void close() {
    state = State.CLOSED;
  }

  private static boolean isClosedLink(@Nullable PanelwireException cause) {
    return cause instanceof LinkException e && e.reason() == LinkException.Reason.CLOSED;
  }
}
