package dev.panelwire.rio;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Contacts to ground, each on a pin of its own: what buttons and switches share. */
final class Contacts {
  private static final Duration PERIOD = Duration.ofMillis(4);

  /** The listeners to one direction of change. */
  final class Edge {
    private final Map<Integer, Runnable> actions = new HashMap<>();
    private @Nullable IntConsumer any;

    void listen(IntConsumer listener) {
      Objects.requireNonNull(listener, "listener");
      watch(() -> any = listener);
    }

    void listen(int number, Runnable action) {
      check(number);
      Objects.requireNonNull(action, "action");
      watch(() -> actions.put(number, action));
    }

    private void fire(int number) {
      Runnable action = actions.get(number);
      if (action != null) {
        bus.tell(action);
      }
      IntConsumer listener = any;
      if (listener != null) {
        bus.tell(() -> listener.accept(number));
      }
    }

    private void clear() {
      actions.clear();
      any = null;
    }
  }

  final Edge closing = new Edge();
  final Edge opening = new Edge();
  private final Bus bus;
  private final String noun;
  private final int[] pins;
  private final Debouncer debouncer;
  private final Poller poller;

  Contacts(Bus bus, String noun, int[] pins, Duration debounce) {
    this.bus = bus;
    this.noun = noun;
    this.pins = pins;
    this.debouncer = new Debouncer(debounce);
    this.poller = new Poller(bus, noun + " pins", this::look);
  }

  void setUp() {
    for (int pin : pins) {
      bus.pins.mode(pin, Pins.Mode.INPUT_PULL_UP);
    }
  }

  int count() {
    return pins.length;
  }

  int closed() {
    return bus.call(
        () -> {
          bus.requireUp();
          return poller.isRunning() ? debouncer.closed() : low(bus.pins.readAll(pins));
        });
  }

  boolean isClosed(int number) {
    check(number);
    return (closed() >> number & 1) != 0;
  }

  void removeListeners() {
    bus.lockedRun(
        () -> {
          closing.clear();
          opening.clear();
          poller.stop();
        });
  }

  private void check(int number) {
    Checks.range(noun, number, 0, pins.length - 1);
  }

  private void watch(Runnable register) {
    bus.run(
        () -> {
          if (!poller.isRunning()) {
            debouncer.reset(closed());
            poller.start();
          }
          register.run();
        });
  }

  private Duration look() {
    debouncer.sample(
        low(bus.pins.latest(pins)), bus.clock.nanoTime(), closing::fire, opening::fire);
    return PERIOD;
  }

  private int low(int levels) {
    return ~levels & ((1 << pins.length) - 1);
  }
}
