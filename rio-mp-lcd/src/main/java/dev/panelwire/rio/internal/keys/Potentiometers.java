package dev.panelwire.rio.internal.keys;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.internal.wire.BoardPins;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;

/** Reads the potentiometers, and polls those that have a listener. */
public final class Potentiometers {
  private static final Duration PERIOD = Duration.ofMillis(20);

  /** Five counts of a 10-bit converter, which is more than its noise. */
  private static final double DEAD_BAND = 0.005;

  private final class Watch {
    private final DoubleConsumer listener;
    private final AtomicBoolean busy = new AtomicBoolean();
    private double told = -1;

    Watch(DoubleConsumer listener) {
      this.listener = listener;
    }

    void offer(double value) {
      boolean reachedAnEnd = value != told && (value <= 0 || value >= 1);
      if ((reachedAnEnd || Math.abs(value - told) >= DEAD_BAND) && !busy.getAndSet(true)) {
        if (board.tell(() -> deliver(value))) {
          told = value;
        } else {
          busy.set(false);
        }
      }
    }

    private void deliver(double value) {
      try {
        listener.accept(value);
      } finally {
        busy.set(false);
      }
    }
  }

  private final BoardPins board;
  private final int[] pins;
  private final Map<Integer, Watch> watches = new HashMap<>();
  private final Poller poller;

  public Potentiometers(BoardPins board, int[] pins) {
    this.board = board;
    this.pins = pins;
    this.poller = new Poller(board, "potentiometers", this::look);
  }

  public int count() {
    return pins.length;
  }

  public double read(int number) {
    int pin = pin(number);
    return board.call(
        () -> {
          board.requireUp();
          return board.pins().readAnalog(pin);
        });
  }

  public void onChange(int number, DoubleConsumer listener) {
    int pin = pin(number);
    Watch watch = new Watch(Objects.requireNonNull(listener, "listener"));
    board.run(
        () -> {
          watches.put(pin, watch);
          poller.start();
        });
  }

  public void removeListeners() {
    board.lockedRun(
        () -> {
          watches.clear();
          poller.stop();
        });
  }

  public void setUp() {
    for (int pin : pins) {
      board.pins().mode(pin, Pins.Mode.ANALOG);
    }
  }

  private int pin(int number) {
    return pins[Checks.range("potentiometer", number, 0, pins.length - 1)];
  }

  private Duration look() {
    watches.forEach((pin, watch) -> watch.offer(board.pins().readAnalog(pin)));
    return PERIOD;
  }
}
