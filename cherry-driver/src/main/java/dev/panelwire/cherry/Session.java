package dev.panelwire.cherry;

import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.driver.Channel;

/** The whole state of one display, and the way back to it when the device has lost it. */
final class Session {
  final Line line;
  final Look look;

  private final Channel channel;
  private final Wire wire;
  private boolean selfTest;

  Session(Channel channel, CherryModel model) {
    this.channel = channel;
    wire = new Wire(channel, model);
    line = new Line(wire, model.frames());
    look = new Look(wire);
  }

  /** Runs an edit atomically, on a device that holds the state. */
  void edit(Runnable work) {
    channel.run(
        () -> {
          if (takeLoss()) {
            restore(true);
          }
          work.run();
          if (!selfTest) {
            settle();
          }
        });
  }

  void reset() {
    channel.run(
        () -> {
          takeLoss();
          line.forget();
          look.forget();
          restore(true);
        });
  }

  void repaint() {
    channel.run(() -> restore(takeLoss()));
  }

  /** Restores the display after a loss or for a refresh; a self-test is left running. */
  void heal() {
    if (!selfTest) {
      restore(false);
    }
  }

  /** Returns, once, whether a self-test or a call cut short has left the device in any state. */
  private boolean takeLoss() {
    boolean lost = channel.takeCutShort() || selfTest;
    selfTest = false;
    return lost;
  }

  /** Sends the whole state from scratch. Without a reset, nothing that is right goes dark. */
  private void restore(boolean reset) {
    wire.attention(reset);
    look.lost(reset);
    look.settle();
    line.repaint(reset);
    settle();
  }

  private void settle() {
    look.settle();
    if (look.showsCursor()) {
      line.revealCursor();
    }
  }

  void send(CherryCommand command) {
    if (command instanceof CherryCommand.Brightness brightness) {
      edit(() -> look.brightness(brightness));
    } else if (command instanceof CherryCommand.Cursor cursor) {
      edit(() -> line.jump(cursor, cursor.column()));
    } else if (command == Control.RESET) {
      reset();
    } else {
      edit(() -> obey((Control) command));
    }
  }

  private void obey(Control code) {
    switch (code) {
      case SELF_TEST -> {
        wire.send(code);
        selfTest = true;
      }
      case AUTO_CR -> line.mode(EndOfLine.OVERWRITE);
      case AUTO_CR_LF -> line.mode(EndOfLine.CLEAR);
      case HORIZONTAL_SCROLL -> line.mode(EndOfLine.SCROLL);
      case BACKSPACE -> line.backspace();
      case TAB -> line.tab();
      case LINE_FEED -> line.lineFeed();
      case CARRIAGE_RETURN -> line.jump(code, 0);
      case ERASE_TO_END -> line.eraseToEnd();
      case ERASE_TO_START -> line.eraseToStart();
      case DELETE -> line.delete();
      default -> look.obey(code);
    }
  }
}
