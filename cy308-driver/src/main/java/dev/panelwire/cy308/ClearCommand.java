package dev.panelwire.cy308;

import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.internal.link.NodeLink;

/**
 * Ctrl-K, sent so that it clears whether or not {@link Cy308Reading#SAVE_DISPLAY_BLOCKS_CLEAR}
 * holds: mode bit 1 is off while it acts. The modules cannot be read, so the chip cannot be asked.
 */
final class ClearCommand {
  private ClearCommand() {}

  /** Returns whether a Ctrl-K alone might do nothing. */
  static boolean mayBeBlocked(Session session) {
    return session.has(DisplayMode.SAVE_DISPLAY)
        && session.readings.mayHold(Cy308Reading.SAVE_DISPLAY_BLOCKS_CLEAR);
  }

  static void send(Session session) {
    int mode = session.displayMode;
    try {
      if (mayBeBlocked(session)) {
        session.setDisplayMode(mode & ~DisplayMode.SAVE_DISPLAY.mask);
      }
      session.emit(Control.CLEAR);
      session.setDisplayMode(mode);
    } finally {
      session.displayMode = mode; // If this is cut short, recovery restores the user's mode.
    }
  }

  /** Returns the bytes that {@link #send} adds to a run of text. */
  static int cost(Session session) {
    if (!mayBeBlocked(session)) {
      return 1;
    }
    int mode = session.displayMode;
    int modes = bytes(session, mode & ~DisplayMode.SAVE_DISPLAY.mask) + bytes(session, mode);
    return modes + 3; // Ctrl-C, Ctrl-K and Ctrl-D.
  }

  private static int bytes(Session session, int mode) {
    int header = session.onNetwork ? NodeLink.HEADER_BYTES : 0;
    return session.format().encode(new Cy308Command.Mode(mode)).length + header;
  }
}
