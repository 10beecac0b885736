package dev.panelwire.rio.lcd;

import dev.panelwire.PanelwireException;
import dev.panelwire.driver.Channel;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.rio.protocol.lcd.EntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ClearDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.CursorHome;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.DisplayOn;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.FunctionSet;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetCgramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetEntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ShiftDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The controllers' shadows, and the instructions on their way to them.
 *
 * <p>An instruction changes its shadow at once, and is sent when the call's work is done. So the
 * shadows always hold the outcome of whole calls, and after a failure {@link #repaint} can bring
 * the device to it.
 */
final class Session {
  private record Step(int controller, LcdInstruction instruction) {}

  final Channel channel;
  final Bus bus;
  final Layout layout;
  final FunctionSet function;
  private final Shadow[] shadows;
  private final List<Step> queue = new ArrayList<>();

  /** False until the first repaint is sent, and after any failure to send. */
  private boolean inStep;

  private boolean resetDue;
  private boolean resyncDue;

  Session(Channel channel, Bus bus, Layout layout, LcdFont font) {
    this.channel = channel;
    this.bus = bus;
    this.layout = layout;
    function = new FunctionSet(bus.bits(), layout.lines(), font.height);
    shadows = new Shadow[layout.controllers()];
    Arrays.setAll(shadows, i -> new Shadow(layout));
  }

  int controllers() {
    return shadows.length;
  }

  Shadow shadow(int controller) {
    return shadows[controller];
  }

  /** Runs one call of the driver. The work must check its arguments before it emits anything. */
  <T> T call(Supplier<T> work) {
    return channel.call(
        () -> {
          boolean cutShort = channel.takeCutShort();
          if (cutShort || !inStep) {
            repaint();
          }
          T result = work.get();
          flush();
          return result;
        });
  }

  void emit(int controller, LcdInstruction instruction) {
    shadows[controller].apply(instruction);
    queue.add(new Step(controller, instruction));
  }

  void emitToAll(LcdInstruction instruction) {
    for (int controller = 0; controller < shadows.length; controller++) {
      emit(controller, instruction);
    }
  }

  /** Sends what has been emitted, and then reads. */
  int read(Read read) {
    flush();
    inStep = false;
    int value = read.from(bus.reader());
    inStep = true;
    return value;
  }

  /** One read operation. */
  interface Read {
    int from(Bus.Reader reader);
  }

  private void flush() {
    inStep = false;
    try {
      send();
    } catch (PanelwireException e) {
      if (!bus.isDown()) {
        throw e;
      }
    }
  }

  private void send() {
    if (resetDue) {
      bus.reset();
    } else if (resyncDue) {
      bus.resynchronize();
    }
    resetDue = false;
    resyncDue = false;
    for (Step step : queue) {
      channel.logCommand(step.instruction());
      bus.write(step.controller(), step.instruction());
    }
    queue.clear();
    inStep = true;
  }

  /** Emits the whole state, for a device of which nothing is known. */
  void repaint() {
    queue.clear();
    inStep = false;
    resetDue = true;
    for (int controller = 0; controller < shadows.length; controller++) {
      repaint(controller);
    }
  }

  private void repaint(int controller) {
    Shadow wanted = shadows[controller];
    shadows[controller] = new Shadow(layout);
    emit(controller, function);
    emit(controller, new SetEntryMode(EntryMode.INCREMENT));
    emit(controller, new ClearDisplay());
    writeCgram(controller, 0, wanted.cgram);
    writeDdram(controller, wanted.ddram);
    shift(controller, wanted);
    finish(controller, wanted);
  }

  /** As {@link #repaint}, but writes over what is there, so that a sound display stays lit. */
  void refresh() {
    if (resetDue) {
      return;
    }
    resyncDue = true;
    for (int controller = 0; controller < shadows.length; controller++) {
      refresh(controller);
    }
  }

  private void refresh(int controller) {
    Shadow wanted = shadows[controller];
    shadows[controller] = new Shadow(layout);
    emit(controller, function);
    if (wanted.control instanceof DisplayOn) {
      emit(controller, new DisplayOn(CursorStyle.HIDDEN)); // Or it would be seen to run.
    }
    emit(controller, new SetEntryMode(EntryMode.INCREMENT));
    emit(controller, new CursorHome());
    shift(controller, wanted);
    writeCgram(controller, 0, wanted.cgram);
    goTo(controller, 0);
    for (int code : wanted.ddram) {
      emit(controller, new WriteData(code));
    }
    finish(controller, wanted);
  }

  private void shift(int controller, Shadow wanted) {
    int right = layout.lineLength() - wanted.shift;
    for (int i = Math.min(wanted.shift, right); i > 0; i--) {
      emit(controller, new ShiftDisplay(right < wanted.shift ? Direction.RIGHT : Direction.LEFT));
    }
  }

  private void finish(int controller, Shadow wanted) {
    entryMode(controller, wanted.entry);
    if (wanted.inCgram) {
      emit(controller, new SetCgramAddress(wanted.counter));
    } else {
      goTo(controller, wanted.counter);
    }
    emit(controller, wanted.control);
  }

  /** Makes a controller's 80 bytes of display memory the given ones. */
  void writeDdram(int controller, int[] wanted) {
    new Changes(this, controller).write(wanted);
  }

  /** Makes all display memory the given codes, by {@link Layout} place. */
  void writeMemory(int[] wanted) {
    for (int controller = 0; controller < shadows.length; controller++) {
      int first = controller * Layout.MEMORY;
      writeDdram(controller, Arrays.copyOfRange(wanted, first, first + Layout.MEMORY));
    }
  }

  /** Writes those of the rows that glyph memory does not hold yet. */
  void writeCgram(int controller, int first, int[] rows) {
    Shadow shadow = shadows[controller];
    for (int i = 0; i < rows.length; i++) {
      int address = first + i;
      if (rows[i] != Shadow.UNKNOWN && rows[i] != shadow.cgram[address]) {
        entryMode(controller, EntryMode.INCREMENT);
        // The counter is not relied on to wrap round to 0.
        if (!shadow.inCgram || shadow.counter != address || address == 0) {
          emit(controller, new SetCgramAddress(address));
        }
        emit(controller, new WriteData(rows[i]));
      }
    }
  }

  void entryMode(int controller, EntryMode mode) {
    if (shadows[controller].entry != mode) {
      emit(controller, new SetEntryMode(mode));
    }
  }

  void goTo(int controller, int index) {
    if (!shadows[controller].isAt(index)) {
      emit(controller, new SetDdramAddress(layout.address(index)));
    }
  }

  /** Returns a copy of all display memory, by {@link Layout} place. */
  int[] memory() {
    int[] memory = new int[shadows.length * Layout.MEMORY];
    for (int i = 0; i < shadows.length; i++) {
      System.arraycopy(shadows[i].ddram, 0, memory, i * Layout.MEMORY, Layout.MEMORY);
    }
    return memory;
  }

  /** Returns the place that a cell shows now. */
  int place(int row, int column) {
    return layout.place(row, column, shadows[shadows.length == 1 ? 0 : row / 2].shift);
  }
}
