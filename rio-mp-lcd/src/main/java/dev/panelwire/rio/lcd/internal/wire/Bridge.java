package dev.panelwire.rio.lcd.internal.wire;

import dev.panelwire.rio.protocol.lcd.LcdInstruction;

/**
 * The way to the controllers. It carries each instruction out in its own manner, keeps the timing,
 * and is used with the connection's lock held.
 */
public interface Bridge {
  /** Returns the width that the function set must state. */
  int bits();

  /** Returns the planner's cost of an instruction other than data. */
  int instructionCost();

  /** Returns the planner's cost of one byte of data. */
  int dataCost();

  /** Returns whether this byte can reach the controller as data. */
  default boolean carries(int data) {
    return true;
  }

  /** Makes every controller ready for a function set, from any state. */
  void reset();

  /** As {@link #reset}, for a module that is probably well: it disturbs as little as it can. */
  void resynchronise();

  /** Returns whether a bridge that reconnects by itself is doing so. */
  default boolean isDown() {
    return false;
  }

  /** Has such a bridge run an action after each of its losses, recoveries and refreshes. */
  default void watch(Runnable action) {}

  /** Sends an instruction to a controller. */
  void write(int controller, LcdInstruction instruction);

  /** Returns the means to read, or throws {@link IllegalStateException} if there are none. */
  Reader reader();

  /** The two operations with R/W high. */
  interface Reader {
    /** Reads the busy flag and the address counter. */
    int status(int controller);

    /** Reads the byte at the address counter. */
    int data(int controller);
  }
}
