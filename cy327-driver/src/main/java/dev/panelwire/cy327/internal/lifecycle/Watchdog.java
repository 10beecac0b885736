package dev.panelwire.cy327.internal.lifecycle;

import dev.panelwire.DeviceException;
import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.PanelwireException;
import dev.panelwire.cy327.internal.keys.Keyboard;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.codec.Encoder;
import dev.panelwire.driver.Connection;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks in on a chip that answers: for a keyboard that a lost message has locked, and, when the
 * driver reconnects, for a chip that has restarted or fallen silent. It also looks for one that has
 * never answered. It waits for a reply only after one was lost, so that a large ring ties up no
 * threads.
 */
final class Watchdog {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy327.Cy327");
  private static final Duration PERIOD = Duration.ofSeconds(2);

  /** On a ring, the period in round trips; the checks then take about a tenth of the wire. */
  private static final int ROUND_TRIPS = 20;

  private static final int SILENT_CHECKS = 3;

  private final Wire wire;
  private final Connection connection;
  private final Keyboard keyboard;
  private final Duration period;
  private CompletableFuture<Integer> last = CompletableFuture.completedFuture(0);
  private boolean running;
  private boolean keysNext;
  private int misses;
  private volatile boolean chipAppeared;

  Watchdog(Wire wire, Keyboard keyboard) {
    this.wire = wire;
    this.connection = wire.connection();
    this.keyboard = keyboard;
    Duration onRing = connection.roundTrip().multipliedBy(ROUND_TRIPS);
    this.period = onRing.compareTo(PERIOD) > 0 ? onRing : PERIOD;
  }

  /** Starts the checks if there is anything to check. Call inside a driver call. */
  void wake() {
    if (!running && (keyboard.isOn() || connection.recovery().reconnects())) {
      running = true;
      connection.timers().schedule(period, this::tick);
    }
  }

  private void tick() {
    try {
      connection.run(
          () -> {
            running = false;
            wake();
            if (wire.answers()) {
              check();
            } else if (wire.canReceive()
                && !connection.isDown()
                && connection.recovery().reconnects()) {
              lookForChip();
            }
          });
    } catch (PanelwireException e) {
      LOG.debug("{}: a check failed: {}", connection, e.getMessage());
    }
  }

  /** Returns, once, whether a chip that was silent at first has answered. */
  boolean takeChipAppeared() {
    boolean appeared = chipAppeared;
    chipAppeared = false;
    return appeared;
  }

  /**
   * Sends a query that suits a chip that has just been switched on, and harms none that only cannot
   * answer.
   */
  private void lookForChip() {
    boolean binary = wire.registers().format() == Encoder.BINARY;
    wire.inbox().expectNothing();
    if (binary) {
      wire.emit(Switch.BINARY_FORMAT, false);
    }
    wire.enterCommandMode();
    wire.sendBaudRateCrs();
    var unused =
        wire.poll(1)
            .thenRun(
                () -> {
                  chipAppeared = true;
                  connection.lose(
                      new DeviceException(
                          connection
                              + ": the chip has been switched on, and has none of its settings"));
                });
    if (binary) {
      wire.emit(Switch.BINARY_FORMAT);
    }
  }

  private void check() {
    misses = wire.inbox().awaits(last) ? misses + 1 : 0;
    if (misses > 0) {
      wire.inbox().expectNothing();
    } else if (wire.inbox().staysBehind()) {
      wire.startAfresh(); // The reply to a query that followed a key was lost.
    }
    if (misses == SILENT_CHECKS && connection.recovery().reconnects()) {
      connection.lose(new DeviceTimeoutException(connection + ": the chip has stopped answering"));
      return;
    }
    keysNext = !keysNext || !connection.recovery().reconnects();
    if (keysNext && keyboard.isOn()) {
      keyboard.check().ifPresent(poll -> last = poll);
    } else if (connection.recovery().reconnects()) {
      int register = keyboard.isOn() ? 2 : Math.max(1, wire.registers().witness());
      int expected = wire.registers().register(register);
      last = wire.poll(register);
      var unused = last.thenAccept(value -> compare(value, expected));
    }
  }

  private void compare(int value, int expected) {
    if (value != expected) {
      connection.lose(new DeviceException(connection + ": the chip has lost its settings"));
    }
  }
}
