package dev.panelwire.rio.internal.motion;

/**
 * A motor's speed from step to step, at constant acceleration.
 *
 * <p>Speed is kept as the steps needed to stop, v²/2a, which changes by at most one in each step.
 */
final class Ramp {
  private double topSpeed;
  private double acceleration;
  private double stopping;

  Ramp(double topSpeed) {
    this.topSpeed = topSpeed;
  }

  void topSpeed(double stepsPerSecond) {
    topSpeed = stepsPerSecond;
  }

  /** Lowers the top speed to a limit, if it is above it. */
  void limitTo(double stepsPerSecond) {
    topSpeed = Math.min(topSpeed, stepsPerSecond);
  }

  /** Sets the acceleration, or none for zero. Only at rest. */
  void acceleration(double stepsPerSecondSquared) {
    acceleration = stepsPerSecondSquared;
  }

  boolean accelerates() {
    return acceleration > 0;
  }

  /** Returns the steps needed to stop after the one last planned. */
  long stoppingSteps() {
    return (long) Math.ceil(stopping);
  }

  void rest() {
    stopping = 0;
  }

  /** Plans a step with the target so many ahead, or behind if negative; returns its nanoseconds. */
  long plan(long ahead) {
    double seconds = 1 / topSpeed;
    if (accelerates()) {
      double before = stopping;
      double top = topSpeed * topSpeed / (2 * acceleration);
      double wanted = Math.min(Math.min(top, before + 1), (double) (ahead - 1));
      stopping = Math.max(0, Math.max(before - 1, wanted));
      double sum = Math.sqrt(2 * acceleration * before) + Math.sqrt(2 * acceleration * stopping);
      seconds = sum > 0 ? 2 / sum : Math.max(seconds, 2 / Math.sqrt(acceleration));
    }
    return Math.round(seconds * 1e9);
  }
}
