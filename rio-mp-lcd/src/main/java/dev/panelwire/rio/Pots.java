package dev.panelwire.rio;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;

/** The potentiometers, numbered from 0. A reading runs from 0 at ground to 1 at the supply. */
public final class Pots {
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
        if (bus.tell(() -> deliver(value))) {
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

  private final Bus bus;
  private final int[] pins;
  private final Map<Integer, Watch> watches = new HashMap<>();
  private final Poller poller;

  Pots(Bus bus, int[] pins) {
    this.bus = bus;
    this.pins = pins;
    this.poller = new Poller(bus, "potentiometers", this::look);
  }

  /** Returns how many are wired. */
  public int count() {
    return pins.length;
  }

  /** Returns the latest reading. */
  public double read(int number) {
    int pin = pin(number);
    return bus.call(() -> bus.pins.readAnalog(pin));
  }

  /**
   * Sets one potentiometer's listener. It gets the present reading, then each that differs by half
   * a percent or reaches an end. A slow listener skips to the newest.
   */
  public Pots onChange(int number, DoubleConsumer listener) {
    int pin = pin(number);
    Watch watch = new Watch(Objects.requireNonNull(listener, "listener"));
    bus.run(
        () -> {
          watches.put(pin, watch);
          poller.start();
        });
    return this;
  }

  /** Removes every listener, which stops the polling. */
  public Pots removeListeners() {
    bus.lockedRun(
        () -> {
          watches.clear();
          poller.stop();
        });
    return this;
  }

  void setUp() {
    for (int pin : pins) {
      bus.pins.mode(pin, Pins.Mode.ANALOG);
    }
  }

  private int pin(int number) {
    return pins[Checks.range("potentiometer", number, 0, pins.length - 1)];
  }

  private Duration look() {
    watches.forEach((pin, watch) -> watch.offer(bus.pins.readAnalog(pin)));
    return PERIOD;
  }
}
