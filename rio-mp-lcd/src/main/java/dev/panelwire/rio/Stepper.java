package dev.panelwire.rio;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A unipolar stepper motor. Moves return at once and run in the background; positive is clockwise.
 *
 * <p>Positions, speeds and accelerations count steps of the present {@link Mode}. The coils are off
 * until the first move, and hold the rotor after it until {@link #release} or the board's close.
 */
public final class Stepper {
  /** The sequence of coil patterns. */
  public enum Mode {
    /** Four patterns of two coils: the manual's Table 5.1. */
    FULL_STEP,
    /** Eight patterns of two coils and one in turn: the manual's Table 5.2. */
    HALF_STEP
  }

  /** A way to turn. */
  public enum Direction {
    /** Down the manual's tables, to higher positions. */
    CLOCKWISE,
    /** Up the tables, to lower positions. */
    COUNTERCLOCKWISE
  }

  /** Table 5.2 with Q1 as bit 0. Every other row makes Table 5.1. */
  private static final int[] COILS = {
    0b0101, 0b0001, 0b1001, 0b1000, 0b1010, 0b0010, 0b0110, 0b0100
  };

  /** The target of a motor that turns until it is stopped. */
  private static final long ENDLESS = Long.MAX_VALUE / 4;

  private static final long MAX_POSITION = 1_000_000_000_000_000L;
  private static final double SLOWEST = 0.001;
  private static final int FIRST_SPEED = 100;

  private final Bus bus;
  private final String name;
  private final Outputs coils;
  private final Ticker ticker;
  private final Ramp ramp = new Ramp(FIRST_SPEED);
  private final StepsInTransit inTransit = new StepsInTransit();
  private Mode mode = Mode.FULL_STEP;
  private @Nullable Runnable onArrival;
  private int row;
  private long halfSteps;
  private long target;
  private int heading;

  Stepper(Bus bus, String name, Outputs coils) {
    this.bus = bus;
    this.name = name;
    this.coils = coils;
    this.ticker = new Ticker(bus, name, coils, this::step);
  }

  void findLimit() {
    ticker.measure();
    ramp.topSpeed(Math.min(FIRST_SPEED, maxSpeed()));
  }

  /**
   * Chooses full steps, the default, or half steps; only at rest. From between two full steps, the
   * first full step is half as long.
   */
  public Stepper mode(Mode mode) {
    Objects.requireNonNull(mode, "mode");
    return atRest("change mode", () -> this.mode = mode);
  }

  /**
   * Sets the top speed, at first 100 steps a second or {@link #maxSpeed} if that is less. During a
   * move it counts after the next step.
   *
   * @throws IllegalArgumentException unless it is 0.001 to {@link #maxSpeed}
   */
  public Stepper speed(double stepsPerSecond) {
    if (!(stepsPerSecond >= SLOWEST && stepsPerSecond <= maxSpeed())) {
      throw new IllegalArgumentException(
          String.format(
              "%s: speed must be %s to %s steps a second, but was %s%s",
              bus, SLOWEST, maxSpeed(), stepsPerSecond, ticker.limit().cause()));
    }
    bus.run(() -> ramp.topSpeed(stepsPerSecond));
    return this;
  }

  /** Returns the most steps a second that the bridge, its link and its clock can make. */
  public int maxSpeed() {
    return ticker.limit().perSecond();
  }

  /** Sets how fast the speed rises and falls; only at rest. Zero, the default, means at once. */
  public Stepper acceleration(double stepsPerSecondSquared) {
    double value = stepsPerSecondSquared;
    if (value != 0 && !(value >= SLOWEST && value <= 1e9)) {
      throw new IllegalArgumentException(
          "acceleration must be 0, or " + SLOWEST + " to 1e9, but was " + value);
    }
    return atRest("change acceleration", () -> ramp.acceleration(value));
  }

  /** Moves so many steps beyond the target of the move in progress, or else from here. */
  public Stepper move(int steps) {
    bus.run(() -> aim((isMoving() && Math.abs(target) != ENDLESS ? target : written()) + steps));
    return this;
  }

  /** Moves to a position. A motor that is too fast to stop there passes it and comes back. */
  public Stepper moveTo(long position) {
    checkPosition(position);
    bus.run(() -> aim(position));
    return this;
  }

  /** Turns until stopped. */
  public Stepper rotate(Direction direction) {
    Objects.requireNonNull(direction, "direction");
    bus.run(() -> aim(direction == Direction.CLOCKWISE ? ENDLESS : -ENDLESS));
    return this;
  }

  /** Slows to a stop as the acceleration allows; without one, makes no further step. */
  public Stepper stop() {
    bus.run(
        () -> {
          if (isMoving() && ramp.accelerates()) {
            target = written() + heading * (1 + ramp.stoppingSteps());
          } else {
            stopNow();
          }
        });
    return this;
  }

  /** Makes no further step, whatever the speed, and holds the rotor. */
  public Stepper halt() {
    bus.run(this::stopNow);
    return this;
  }

  /** Halts and switches the coils off. The position is kept. */
  public Stepper release() {
    bus.run(
        () -> {
          switchOff();
          ticker.awaitArrival();
        });
    return this;
  }

  /** Returns the steps made clockwise, less those made the other way, rounded down. */
  public long position() {
    return bus.locked(
        () -> {
          long onTheWay = isMoving() ? inTransit.halfSteps(bus.clock.nanoTime()) : 0;
          return Math.floorDiv(halfSteps - onTheWay, stride());
        });
  }

  /** Gives the present position a new number, as after finding a home switch; only at rest. */
  public Stepper position(long position) {
    checkPosition(position);
    return atRest("renumber its position", () -> halfSteps = position * stride());
  }

  /** Returns whether a move is in progress. */
  public boolean isMoving() {
    return bus.locked(ticker::isRunning);
  }

  /** Waits until the motor is at rest. If the bridge failed during the move, throws its error. */
  public Stepper await() {
    ticker.await();
    return this;
  }

  /** As {@link #await()} with a limit; returns whether the motor is at rest. */
  public boolean await(Duration timeout) {
    return ticker.await(timeout);
  }

  /** Sets what to do whenever a move has made its last step. */
  public Stepper onArrival(Runnable action) {
    Objects.requireNonNull(action, "action");
    bus.run(() -> onArrival = action);
    return this;
  }

  void switchOff() {
    ticker.stop();
    coils.set(0);
  }

  private static void checkPosition(long position) {
    if (position < -MAX_POSITION || position > MAX_POSITION) {
      throw new IllegalArgumentException("position must be -1e15 to 1e15, but was " + position);
    }
  }

  private Stepper atRest(String what, Runnable change) {
    bus.run(
        () -> {
          if (isMoving()) {
            throw new IllegalStateException(
                bus + ": " + name + " cannot " + what + " while it moves; await it first");
          }
          change.run();
        });
    return this;
  }

  private void stopNow() {
    ticker.stop();
    ticker.awaitArrival();
  }

  /** Returns the position once the steps that are written have been made. */
  private long written() {
    return Math.floorDiv(halfSteps, stride());
  }

  private int stride() {
    return mode == Mode.FULL_STEP ? 2 : 1;
  }

  private void aim(long position) {
    target = position;
    if (!isMoving()) {
      coils.set(COILS[row]); // The rotor lines up during the wait for the first step.
      inTransit.clear();
      ramp.rest();
      long gap = plan();
      if (gap == Ticker.DONE) {
        ticker.forgetFailure();
      } else {
        ticker.start(gap);
      }
    }
  }

  private long step() {
    if (!ramp.accelerates()) {
      heading = Long.signum(target - written());
    }
    int change = heading * (row % 2 == 0 ? stride() : 1);
    int next = Math.floorMod(row + change, COILS.length);
    coils.set(COILS[next]);
    row = next;
    halfSteps += change;
    inTransit.add(bus.clock.nanoTime(), ticker.now(), change);
    return plan();
  }

  private long plan() {
    long toGo = target - written();
    if (ramp.stoppingSteps() == 0) {
      if (toGo == 0) {
        if (onArrival != null) {
          bus.tell(onArrival);
        }
        return Ticker.DONE;
      }
      heading = Long.signum(toGo);
    }
    return ramp.plan(toGo * heading);
  }
}
