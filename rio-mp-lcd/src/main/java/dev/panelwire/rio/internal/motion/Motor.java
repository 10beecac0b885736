package dev.panelwire.rio.internal.motion;

import dev.panelwire.rio.internal.planning.Outputs;
import dev.panelwire.rio.internal.wire.BoardPins;
import dev.panelwire.rio.timing.RateLimit;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A stepper motor's position, target and steps. Hold the pins' lock, except to wait. */
public final class Motor {
  /** Table 5.2 with Q1 as bit 0. Every other row makes Table 5.1. */
  private static final int[] COILS = {
    0b0101, 0b0001, 0b1001, 0b1000, 0b1010, 0b0010, 0b0110, 0b0100
  };

  /** The target of a motor that turns until it is stopped. */
  private static final long ENDLESS = Long.MAX_VALUE / 4;

  private static final int FIRST_SPEED = 100;

  private final BoardPins board;
  private final Outputs coils;
  private final Ticker ticker;
  private final Ramp ramp = new Ramp(FIRST_SPEED);
  private final StepsInTransit inTransit = new StepsInTransit();
  private final String name;
  private @Nullable Runnable onArrival;

  /** The half steps in a step. */
  private int stride = 2;

  private int row;
  private long halfSteps;
  private long target;
  private int heading;

  public Motor(BoardPins board, TickScheduler scheduler, String name, Outputs coils) {
    this.board = board;
    this.name = name;
    this.coils = coils;
    this.ticker = new Ticker(board, scheduler, name, coils, this::step);
  }

  /** Finds the limit, once the coils are set up. */
  public void findLimit() {
    ticker.measure();
    ramp.limitTo(limit().perSecond());
  }

  /** Any thread may ask. */
  public RateLimit limit() {
    return ticker.limit();
  }

  public void useHalfSteps(boolean half) {
    requireRest("change mode");
    stride = half ? 1 : 2;
  }

  public void speed(double stepsPerSecond) {
    ramp.topSpeed(stepsPerSecond);
  }

  public void acceleration(double stepsPerSecondSquared) {
    requireRest("change acceleration");
    ramp.acceleration(stepsPerSecondSquared);
  }

  public void onArrival(Runnable action) {
    onArrival = action;
  }

  /** Moves so many steps beyond the target of the move in progress, or else from here. */
  public void move(int steps) {
    moveTo((isMoving() && Math.abs(target) != ENDLESS ? target : written()) + steps);
  }

  public void rotate(boolean clockwise) {
    moveTo(clockwise ? ENDLESS : -ENDLESS);
  }

  public void moveTo(long position) {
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

  /** Slows to a stop as the acceleration allows. */
  public void stop() {
    if (isMoving() && ramp.accelerates()) {
      target = written() + heading * (1 + ramp.stoppingSteps());
    } else {
      halt();
    }
  }

  /** Makes no further step, and waits for those that are written. */
  public void halt() {
    ticker.stop();
    ticker.awaitArrival();
  }

  /** Halts with the coils off. */
  public void release() {
    switchOff();
    ticker.awaitArrival();
  }

  /** As {@link #release}, without the wait. */
  public void switchOff() {
    ticker.stop();
    coils.set(0);
  }

  /** Returns the position, counting only the steps that have reached the coils. */
  public long position() {
    long onTheWay = isMoving() ? inTransit.halfSteps(board.clock().nanoTime()) : 0;
    return Math.floorDiv(halfSteps - onTheWay, stride);
  }

  public void renumber(long position) {
    requireRest("renumber its position");
    halfSteps = position * stride;
  }

  public boolean isMoving() {
    return ticker.isRunning();
  }

  public void await() {
    ticker.await();
  }

  public boolean await(Duration timeout) {
    return ticker.await(timeout);
  }

  private void requireRest(String what) {
    if (isMoving()) {
      throw new IllegalStateException(
          board + ": " + name + " cannot " + what + " while it moves; await it first");
    }
  }

  /** Returns the position once the steps that are written have been made. */
  private long written() {
    return Math.floorDiv(halfSteps, stride);
  }

  private long step() {
    if (!ramp.accelerates()) {
      heading = Long.signum(target - written());
    }
    int change = heading * (row % 2 == 0 ? stride : 1);
    int next = Math.floorMod(row + change, COILS.length);
    coils.set(COILS[next]);
    row = next;
    halfSteps += change;
    inTransit.add(board.clock().nanoTime(), ticker.now(), change);
    return plan();
  }

  private long plan() {
    long toGo = target - written();
    if (ramp.stoppingSteps() == 0) {
      if (toGo == 0) {
        if (onArrival != null) {
          board.tell(onArrival);
        }
        return Ticker.DONE;
      }
      heading = Long.signum(toGo);
    }
    return ramp.plan(toGo * heading);
  }
}
