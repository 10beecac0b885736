package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Negated;
import dev.panelwire.cy327.protocol.Cy327Command.PlotString;
import dev.panelwire.cy327.protocol.Cy327Command.Transfer;
import java.util.List;
import java.util.Objects;

/**
 * Other ways to send the two commands whose bytes are raw even in ASCII format. Through a CY233,
 * 0Dh would end the message, and the chip's slow bus takes FFh for no byte at all.
 */
public final class NetworkDetours {
  private static final int BOX_LEFT = 12;

  private NetworkDetours() {}

  /** Sends any command, by a detour if it needs one. */
  public static void emit(DirectCommands out, Cy327Command command) {
    if (!out.onNetwork() || !detour(out, command)) {
      out.emit(command);
    }
  }

  private static boolean detour(DirectCommands out, Cy327Command command) {
    Cy327Command plain = command instanceof Negated c ? c.command() : command;
    if (plain instanceof Transfer c && safeRun(c.data(), 0) < c.data().size()) {
      transfer(out, c.data());
      return true;
    }
    if (plain instanceof PlotString c && safeRun(c.values(), 0) < c.values().size()) {
      plot(out, c.values(), !(command instanceof Negated));
      return true;
    }
    return false;
  }

  private static boolean passes(int value) {
    return value != '\r' && value != 0xFF;
  }

  /** Returns how many bytes from an index can go in one command, the count being a byte too. */
  private static int safeRun(List<Integer> bytes, int from) {
    int length = 0;
    while (from + length < bytes.size() && passes(bytes.get(from + length))) {
      length++;
    }
    return passes(length) ? length : length - 1;
  }

  private static void transfer(DirectCommands out, List<Integer> data) {
    for (int from = 0; from < data.size(); ) {
      int length = safeRun(data, from);
      out.emit(
          length == 0
              ? new Cy327Command.Send(data.get(from))
              : new Transfer(data.subList(from, from + length)));
      from += Math.max(1, length);
    }
  }

  /** Points that cannot pass go by P. A run after one starts where the box's left edge is put. */
  private static void plot(DirectCommands out, List<Integer> values, boolean dark) {
    ChipRegisters chip = out.registers();
    boolean global = chip.has(WindowStatus.GLOBAL);
    Rect known = chip.box();
    Rect assumed =
        Objects.requireNonNullElse(chip.assumedBox(), chip.panel().frameOf(chip.panel().all()));
    if (known == null && !out.answers()) {
      // Without the box's true place, only P relative to its corner is exact.
      int left = global ? assumed.left() : 0;
      for (int i = 0; i < values.size(); i++) {
        point(out, left + 1 + i, values.get(i), dark);
      }
      return;
    }

    int left = known != null ? known.left() : out.measure(BOX_LEFT, assumed.left());
    int right = known != null ? known.right() : out.measure(BOX_LEFT + 2, assumed.right());
    if ((left != assumed.left() || right != assumed.right())
        && !out.believes(out.measureBox(assumed), assumed)) {
      left = assumed.left();
      right = assumed.right();
    }
    out.learn(BOX_LEFT, left);
    out.learn(BOX_LEFT + 2, right);
    for (int from = 0; from < values.size(); ) {
      int length = safeRun(values, from);
      if (length > 1 && left + from <= right) {
        out.setRegister(BOX_LEFT, left + from);
        out.emit(new PlotString(values.subList(from, from + length)), dark);
        from += length;
      } else {
        point(
            out, left + 1 + from - (global ? 0 : chip.register(BOX_LEFT)), values.get(from), dark);
        from++;
      }
    }
    out.setRegister(BOX_LEFT, left);
  }

  private static void point(DirectCommands out, int x, int y, boolean dark) {
    if (x <= 255) { // Any further is off every panel.
      out.emit(new Cy327Command.Plot(x, y), dark);
    }
  }
}
