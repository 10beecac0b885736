package dev.panelwire.rio.lcd.internal.lifecycle;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;
import dev.panelwire.rio.lcd.LcdStatus;
import dev.panelwire.rio.lcd.internal.planning.Approach;
import dev.panelwire.rio.lcd.internal.planning.ControllerPlanner;
import dev.panelwire.rio.lcd.internal.state.Cursor;
import dev.panelwire.rio.lcd.internal.state.Layout;
import dev.panelwire.rio.lcd.internal.state.MemoryImage;
import dev.panelwire.rio.lcd.internal.state.Verbatim;
import dev.panelwire.rio.lcd.internal.state.WantedState;
import dev.panelwire.rio.lcd.internal.wire.Bridge;
import dev.panelwire.rio.lcd.internal.wire.Controller;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.FunctionSet;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The LCD's part of a {@link Connection}, whatever the bridge.
 *
 * <p>A backpack's outages are the connection's. Pins reconnect by themselves, so while they are
 * down an update only forgets what is known, and they ask for a repaint when they are back.
 */
public final class LcdPart implements DevicePart {
  /** What the next update must do before it can send differences. Each includes those above it. */
  private enum Repair {
    NONE,
    RESYNCHRONISE,
    RESET
  }

  private final Connection connection;
  private final Bridge bridge;
  private final Layout layout;
  private final FunctionSet function;
  private final Duration startUpWait;
  private final WantedState wanted;
  private final Cursor cursor;
  private final List<Controller> controllers = new ArrayList<>();
  private final List<ControllerPlanner> planners = new ArrayList<>();
  private Repair due = Repair.NONE;

  // How the present call would like its change to be sent. A restore needs neither.
  private Approach approach = Approach.IN_PLACE;
  private @Nullable Verbatim verbatim;

  /** Creates one. The wait comes before the first byte, each time that the link has been opened. */
  public LcdPart(
      Connection connection,
      Bridge bridge,
      Layout layout,
      WantedState wanted,
      Duration startUpWait) {
    this.connection = connection;
    this.bridge = bridge;
    this.layout = layout;
    this.function = new FunctionSet(bridge.bits(), layout.lines(), layout.fontHeight());
    this.startUpWait = startUpWait;
    this.wanted = wanted;
    this.cursor = wanted.cursor();
    for (int number = 0; number < layout.controllers(); number++) {
      Controller controller = new Controller(connection, bridge, layout, number);
      controllers.add(controller);
      planners.add(new ControllerPlanner(controller, layout, bridge));
    }
  }

  /** Returns the connection. */
  public Connection connection() {
    return connection;
  }

  /** Returns the layout. */
  public Layout layout() {
    return layout;
  }

  /** Returns the wanted state, to be changed inside {@link #change}. */
  public WantedState wanted() {
    return wanted;
  }

  /** Changes the wanted state as one call, and updates the display by the given means. */
  public void change(Approach means, Runnable change) {
    connection.run(
        () -> {
          change.run();
          approach = means;
        });
  }

  /** Sends the user's instruction a number of times, as one call. */
  public void send(LcdInstruction instruction, int times) {
    connection.run(
        () -> {
          check(instruction);
          verbatim = wanted.instructions().apply(Collections.nCopies(times, instruction));
        });
  }

  /** Sends the user's text as data, as one call. */
  public void stream(String text) {
    connection.run(() -> verbatim = wanted.instructions().stream(text));
  }

  private void check(LcdInstruction instruction) {
    if (instruction instanceof SetDdramAddress set) {
      layout.index(set.address());
    } else if (instruction instanceof FunctionSet && !instruction.equals(function)) {
      throw new IllegalArgumentException(
          "the wiring, size and font need %s, but it was %s".formatted(function, instruction));
    } else if (instruction instanceof WriteData && !bridge.carries(instruction.code())) {
      throw new IllegalArgumentException(
          "%s cannot write %02Xh: the backpack takes it as a command"
              .formatted(connection, instruction.code()));
    }
  }

  /** Reads the status of the controller that has the cursor. */
  public LcdStatus readStatus() {
    return query(true, controller -> controller.readStatus(cursor.dataAddress()));
  }

  /** Reads either memory of the controller that has the cursor. */
  public byte[] read(LcdInstruction address, int count) {
    return query(address instanceof SetDdramAddress, controller -> controller.read(address, count));
  }

  private <T> T query(boolean showsAddresses, Function<Controller, T> read) {
    bridge.reader(); // Throws if there is none, before anything is sent.
    return connection.inspect(
        () -> {
          if (showsAddresses && !bridge.isDown()) {
            wanted.memory().makeExact();
          }
          return connection.exchange(() -> readNow(read));
        });
  }

  private <T> T readNow(Function<Controller, T> read) {
    if (due != Repair.NONE) {
      throw new LinkException(
          LinkException.Reason.DISCONNECTED,
          connection + " cannot read: its pins are lost, and being reconnected");
    }
    try {
      return read.apply(controllers.get(cursor.controller()));
    } catch (RuntimeException e) {
      connection.markOutOfStep();
      throw e;
    }
  }

  /** Initialises the module and sends everything again, as one call. */
  public void reinitialise() {
    connection.run(() -> forget(Repair.RESET));
  }

  @Override
  public void start() {
    bridge.watch(connection::repaint);
    resynchronise(Cause.RECONNECTED);
  }

  @Override
  public void resynchronise(Cause cause) {
    forget(cause == Cause.REFRESH ? Repair.RESYNCHRONISE : Repair.RESET);
    if (cause == Cause.RECONNECTED) {
      connection.requireUp(); // A port that is still missing needs no wait.
      connection.clock().sleep(startUpWait);
    }
  }

  private void forget(Repair repair) {
    due = due == Repair.RESET ? due : repair;
    approach = Approach.IN_PLACE;
    verbatim = null;
    controllers.forEach(controller -> controller.known().forget());
  }

  @Override
  public void update() {
    try {
      if (!bridge.isDown()) {
        sendOrStartAgain();
        return;
      }
    } catch (PanelwireException e) {
      if (!bridge.isDown()) {
        throw e;
      }
    }
    forget(Repair.RESET);
  }

  /** A module that has lost power is on 8 bits again, so a 4-bit bus may read it as ever busy. */
  private void sendOrStartAgain() {
    boolean afterReset = due == Repair.RESET;
    try {
      sendDifferences();
    } catch (DeviceTimeoutException e) {
      if (afterReset || bridge.isDown()) {
        throw e;
      }
      forget(Repair.RESET);
      sendDifferences();
    }
  }

  private void sendDifferences() {
    Approach means = approach;
    Verbatim first = verbatim;
    approach = Approach.IN_PLACE;
    verbatim = null;
    repair();
    if (first != null) {
      updateMemory(first.before(), means);
      for (Verbatim.Step step : first.steps()) {
        Controller controller = controllers.get(step.controller());
        step.needs().forEach(controller::ensure);
        controller.send(step.instruction());
      }
    }
    updateMemory(wanted.memory().images(), means);
    if (cursor.isShown()) {
      Controller controller = controllers.get(cursor.controller());
      controller.ensure(cursor.address(controller.known().shift()));
    }
    for (int number = 0; number < controllers.size(); number++) {
      controllers.get(number).ensure(cursor.control(number));
    }
  }

  private void repair() {
    if (due == Repair.RESET) {
      bridge.reset();
      planners.forEach(planner -> planner.beginBlank(function, cursor.isDisplayOn()));
    } else if (due == Repair.RESYNCHRONISE) {
      bridge.resynchronise();
      planners.forEach(planner -> planner.beginInPlace(function, cursor.isDisplayOn()));
    }
    due = Repair.NONE;
  }

  private void updateMemory(List<MemoryImage> images, Approach means) {
    for (int number = 0; number < planners.size(); number++) {
      planners.get(number).update(images.get(number), means);
    }
  }

  @Override
  public void stop(boolean cutShort) {
    connection.pacer().awaitIdle();
  }
}
