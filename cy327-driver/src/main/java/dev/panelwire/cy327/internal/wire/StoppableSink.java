package dev.panelwire.cy327.internal.wire;

import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.driver.Pacer;
import java.util.function.BooleanSupplier;

/**
 * Sends commands until it is told to stop, and drops the rest. It keeps only just ahead of the wire
 * and the chip, since bytes that a serial adapter has queued cannot be taken back.
 */
public final class StoppableSink implements CommandSink {
  /** Enough to keep the wire busy when a thread wakes late. */
  private static final long LEAD_NANOS = 12_000_000;

  private static final int CHARACTERS_AT_ONCE = 4;
  private static final int FIRST_WINDOW_REGISTER = 8;
  private static final int LAST_WINDOW_REGISTER = 11;

  private final Wire wire;
  private final BooleanSupplier stop;
  private final boolean mustDraw;
  private boolean drawn;
  private boolean stopped;

  /** Whether the last command set an edge of the window, which may be inside out until the next. */
  private boolean windowInDoubt;

  /** With {@code mustDraw} it does not stop before it has drawn something. */
  public StoppableSink(Wire wire, BooleanSupplier stop, boolean mustDraw) {
    this.wire = wire;
    this.stop = stop;
    this.mustDraw = mustDraw;
  }

  @Override
  public ChipRegisters registers() {
    return wire.registers();
  }

  /** Returns whether a command has been dropped. */
  public boolean hasStopped() {
    return stopped;
  }

  public boolean hasDrawn() {
    return drawn;
  }

  @Override
  public void emit(Cy327Command command) {
    if (command instanceof Cy327Command.Text text) {
      String codes = text.codes();
      for (int from = 0; from < codes.length(); from += CHARACTERS_AT_ONCE) {
        int to = Math.min(codes.length(), from + CHARACTERS_AT_ONCE);
        send(new Cy327Command.Text(codes.substring(from, to)));
      }
    } else {
      send(command);
    }
  }

  private void send(Cy327Command command) {
    boolean setsWindow =
        command instanceof Cy327Command.Mode mode
            && mode.register() >= FIRST_WINDOW_REGISTER
            && mode.register() <= LAST_WINDOW_REGISTER;
    if (!stopped && (drawn || !mustDraw) && !(windowInDoubt && setsWindow)) {
      awaitWire();
      stopped = stop.getAsBoolean() && !wire.connection().isDown();
    }
    if (!stopped) {
      wire.emit(command);
      windowInDoubt = setsWindow;
      drawn |=
          !(command instanceof Cy327Command.Mode
              || command instanceof Cy327Command.Cursor
              || command instanceof Cy327Command.GraphicsCursor);
    }
  }

  private void awaitWire() {
    wire.awaitSlowCommandByTheQuickerWay();
    Pacer pacer = wire.connection().pacer();
    long backlog = pacer.backlog().toNanos();
    // With CTS the cautious times pile up, and say little about the chip.
    long freeAt = wire.hasCts() ? pacer.wireTime() : wire.connection().clock().nanoTime() + backlog;
    pacer.sleepUntil(freeAt - LEAD_NANOS);
  }
}
