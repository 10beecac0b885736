package dev.panelwire.rio;

import dev.panelwire.rio.internal.motion.Motor;
import dev.panelwire.rio.internal.wire.BoardPins;
import java.time.Duration;
import java.util.Objects;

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

  private static final long MAX_POSITION = 1_000_000_000_000_000L;
  private static final double SLOWEST = 0.001;

  private final BoardPins board;
  private final Motor motor;

  Stepper(BoardPins board, Motor motor) {
    this.board = board;
    this.motor = motor;
  }

  /**
   * Chooses full steps, the default, or half steps; only at rest. From between two full steps, the
   * first full step is half as long.
   */
  public Stepper mode(Mode mode) {
    Objects.requireNonNull(mode, "mode");
    return run(() -> motor.useHalfSteps(mode == Mode.HALF_STEP));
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
              board, SLOWEST, maxSpeed(), stepsPerSecond, motor.limit().cause()));
    }
    return run(() -> motor.speed(stepsPerSecond));
  }

  /** Returns the most steps a second that the bridge, its link and its clock can make. */
  public int maxSpeed() {
    return motor.limit().perSecond();
  }

  /** Sets how fast the speed rises and falls; only at rest. Zero, the default, means at once. */
  public Stepper acceleration(double stepsPerSecondSquared) {
    double value = stepsPerSecondSquared;
    if (value != 0 && !(value >= SLOWEST && value <= 1e9)) {
      throw new IllegalArgumentException(
          "acceleration must be 0, or " + SLOWEST + " to 1e9, but was " + value);
    }
    return run(() -> motor.acceleration(value));
  }

  /** Moves so many steps beyond the target of the move in progress, or else from here. */
  public Stepper move(int steps) {
    return run(() -> motor.move(steps));
  }

  /** Moves to a position. A motor that is too fast to stop there passes it and comes back. */
  public Stepper moveTo(long position) {
    checkPosition(position);
    return run(() -> motor.moveTo(position));
  }

  /** Turns until stopped. */
  public Stepper rotate(Direction direction) {
    Objects.requireNonNull(direction, "direction");
    return run(() -> motor.rotate(direction == Direction.CLOCKWISE));
  }

  /** Slows to a stop as the acceleration allows; without one, makes no further step. */
  public Stepper stop() {
    return run(motor::stop);
  }

  /** Makes no further step, whatever the speed, and holds the rotor. */
  public Stepper halt() {
    return run(motor::halt);
  }

  /** Halts and switches the coils off. The position is kept. */
  public Stepper release() {
    return run(motor::release);
  }

  /** Returns the steps made clockwise, less those made the other way, rounded down. */
  public long position() {
    return board.locked(motor::position);
  }

  /** Gives the present position a new number, as after finding a home switch; only at rest. */
  public Stepper position(long position) {
    checkPosition(position);
    return run(() -> motor.renumber(position));
  }

  /** Returns whether a move is in progress. */
  public boolean isMoving() {
    return board.locked(motor::isMoving);
  }

  /**
   * Waits until the motor is at rest. If the bridge failed during the move, throws its error.
   *
   * @throws IllegalStateException inside a batch of a {@link Firmata}, where it would never stop
   */
  public Stepper await() {
    motor.await();
    return this;
  }

  /** As {@link #await()} with a limit; returns whether the motor is at rest. */
  public boolean await(Duration timeout) {
    return motor.await(timeout);
  }

  /** Sets what to do whenever a move has made its last step. */
  public Stepper onArrival(Runnable action) {
    Objects.requireNonNull(action, "action");
    return run(() -> motor.onArrival(action));
  }

  private static void checkPosition(long position) {
    if (position < -MAX_POSITION || position > MAX_POSITION) {
      throw new IllegalArgumentException("position must be -1e15 to 1e15, but was " + position);
    }
  }

  private Stepper run(Runnable call) {
    board.run(call);
    return this;
  }
}
