package dev.panelwire.cy308.internal.planning;

import dev.panelwire.cy308.internal.state.Characters;
import dev.panelwire.cy308.internal.state.ClockSetting;
import dev.panelwire.cy308.internal.state.KnownState;
import dev.panelwire.cy308.internal.state.ModeBits;
import dev.panelwire.cy308.internal.state.Options;
import dev.panelwire.cy308.internal.state.WantedModes;
import dev.panelwire.cy308.internal.state.WantedState;
import dev.panelwire.cy308.internal.state.WantedText;
import dev.panelwire.cy308.internal.wire.Sender;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.driver.Connection;

/** Sends all that is wanted and not known to be there, in an order that works from nothing. */
public final class Updater {
  private final WantedModes modes;
  private final WantedText text;
  private final Characters characters;
  private final KnownState known;
  private final Sender sender;
  private final ClockPlanner clock;
  private final AttributePlanner attributes;
  private final TextPlanner cells;

  public Updater(Connection connection, WantedState wanted, KnownState known, Sender sender) {
    this.modes = wanted.modes();
    this.text = wanted.text();
    this.characters = wanted.characters();
    this.known = known;
    this.sender = sender;
    this.clock = new ClockPlanner(connection, known, sender);
    this.attributes = new AttributePlanner(wanted.attributes(), known.attributes(), sender);
    this.cells = new TextPlanner(text, wanted.attributes(), known, sender);
  }

  /** Sends the format, and the modules' number, width and base address. */
  public void setUp() {
    sender.setOperatingMode(modes.operating());
    if (!known.isSetUp()) {
      Options options = known.options();
      sender.send(new Cy308Command.Modules(options.modules(), options.type().characters()));
      sender.send(new Cy308Command.Base(options.type().base()));
    }
  }

  public void update() {
    setUp();
    int mode = displayMode(); // Any clock command turns the scroll buffer on.
    ClockSetting setting = text.clock();
    if (setting == null) {
      clock.turnOff();
    }
    sender.setDisplayMode(mode);
    if (setting != null) {
      clock.follow(setting);
    }
    attributes.update(known.options());
    for (int slot = 0; slot < Characters.GLYPH_SLOTS; slot++) {
      Cy308Command.Font font = characters.slot(slot);
      if (font != null && !font.equals(known.attributes().slot(slot))) {
        sender.send(font);
      }
    }
    cells.update();
    sender.setDisplayMode(displayMode());
  }

  /** Returns the wanted mode, with the scroll buffer left on if it was chosen for being cheaper. */
  public int displayMode() {
    boolean free = !text.isPinned() && known.options().hasBuffer();
    return modes.display() | (free ? known.displayMode() & ModeBits.SCROLL_BUFFER : 0);
  }
}
