package dev.panelwire.cy327.internal.lifecycle;

import dev.panelwire.LinkException;
import dev.panelwire.cy327.ModeBit.LcdMode;
import dev.panelwire.cy327.internal.keys.KeyProtocol;
import dev.panelwire.cy327.internal.keys.Keyboard;
import dev.panelwire.cy327.internal.planning.DirectCommands;
import dev.panelwire.cy327.internal.planning.SavedWindow;
import dev.panelwire.cy327.internal.planning.StateUpdate;
import dev.panelwire.cy327.internal.planning.UnfinishedFrames;
import dev.panelwire.cy327.internal.planning.WindowContent;
import dev.panelwire.cy327.internal.planning.WindowPlaces;
import dev.panelwire.cy327.internal.planning.WindowSelector;
import dev.panelwire.cy327.internal.planning.WindowText;
import dev.panelwire.cy327.internal.state.ChipFacts;
import dev.panelwire.cy327.internal.state.ChipModel;
import dev.panelwire.cy327.internal.state.Letters;
import dev.panelwire.cy327.internal.state.Options;
import dev.panelwire.cy327.internal.state.Windows;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.codec.Encoder;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.link.SendsMessages;
import java.util.Set;

/**
 * The CY327's part of a {@link Connection}. It makes the driver's objects, and hands them to the
 * handles.
 */
public final class Cy327Part implements DevicePart, SendsMessages {
  private final Connection connection;
  private final Options options;
  private final ChipFacts facts;
  private final ChipModel wanted;
  private final Wire wire;
  private final DirectCommands commands;
  private final WindowSelector selector;
  private final WindowPlaces places;
  private final WindowContent content;
  private final UnfinishedFrames unfinished;
  private final SavedWindow saved;
  private final StateUpdate update;
  private final Keyboard keyboard;
  private final Startup startup;
  private final Watchdog watchdog;
  private final Letters letters;
  private final WindowText windowText;

  public Cy327Part(Connection connection, Options options) {
    this.connection = connection;
    this.options = options;
    facts = new ChipFacts(options.readings().orElse(Set.of()));
    wanted = new ChipModel(options.panel(), facts);
    wire = new Wire(connection, new ChipModel(options.panel(), facts), options, this::keyReported);
    Windows windows = new Windows();
    commands = new DirectCommands(wanted, wire, () -> unfinished().finishAll());
    selector = new WindowSelector(commands, windows);
    places = new WindowPlaces(commands, selector, windows);
    update = new StateUpdate(wanted, wire, windows, selector);
    letters = new Letters(options.strict());
    content = new WindowContent(commands, selector, update, letters);
    windowText = new WindowText(commands, selector, update, letters);
    unfinished = new UnfinishedFrames(wire, commands, selector, update);
    saved = new SavedWindow(commands, selector);
    keyboard = new Keyboard(wire, commands, selector);
    startup = new Startup(wire);
    watchdog = new Watchdog(wire, keyboard);
    wantFreshChip();
  }

  public Connection connection() {
    return connection;
  }

  public Wire wire() {
    return wire;
  }

  public DirectCommands commands() {
    return commands;
  }

  public WindowSelector selector() {
    return selector;
  }

  public WindowPlaces places() {
    return places;
  }

  public WindowContent content() {
    return content;
  }

  public UnfinishedFrames unfinished() {
    return unfinished;
  }

  public SavedWindow saved() {
    return saved;
  }

  public Keyboard keyboard() {
    return keyboard;
  }

  public TextMap text() {
    return letters.text();
  }

  public Letters letters() {
    return letters;
  }

  public WindowText windowText() {
    return windowText;
  }

  /** Wants what opening gives: a blank panel, no cursor, and the builder's format. */
  private void wantFreshChip() {
    wanted.apply(Initialize.RESET);
    wanted.apply(
        new Cy327Command.Mode(
            1, wanted.registers().register(1) & ~(LcdMode.CURSOR.mask() | LcdMode.BLINK.mask())));
    if (options.binary()
        && !connection.isOnRing()) { // On a ring, any count or argument could be 0Dh.
      wanted.apply(Switch.BINARY_FORMAT);
    }
  }

  @Override
  public void start() {
    update.forget();
    ChipSurvey survey = new ChipSurvey(wire, facts, options.readings().isPresent());
    wire.whileStarting(() -> startup.open(survey, connection.recovery().waitsForDevice()));
    update.assumeReset();
    watchdog.wake();
  }

  @Override
  public void resynchronise(Cause cause) {
    update.forget();
    if (watchdog.takeChipAppeared()) {
      start();
      return;
    }
    if (cause == Cause.CUT_SHORT) {
      startup.finishCutCommand();
    } else {
      startup.regainContact();
    }
    if (cause == Cause.REFRESH) {
      update.forgetForRefresh();
    } else {
      update.forget();
    }
    // A user's call may follow, and its commands count on a chip that is as wanted.
    update();
    keyboard.restored();
  }

  @Override
  public void update() {
    if (!connection.isDown() && update.send()) {
      commands.keepRestartDetectable();
    }
  }

  /** Resets the chip, as a user's call. */
  public void reset() {
    wantFreshChip();
    selector.chipReset();
    saved.forget();
    unfinished.dropAll();
    if (!connection.isDown()) {
      update.forget();
      startup.reset();
      update.assumeReset();
      update();
    }
    keyboard.restart();
  }

  /** Starts a key mode, as a user's call. */
  public void scan(KeyProtocol protocol) {
    keyboard.start(protocol);
    watchdog.wake();
  }

  @Override
  public void stop(boolean cutShort) {
    if (cutShort) {
      startup.finishCutCommand();
      update.forget();
      update.sendSettings();
    }
    try {
      keyboard.stop();
    } finally {
      if (wire.registers().format() == Encoder.BINARY) {
        wire.emit(Switch.BINARY_FORMAT, false);
      }
    }
    if (wire.registers().status().scrolls()) {
      wire.enterCommandMode(); // Or the two CRs with which a program opens could scroll.
    }
    // The next program to open the port must not find the chip still busy.
    if (!wire.hasCts()) {
      wire.awaitSlowCommand();
      wire.awaitIdle();
    }
  }

  @Override
  public void received(byte[] bytes) {
    wire.inbox().received(bytes);
  }

  private void keyReported(int code) {
    keyboard.reported(code);
  }

  @Override
  public void lost(LinkException cause) {
    wire.inbox().lost(cause);
    keyboard.wakeReaders();
  }

  @Override
  public void endMessage() {
    wire.endMessage();
  }
}
