package dev.panelwire.internal.press;

import dev.panelwire.Clock;
import dev.panelwire.internal.log.Concealment;
import java.time.Duration;

/**
 * One key source's hold on the {@link Concealment}. It outlasts {@code conceal(false)} until the
 * keys have been still for a while, because the last key of a secret is yet to be acknowledged, and
 * is reported or scanned for as long as it stays down.
 */
final class Secret {
  private static final Duration STILL_FOR = Duration.ofSeconds(1);

  private final Concealment concealment;
  private final Clock.Worker worker;
  private boolean wanted;
  private boolean holding;
  private boolean checking;
  private boolean keysMoved;
  private boolean closed;

  Secret(Concealment concealment, Clock.Worker worker) {
    this.concealment = concealment;
    this.worker = worker;
  }

  void conceal(boolean on) {
    synchronized (this) {
      keysMoved |= wanted;
      wanted = on && !closed;
      hold(holding || wanted);
      if (wanted || !holding || checking) {
        return;
      }
      checking = true;
      keysMoved = false;
    }
    worker.schedule(STILL_FOR, this::check);
  }

  /** Notes that a key is down, or has only just come up. */
  synchronized void keyActive() {
    keysMoved = true;
  }

  synchronized void close() {
    closed = true;
    wanted = false;
    hold(false);
  }

  private void check() {
    synchronized (this) {
      checking = !wanted && keysMoved;
      keysMoved = false;
      if (!checking) {
        hold(wanted);
        return;
      }
    }
    worker.schedule(STILL_FOR, this::check);
  }

  private void hold(boolean on) {
    if (on && !holding) {
      concealment.begin();
    } else if (!on && holding) {
      concealment.end();
    }
    holding = on;
  }
}
