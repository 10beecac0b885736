package dev.panelwire.rio.internal.motion;

import java.util.ArrayDeque;
import java.util.Queue;

/** A motor's steps that have been written, but have yet to reach its coils. */
final class StepsInTransit {
  private record Step(long arrival, int halfSteps) {}

  private final Queue<Step> steps = new ArrayDeque<>();

  void add(long now, long arrival, int halfSteps) {
    steps.add(new Step(arrival, halfSteps));
    dropArrived(now);
  }

  /** Returns their sum, in half steps clockwise. */
  long halfSteps(long now) {
    dropArrived(now);
    return steps.stream().mapToLong(Step::halfSteps).sum();
  }

  void clear() {
    steps.clear();
  }

  private void dropArrived(long now) {
    steps.removeIf(step -> step.arrival() <= now);
  }
}
