package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.state.ChipModel;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Picture;
import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.internal.wire.CommandTimes;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import java.util.ArrayList;
import java.util.List;

/** Commands that are tried on a copy of the known state, and timed, before any is sent. */
final class Draft implements CommandSink {
  private final ChipModel model;
  private final CommandTimes times;
  private final List<Cy327Command> commands = new ArrayList<>();
  private long time;

  Draft(ChipModel known, CommandTimes times) {
    this.model = known.copy();
    this.times = times;
  }

  @Override
  public ChipRegisters registers() {
    return model.registers();
  }

  /** Returns the picture as the commands so far leave it. */
  Picture picture() {
    return model.picture();
  }

  @Override
  public void emit(Cy327Command command) {
    if (!commands.isEmpty() && isText(command) != isText(commands.get(commands.size() - 1))) {
      time += times.byteNanos(); // Ctrl-C or Ctrl-D.
    }
    time +=
        command instanceof Cy327Command.Text text
            ? text.codes().length() * times.character()
            : times.of(command, registers());
    commands.add(command);
    model.apply(command);
  }

  private static boolean isText(Cy327Command command) {
    return command instanceof Cy327Command.Text || command == Control.NEW_LINE;
  }

  long time() {
    return time;
  }

  void sendTo(CommandSink out) {
    commands.forEach(out::emit);
  }
}
