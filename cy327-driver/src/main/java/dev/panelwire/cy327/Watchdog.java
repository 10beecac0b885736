package dev.panelwire.cy327;

import dev.panelwire.DeviceException;
import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.PanelwireException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks in on a chip that answers: for a keyboard that a lost message has locked, and, when the
 * driver reconnects, for a chip that has restarted or fallen silent. It waits for a reply only
 * after one was lost, so that a large ring ties up no threads.
 */
final class Watchdog {
  private static final Logger LOG = LoggerFactory.getLogger(Cy327.class);
  private static final Duration PERIOD = Duration.ofSeconds(2);

  /** On a ring, the period in round trips; the checks then take about a tenth of the wire. */
  private static final int ROUND_TRIPS = 20;

  private static final int SILENT_CHECKS = 3;

  private final Session session;
  private final Keyboard keyboard;
  private final Duration period;
  private CompletableFuture<Integer> last = CompletableFuture.completedFuture(0);
  private boolean running;
  private boolean keysNext;
  private int misses;

  Watchdog(Session session, Keyboard keyboard) {
    this.session = session;
    this.keyboard = keyboard;
    Duration onRing = session.channel.roundTrip().multipliedBy(ROUND_TRIPS);
    this.period = onRing.compareTo(PERIOD) > 0 ? onRing : PERIOD;
  }

  /** Starts the checks if there is anything to check. Call inside a driver call. */
  void wake() {
    if (!running && (keyboard.isOn() || session.channel.reconnects())) {
      running = true;
      session.channel.worker().schedule(period, this::tick);
    }
  }

  private void tick() {
    try {
      session.channel.run(
          () -> {
            running = false;
            wake();
            if (session.answers()) {
              session.run(this::check);
            }
          });
    } catch (PanelwireException e) {
      LOG.debug("{}: a check failed: {}", session.channel, e.getMessage());
    }
  }

  private void check() {
    misses = session.inbox.awaits(last) ? misses + 1 : 0;
    if (misses > 0) {
      session.inbox.expectNothing();
    } else if (session.inbox.staysBehind()) {
      session.startAfresh(); // The reply to a query that followed a key was lost.
    }
    if (misses == SILENT_CHECKS && session.channel.reconnects()) {
      session.channel.lose(
          new DeviceTimeoutException(session.channel + ": the chip has stopped answering"));
      return;
    }
    keysNext = !keysNext || !session.channel.reconnects();
    if (keysNext && keyboard.isOn()) {
      keyboard.check().ifPresent(poll -> last = poll);
    } else if (session.channel.reconnects()) {
      int register = keyboard.isOn() ? 2 : Math.max(1, session.chip.witness());
      int expected = session.chip.register(register);
      last = session.poll(register);
      var unused = last.thenAccept(value -> compare(value, expected));
    }
  }

  private void compare(int value, int expected) {
    if (value != expected) {
      session.channel.lose(
          new DeviceException(session.channel + ": the chip has lost its settings"));
    }
  }
}
