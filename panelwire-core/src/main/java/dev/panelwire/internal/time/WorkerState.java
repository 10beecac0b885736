package dev.panelwire.internal.time;

/** What the workers of the library's own clocks can tell about themselves. */
public interface WorkerState {
  /** Returns whether the calling thread is running one of the worker's tasks. */
  boolean runsHere();

  /** Returns whether a task could start now, or is running on another thread. */
  boolean hasWork();
}
