package dev.panelwire.cy308.internal.lifecycle;

import static dev.panelwire.internal.check.Checks.range;

import dev.panelwire.cy308.internal.planning.Updater;
import dev.panelwire.cy308.internal.state.KnownCells;
import dev.panelwire.cy308.internal.state.KnownState;
import dev.panelwire.cy308.internal.state.ModeBits;
import dev.panelwire.cy308.internal.state.Options;
import dev.panelwire.cy308.internal.state.WantedState;
import dev.panelwire.cy308.internal.state.WantedText;
import dev.panelwire.cy308.internal.wire.Queries;
import dev.panelwire.cy308.internal.wire.Sender;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.driver.Planner;

/** Sends a user's own command, and has the wanted and the known state follow it. */
record RawCommands(
    WantedState wanted, KnownState known, Sender sender, Queries queries, Updater updater) {
  void send(Cy308Command command) {
    check(command);
    WantedText text = wanted.text();
    KnownCells cells = known.cells();
    boolean step = command == Control.WINDOW_RIGHT || command == Control.WINDOW_LEFT;
    if (known.has(ModeBits.SCROLL_BUFFER)
        && (step || command == Control.WINDOW_HOME || command instanceof Cy308Command.Position)) {
      int offset = text.offset() + (step ? command == Control.WINDOW_RIGHT ? 1 : -1 : 0);
      range("scroll offset", offset, 0, known.options().maxOffset());
      text.useBuffer(true); // The command's cells must be the ones that the user means.
      updater.update();
      text.scrollTo(command == Control.WINDOW_HOME ? 0 : offset);
    }
    if (command instanceof Cy308Command.Text c) {
      queries.sendRawText(c);
      wanted.modes().set(ModeBits.CLEAR_DISPLAY, known.has(ModeBits.CLEAR_DISPLAY));
    } else {
      sender.send(command);
    }
    if (command == Control.CLEAR) {
      text.blankWindow();
      known.cleared(!known.clearMayBeBlocked());
    } else if (!step && command != Control.WINDOW_HOME) {
      cells.forgetCodes();
      cells.position(Planner.UNKNOWN);
    }
    cells.keepRawText(text.revision());
    if (command instanceof Cy308Command.Font c) {
      wanted.characters().evict(c.character());
    } else if (command instanceof Cy308Command.WriteAll
        || command instanceof Cy308Command.WriteOne) {
      known.attributes().forgetRegisters();
    }
  }

  private void check(Cy308Command command) {
    int addressable =
        known.has(ModeBits.ENCODED_ADDRESSING) ? Options.MAX_MODULES : Options.CHIP_ENABLES;
    if (command instanceof Cy308Command.Load c) {
      range("module", c.module(), 0, known.modules().count() - 1);
      range("character", c.character(), 0, known.modules().characters() - 1);
    } else if (command instanceof Cy308Command.WriteOne c) {
      range("module", c.module(), 0, addressable - 1);
    } else if (command instanceof Cy308Command.Modules c) {
      range("the number of modules", c.count(), 1, addressable);
    }
  }
}
