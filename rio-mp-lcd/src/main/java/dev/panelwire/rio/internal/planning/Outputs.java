package dev.panelwire.rio.internal.planning;

import dev.panelwire.rio.Polarity;
import dev.panelwire.rio.internal.wire.BoardPins;
import dev.panelwire.rio.pins.Pins;
import java.util.Arrays;

/** A device's output pins: which should be on, and which are known to be. Hold the pins' lock. */
public final class Outputs {
  /** What becomes of the outputs after a loss. */
  public enum Kind {
    /** They only show something: they can be set during an outage, and come back as set. */
    LIGHT,
    /** They move or switch something, and come back off. */
    LOAD
  }

  private static final int UNKNOWN = -1;

  private final BoardPins board;
  private final Kind kind;
  private final Pins bridge;
  private final int[] pins;
  private final int inverted;
  private int wanted;

  /** Unknown until the pins are set up, and after a write that failed half way. */
  private int known = UNKNOWN;

  private long lossesSeen;
  private boolean tookTimeToSetUp;

  public Outputs(BoardPins board, int[] pins, Polarity polarity, Kind kind) {
    this.board = board;
    this.kind = kind;
    this.bridge = board.pins();
    this.pins = pins;
    this.inverted = polarity == Polarity.ACTIVE_LOW ? -1 : 0;
  }

  public int count() {
    return pins.length;
  }

  public int all() {
    return (1 << pins.length) - 1;
  }

  public int[] pins() {
    return pins.clone();
  }

  /** Returns which should be on. */
  public int get() {
    noteLoss();
    return wanted;
  }

  public void set(int on) {
    noteLoss();
    if (kind == Kind.LIGHT) {
      wanted = on;
      if (board.isSetUp()) {
        board.unlessDown(this::update);
      }
    } else if (board.isSetUp()) {
      setLoad(on);
    } else if (on != 0) {
      board.requireUp();
    }
  }

  /** Makes every pin an output in its wanted state, whatever the bridge was left in. */
  public void setUp() {
    for (int pin : pins) {
      bridge.restLevel(pin, inverted != 0);
    }
    known = UNKNOWN;
    long start = board.clock().nanoTime();
    update();
    tookTimeToSetUp = board.clock().nanoTime() > start;
  }

  public boolean tookTimeToSetUp() {
    return tookTimeToSetUp;
  }

  /** Writes as many pins as a full step changes, at the levels that they have. */
  public void rewriteTwo() {
    int[] two = Arrays.copyOf(pins, Math.min(2, pins.length));
    bridge.batch(() -> bridge.writeAll(two, (wanted ^ inverted) & ((1 << two.length) - 1)));
  }

  /** Sends lights again. A load that was on at a loss only confirms that it is off. */
  public void resend() {
    if (kind == Kind.LIGHT) {
      known = UNKNOWN;
    }
    set(get());
  }

  /** After a loss the bridge puts the pins at rest as soon as it can, and loads stay so. */
  private void noteLoss() {
    if (lossesSeen != board.losses()) {
      lossesSeen = board.losses();
      known = known == 0 ? 0 : UNKNOWN;
      wanted = kind == Kind.LOAD ? 0 : wanted;
    }
  }

  /**
   * The check is inside the batch, so that no restore can come between it and the write. Even an
   * interrupted thread can switch off, as its {@code finally} block will want to.
   */
  private void setLoad(int on) {
    if (on == known) {
      return;
    }
    int kept = wanted & on;
    boolean interrupted = kept == on && Thread.interrupted();
    try {
      bridge.batch(
          () -> {
            if (on != 0 && board.hasNewLoss()) {
              throw board.lossError();
            }
            wanted = on;
            update();
          });
    } catch (RuntimeException e) {
      known = UNKNOWN;
      wanted = kept; // What failed to go on must not go on later.
      throw e;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Breaks before it makes, so that both halves of a motor's winding are never on together. */
  private void update() {
    int on = wanted;
    boolean areOutputs = known != UNKNOWN;
    int changed = areOutputs ? on ^ known : all();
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
    known = UNKNOWN;
    if (!areOutputs) {
      makeOutputs(order, levels);
    } else if (changed != 0) {
      bridge.writeAll(order, levels);
    }
    known = on;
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
