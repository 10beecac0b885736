package dev.panelwire.cy308.fake;

import dev.panelwire.cy308.Cy308Reading;
import java.util.Arrays;

/**
 * Where displayed characters go: straight to the modules at the {@code L} position, or into the
 * buffer at the {@code P} position, after which the window is copied to the modules.
 */
final class Text {
  static final int BUFFER_SIZE = 56;

  /** The manual has the window start at 48h to 7Ch in the chip's memory. */
  static final int BUFFER_ADDRESS = 0x48;

  private static final int LAST_OFFSET = 0x7C - BUFFER_ADDRESS;

  final int[] buffer = new int[BUFFER_SIZE];
  int module;
  int count;
  int pointer;

  private final Setup setup;
  private final Modes modes;
  private final ModuleBus bus;
  private final Timekeeper clock;
  private final Timing timing;
  private final Log log;
  private int offset;
  private boolean lineEnded;

  Text(Setup setup, Modes modes, ModuleBus bus, Timekeeper clock, Timing timing, Log log) {
    this.setup = setup;
    this.modes = modes;
    this.bus = bus;
    this.clock = clock;
    this.timing = timing;
    this.log = log;
    Arrays.fill(buffer, ' ');
  }

  void show(int code) {
    clearIfDue();
    if (isBuffered()) {
      store(code);
      return;
    }
    bus.checkReaches(module);
    bus.writeCharacter(module, count, code);
    if (count + 1 < bus.width) {
      count++;
    } else if (module + 1 < bus.modules) {
      module++;
      count = 0;
    } else if (wraps()) {
      module = 0;
      count = 0;
    }
  }

  private void store(int code) {
    bus.checkReaches(0);
    if (pointer < firstFree()) {
      log.violate(Rule.CLOCK, "text went to position " + pointer + ", but the clock has 0 to 10");
    }
    buffer[pointer] = code;
    if (pointer + 1 < BUFFER_SIZE) {
      pointer++;
    } else if (wraps()) {
      pointer = firstFree();
    }
    copyWindow();
  }

  private void clearIfDue() {
    if (!modes.displays(Modes.NO_CLEARING) && (lineEnded || modes.displays(Modes.CLEAR_NEXT))) {
      clear();
      if (!setup.reads(Cy308Reading.CLEAR_BIT_STAYS_SET)) {
        modes.display &= ~Modes.CLEAR_NEXT;
      }
    }
    lineEnded = false;
  }

  /** Takes a CR that is not to be displayed. */
  void endLine() {
    lineEnded = !modes.displays(Modes.NO_CLEARING);
    if (isBuffered()) {
      pointer = firstFree();
    } else {
      module = 0;
      count = 0;
    }
  }

  void backspace() {
    if (isBuffered()) {
      if (pointer > firstFree()) {
        buffer[--pointer] = ' ';
        copyWindow();
      }
    } else if (count > 0) {
      bus.writeCharacter(module, --count, ' ');
    } else if (module > 0) {
      count = bus.width - 1;
      bus.writeCharacter(--module, count, ' ');
    }
  }

  /** Takes a Ctrl-K. */
  void clearOnRequest() {
    if (!modes.displays(Modes.NO_CLEARING)
        || !setup.reads(Cy308Reading.SAVE_DISPLAY_BLOCKS_CLEAR)) {
      clear();
    }
  }

  private void clear() {
    if (!isBuffered()) {
      for (int cell = 0; cell < bus.cells(); cell++) {
        bus.writeCell(cell, ' ');
      }
      timing.spend(bus.cells() * Timing.MODULE_WRITE);
      return;
    }
    boolean windowOnly = setup.reads(Cy308Reading.CLEAR_KEEPS_HIDDEN_BUFFER);
    for (int i = firstFree(); i < BUFFER_SIZE; i++) {
      if (!windowOnly || (i >= offset && i < offset + bus.cells())) {
        buffer[i] = ' ';
      }
    }
    copyWindow();
  }

  int offset() {
    return offset;
  }

  void scrollTo(int newOffset) {
    offset = Math.max(0, Math.min(LAST_OFFSET, newOffset));
    copyWindow();
  }

  void showClock() {
    String digits = clock.digits();
    for (int i = 0; i < Timekeeper.WIDTH; i++) {
      buffer[i] = digits.charAt(i);
    }
    copyWindow();
  }

  /** The copy runs on the {@code L} position, which the manual says is reset for it. */
  private void copyWindow() {
    if (isBuffered()) {
      module = 0;
      count = 0;
      for (int cell = 0; cell < bus.cells(); cell++) {
        bus.writeCell(cell, offset + cell < BUFFER_SIZE ? buffer[offset + cell] : ' ');
      }
    }
  }

  /** Returns the first position of the buffer that is free for text. */
  int firstFree() {
    return clock.isEnabled() ? Timekeeper.WIDTH : 0;
  }

  private boolean isBuffered() {
    return modes.displays(Modes.BUFFERED);
  }

  private boolean wraps() {
    return !setup.reads(Cy308Reading.POSITION_STOPS_AT_END);
  }
}
