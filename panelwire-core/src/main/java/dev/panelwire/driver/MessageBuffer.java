package dev.panelwire.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The message that a {@link Pacer} is gathering for a {@link NodeLink}. */
final class MessageBuffer {
  /** A byte, and how long it keeps the device busy. */
  record Step(int value, long busyNanos) {}

  /** Runs a body that writes one message. */
  final Consumer<Runnable> sender;

  /** Puts a harmless CR. */
  final Runnable ending;

  private List<Step> steps = new ArrayList<>();

  MessageBuffer(Consumer<Runnable> sender, Runnable ending) {
    this.sender = sender;
    this.ending = ending;
  }

  void add(int value, long busyNanos) {
    steps.add(new Step(value, busyNanos));
  }

  int size() {
    return steps.size();
  }

  List<Step> take() {
    List<Step> taken = steps;
    steps = new ArrayList<>();
    return taken;
  }
}
