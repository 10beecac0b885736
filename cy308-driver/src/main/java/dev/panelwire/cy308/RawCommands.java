package dev.panelwire.cy308;

import static dev.panelwire.internal.check.Checks.range;

import dev.panelwire.cy308.protocol.Cy308Command;

/** Checks a user's own command against the chip's setup. */
final class RawCommands {
  private RawCommands() {}

  static void check(Cy308Command command, Session session) {
    int addressable = session.has(DisplayMode.ENCODED_ADDRESSING) ? 256 : 8;
    if (command instanceof Cy308Command.Load c) {
      range("module", c.module(), 0, session.modules.count() - 1);
      range("character", c.character(), 0, session.modules.characters() - 1);
    } else if (command instanceof Cy308Command.WriteOne c) {
      range("module", c.module(), 0, addressable - 1);
    } else if (command instanceof Cy308Command.Modules c) {
      range("the number of modules", c.count(), 1, addressable);
    }
  }
}
