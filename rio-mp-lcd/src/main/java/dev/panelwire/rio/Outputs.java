package dev.panelwire.rio;

import dev.panelwire.rio.pins.Pins;
import java.util.Arrays;

/** A device's output pins, and which of them should be on. Hold the bus's lock. */
final class Outputs {
  /** What becomes of the outputs after a loss. */
  enum Kind {
    /** They only show something: they can be set during an outage, and come back as set. */
    LIGHT,
    /** They move or switch something, and come back off. */
    LOAD
  }

  private final Bus bus;
  private final Kind kind;
  private final Pins bridge;
  private final int[] pins;
  private final int inverted;
  private int wanted;
  private boolean tookTimeToSetUp;

  /** False until the pins are set up, and after a write that failed half way. */
  private boolean known;

  Outputs(Bus bus, int[] pins, Polarity polarity, Kind kind) {
    this.bus = bus;
    this.kind = kind;
    this.bridge = bus.pins;
    this.pins = pins;
    this.inverted = polarity == Polarity.ACTIVE_LOW ? -1 : 0;
  }

  int count() {
    return pins.length;
  }

  int all() {
    return (1 << pins.length) - 1;
  }

  int get() {
    return wanted;
  }

  /** Makes every pin an output in its wanted state, whatever the bridge was left in. */
  void setUp() {
    for (int pin : pins) {
      bridge.restLevel(pin, inverted != 0);
    }
    known = false;
    long start = bus.clock.nanoTime();
    set(wanted);
    tookTimeToSetUp = bus.clock.nanoTime() > start;
  }

  int[] pins() {
    return pins.clone();
  }

  boolean tookTimeToSetUp() {
    return tookTimeToSetUp;
  }

  /** Writes as many pins as a full step changes, at the levels that they have. */
  void rewriteTwo() {
    int[] two = Arrays.copyOf(pins, Math.min(2, pins.length));
    bridge.batch(() -> bridge.writeAll(two, (wanted ^ inverted) & ((1 << two.length) - 1)));
  }

  /** Sends lights again. A load that was on at a loss only confirms that it is off. */
  void resend() {
    known &= kind == Kind.LOAD;
    set(wanted);
  }

  /** Notes a loss, after which the bridge puts the pins at rest as soon as it can. */
  void lost() {
    known &= wanted == 0;
    wanted = kind == Kind.LOAD ? 0 : wanted;
  }

  void set(int on) {
    if (kind == Kind.LIGHT) {
      bus.unlessDown(() -> write(on));
    } else if (!known || on != wanted) {
      setLoad(on);
    }
  }

  /**
   * The check is inside the batch, so that no restore can come between it and the write. Even an
   * interrupted thread can switch off, as its {@code finally} block will want to.
   */
  private void setLoad(int on) {
    int kept = wanted & on;
    boolean interrupted = kept == on && Thread.interrupted();
    try {
      bridge.batch(
          () -> {
            if (on != 0 && bus.hasNewLoss()) {
              throw bus.lossError();
            }
            write(on);
          });
    } catch (RuntimeException e) {
      known = false;
      wanted = kept; // What failed to go on must not go on later.
      throw e;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Breaks before it makes, so that both halves of a motor's winding are never on together. */
  private void write(int on) {
    boolean areOutputs = known;
    int changed = known ? on ^ wanted : all();
    wanted = on;
    int[] order = new int[Integer.bitCount(changed)];
    int levels = 0;
    int next = 0;
    for (int group : new int[] {changed & ~on, changed & on}) {
      for (int rest = group; rest != 0; rest &= rest - 1) {
        int i = Integer.numberOfTrailingZeros(rest);
        levels |= ((on ^ inverted) >> i & 1) << next;
        order[next++] = pins[i];
      }
    }
    known = false;
    if (!areOutputs) {
      makeOutputs(order, levels);
    } else if (changed != 0) {
      bridge.writeAll(order, levels);
    }
    known = true;
  }

  private void makeOutputs(int[] order, int levels) {
    bridge.batch(
        () -> {
          for (int i = 0; i < order.length; i++) {
            bridge.output(order[i], (levels >> i & 1) != 0);
          }
        });
  }
}
