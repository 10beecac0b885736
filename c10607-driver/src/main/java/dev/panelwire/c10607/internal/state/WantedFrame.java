package dev.panelwire.c10607.internal.state;

import dev.panelwire.c10607.protocol.C10607Command;
import java.util.function.UnaryOperator;

/**
 * The frame that the user has asked for. Only the user's calls change it. It is thread-safe by
 * itself, so that a producer can replace it while another thread has the wire.
 */
public final class WantedFrame {
  /**
   * One call's result.
   *
   * @param revision grows whenever there is something to send
   * @param call grows with every call, also one that only renews the value
   * @param madeAt the clock's reading at that call
   */
  public record Request(C10607Command frame, long revision, long call, long madeAt) {}

  private volatile Request latest;

  /** Creates a blank one at the given clock reading. */
  public WantedFrame(long now) {
    latest = new Request(Cell.BLANK_FRAME, 0, 0, now);
  }

  /** Returns the latest request. */
  public Request latest() {
    return latest;
  }

  /** Changes the frame; with {@code always} it is to be sent even if it stays the same. */
  public synchronized void change(UnaryOperator<C10607Command> change, boolean always, long now) {
    Request old = latest;
    C10607Command frame = change.apply(old.frame());
    boolean toSend = always || !frame.equals(old.frame());
    latest = new Request(frame, old.revision() + (toSend ? 1 : 0), old.call() + 1, now);
  }
}
