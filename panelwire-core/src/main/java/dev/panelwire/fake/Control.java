package dev.panelwire.fake;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Something on a fake to work or watch in the simulator's window, as it is at one moment. Actions
 * may block: they run one at a time, and not on Swing's event thread.
 */
public sealed interface Control {
  /** Returns what is written on it. */
  String label();

  /**
   * A key, button or switch.
   *
   * @param label what is written on it
   * @param lit whether it is a switch that is on
   * @param down runs when it is pressed
   * @param up runs when it is let go
   */
  record Key(String label, boolean lit, Runnable down, Runnable up) implements Control {
    /** Creates one for which a click is a whole press. */
    public Key(String label, Runnable press) {
      this(label, false, press, () -> {});
    }
  }

  /**
   * A potentiometer.
   *
   * @param label what is written on it
   * @param value where it stands, 0 to 1
   * @param turn takes a new position, 0 to 1
   */
  record Knob(String label, double value, DoubleConsumer turn) implements Control {}

  /**
   * A lamp.
   *
   * @param label what is written beside it
   * @param lit whether it is on
   */
  record Lamp(String label, boolean lit) implements Control {}

  /**
   * A field that takes what is typed on the computer's keyboard.
   *
   * @param label its name
   * @param type takes each character
   */
  record Typing(String label, Consumer<Character> type) implements Control {}

  /** An empty place in a grid. */
  record Gap() implements Control {
    @Override
    public String label() {
      return "";
    }
  }

  /**
   * A grid of controls. The window is laid out again only when the groups' titles change.
   *
   * @param title its heading
   * @param columns how many controls make a row
   * @param controls row by row
   */
  record Group(String title, int columns, List<Control> controls) {
    /** Returns a grid of the controls numbered 0 to {@code count - 1}. */
    public static Group of(String title, int columns, int count, IntFunction<Control> control) {
      return new Group(title, columns, IntStream.range(0, count).mapToObj(control).toList());
    }
  }
}
