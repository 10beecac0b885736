package dev.panelwire.cy308.internal.motion;

import dev.panelwire.Clock;
import dev.panelwire.cy308.internal.state.WantedText;
import dev.panelwire.driver.Connection;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Moves the wanted marquee on by a character at each step, until the wanted text has none. */
public final class Marquee {
  private final Connection connection;
  private final WantedText text;
  private Clock.@Nullable Task next;
  private long stepNanos;
  private long due;

  /** Counts the starts, so that a step that was already waiting for the lock does nothing. */
  private long run;

  public Marquee(Connection connection, WantedText text) {
    this.connection = connection;
    this.text = text;
  }

  /** Makes the first step, and plans the others. Call it with the connection's lock held. */
  public void start(long nanos) {
    if (next != null) {
      next.cancel();
    }
    stepNanos = nanos;
    due = connection.clock().nanoTime();
    step(++run);
  }

  /** Plans the next step even if this one fails. Returns whether the marquee still runs. */
  private boolean step(long ofRun) {
    if (ofRun != run || !text.hasMarquee()) {
      return false;
    }
    try {
      connection.run(text::stepMarquee);
      connection.pacer().flush();
    } finally {
      // A write may return before its bytes have left. Late steps are not made up for, and the
      // wire is left free for a moment between them.
      due = Math.max(due + stepNanos, connection.pacer().wireTime() + stepNanos / 10 + 1);
      Duration delay = Duration.ofNanos(Math.max(0, due - connection.clock().nanoTime()));
      next = connection.timers().schedule(delay, () -> connection.inspect(() -> step(ofRun)));
    }
    return true;
  }
}
