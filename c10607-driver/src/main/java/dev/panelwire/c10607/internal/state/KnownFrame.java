package dev.panelwire.c10607.internal.state;

import dev.panelwire.c10607.internal.state.WantedFrame.Request;
import org.jspecify.annotations.Nullable;

/** The request that last went out, and whether the board can still be taken to show it. */
public final class KnownFrame {
  private volatile @Nullable Request sent;
  private volatile boolean showing;

  /** Notes that a request's frame has gone out. */
  public void sent(Request request) {
    sent = request;
    showing = true;
  }

  /** Notes that the board may have lost the frame, or will soon flash for want of one. */
  public void forget() {
    showing = false;
  }

  /** Returns whether the board shows what was last sent. */
  public boolean isShowing() {
    return showing;
  }

  /** Returns whether the request's frame has gone out, for this request or an earlier one. */
  public boolean wasSent(Request request) {
    Request last = sent;
    return last != null && last.revision() == request.revision();
  }

  /** Returns whether a frame has gone out since the request was made. */
  public boolean wasSentSince(Request request) {
    return request.equals(sent);
  }
}
