package dev.panelwire.cy327;

import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy327.ModeBit.LcdMode;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.Cy327Command.WindowMemory;
import dev.panelwire.cy327.protocol.codec.Encoder;
import dev.panelwire.driver.Channel;
import dev.panelwire.internal.check.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A CY327 graphic LCD controller. As a {@link TextDisplay} it is the whole panel.
 *
 * <pre>{@code
 * try (Cy327 lcd = Cy327.open("/dev/ttyUSB0")) {
 *   lcd.viewport(0xC6).histogram(5, 9, 15, 25);
 *   lcd.viewport(0x76).println("Boiler 71 °C");
 * }
 * }</pre>
 *
 * <p>Opening resets the chip, which blanks the panel, and hides the cursor. A chip that answers is
 * then measured, as {@link Cy327Builder#timing} and {@link Cy327Builder#readings} describe. The
 * driver and all that it returns are thread-safe; each call is atomic on the wire.
 */
public final class Cy327 implements TextDisplay, AutoCloseable {
  private final Session session;
  private final ChipState chip;
  private final Startup startup;
  private final ChipSurvey survey;
  private final Desk desk;
  private final SavedWindow saved;
  private final Keyboard keyboard;
  private final Watchdog watchdog;
  private final SoftKeys softKeys;
  private final Keys<CursorKey> cursorKeys;
  private final Keys<Character> asciiKeys;
  private final Keys<MatrixKey> matrixKeys;

  Cy327(Channel channel, Cy327Options options) {
    chip = new ChipState(options.panel(), options.readings().orElse(Set.of()));
    session = new Session(channel, chip, options);
    startup = new Startup(session, options.binary());
    survey = new ChipSurvey(session, options.readings().isPresent());
    desk = new Desk(session, options.strict());
    saved = new SavedWindow(desk);
    keyboard = new Keyboard(session, desk);
    watchdog = new Watchdog(session, keyboard);
    softKeys = new SoftKeys(keyboard, desk);
    cursorKeys =
        new Keys<>(keyboard, KeyProtocol.CURSOR, key -> List.of(CursorKey.values()).get(key - 1));
    asciiKeys = new Keys<>(keyboard, KeyProtocol.ASCII, key -> (char) key);
    matrixKeys = new Keys<>(keyboard, KeyProtocol.MATRIX, MatrixKey::new);
  }

  void start(Recovery recovery) {
    session.recovery = startup::resynchronise;
    session.inbox.onKey = keyboard::reported;
    session.inbox.onLoss = this::wakeReaders;
    desk.stopKeys = keyboard::stop;
    startup.open(survey);
    session.channel.pacer().flush();
    session.channel.recoverBy(recovery, occasion -> restore());
    watchdog.wake();
  }

  private void restore() {
    session.scribe.without(
        () -> {
          startup.restore();
          desk.leaveLogicWindow(null);
          desk.unsettle();
          new Repaint(desk).run();
          keyboard.restored();
          desk.finishCall();
        });
  }

  /** Sends the modes and the picture again, which heals the panel after noise or a power cut. */
  public Cy327 repaint() {
    return run(this::restore);
  }

  /** Opens a 240x64 panel on a serial port at 2400 baud. */
  public static Cy327 open(String port) {
    return builder().open(port);
  }

  /** Opens a 240x64 panel on a link, such as a fake's. */
  public static Cy327 open(Link link) {
    return builder().open(link);
  }

  /** Returns a builder, for any other setup. */
  public static Cy327Builder builder() {
    return new Cy327Builder();
  }

  /** Returns the whole panel as a window without a frame. */
  public Window screen() {
    return viewport(Viewport.SCREEN);
  }

  /** Returns the built-in viewport with the manual's number, and draws its frame. */
  public Window viewport(int number) {
    return viewport(Viewport.of(number));
  }

  /**
   * Returns a built-in viewport, and draws its frame unless that has been hidden. Asking again
   * gives the same handle, with its cursor and modes.
   */
  public Window viewport(Viewport viewport) {
    return session.call(() -> desk.handles.viewport(viewport, null));
  }

  /** Returns a built-in viewport, with its frame drawn or erased. */
  public Window viewport(Viewport viewport, Frame frame) {
    Objects.requireNonNull(frame, "frame");
    return session.call(() -> desk.handles.viewport(viewport, frame));
  }

  /**
   * Returns a window of any cells, all four sides included, and draws its frame around them unless
   * that has been hidden. Asking again gives the same handle, if it is one of the 256 such windows
   * that were used last. A handle that you hold works for good.
   */
  public Window window(int left, int top, int right, int bottom) {
    return windowAt(left, top, right, bottom, null);
  }

  /** Returns a window of any cells, with its frame drawn or erased. */
  public Window window(int left, int top, int right, int bottom, Frame frame) {
    return windowAt(left, top, right, bottom, Objects.requireNonNull(frame, "frame"));
  }

  private Window windowAt(int left, int top, int right, int bottom, @Nullable Frame frame) {
    return session.call(
        () -> {
          Checks.range("left column", left, 0, chip.panel.columns() - 1);
          Checks.range("right column", right, left, chip.panel.columns() - 1);
          Checks.range("top row", top, 0, chip.panel.rows() - 1);
          Checks.range("bottom row", bottom, top, chip.panel.rows() - 1);
          return desk.handles.window(new Cells(left, top, right, bottom), frame);
        });
  }

  /** Draws a box through the given pixels. y grows upwards, so the top is the larger. */
  public Box box(int left, int top, int right, int bottom) {
    return box(left, top, right, bottom, Frame.SHOWN);
  }

  /** Returns a box with its outline drawn or erased. */
  public Box box(int left, int top, int right, int bottom, Frame frame) {
    return session.call(
        () -> {
          Checks.range("left x", left, 0, chip.panel.width() - 1);
          Checks.range("right x", right, left, chip.panel.width() - 1);
          Checks.range("bottom y", bottom, 0, chip.panel.height() - 1);
          Checks.range("top y", top, bottom, chip.panel.height() - 1);
          return desk.handles.box(new Rect(left, top, right, bottom), frame);
        });
  }

  /** Remembers the window that was used last, with its cursor and modes but not its contents. */
  public Cy327 saveWindow() {
    return run(saved::save);
  }

  /** Returns the saved window, with its cursor and modes put back as they were. */
  public Window restoreWindow() {
    return session.call(saved::restore);
  }

  /** Restores the saved window, and saves the one that was used last in its place. */
  public Window swapWindows() {
    return session.call(saved::swap);
  }

  @Override
  public Size size() {
    return session.call(() -> new Size(chip.panel.columns(), chip.panel.rows()));
  }

  @Override
  public Cy327 write(int row, int column, String text) {
    return run(() -> screen().write(row, column, text));
  }

  @Override
  public Cy327 show(String text) {
    return run(() -> screen().show(text));
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return screen().ability(type);
  }

  /** Blanks the panel. A window gets its frame back when it is next used. */
  @Override
  public Cy327 clear() {
    return run(
        () -> {
          session.emit(Initialize.ERASE_SCREEN);
          desk.handles.screenErased();
          desk.finishCall();
        });
  }

  /**
   * Replaces rows of pixels. Each value is one cell wide, so 6 or 8 bits, highest bit leftmost.
   *
   * @param pixelRow where the first line goes, counted from the top
   * @param column the character column at which each line starts
   */
  public Cy327 graphicsLines(int pixelRow, int column, int[]... lines) {
    int[][] copy = Arrays.stream(lines).map(int[]::clone).toArray(int[][]::new);
    return run(() -> GraphicsLines.send(session, pixelRow, column, copy));
  }

  /** Shows or hides the cursor of the window that was used last. */
  public Cy327 cursor(CursorStyle style) {
    int bits =
        switch (style) {
          case HIDDEN -> 0;
          case STEADY -> LcdMode.CURSOR.mask();
          case BLINKING -> LcdMode.CURSOR.mask() | LcdMode.BLINK.mask();
        };
    return run(
        () -> {
          int others = chip.register(1) & ~(LcdMode.CURSOR.mask() | LcdMode.BLINK.mask());
          session.setRegister(1, others | bits);
          desk.finishCall();
        });
  }

  /** Changes the cell size, which blanks the panel. Windows that no longer fit cannot be used. */
  public Cy327 fontSize(FontSize font) {
    boolean narrow = font.equals(FontSize.SIX_BY_EIGHT);
    return run(
        () -> {
          if (!chip.panel.withFont(font).equals(chip.panel)) {
            desk.leaveLogicWindow(null);
            session.emit(Canvas.inked(Switch.FONT_6X8, narrow));
            clear();
          }
        });
  }

  /** Scans six soft keys. One key mode is on at a time; this and the next three choose it. */
  public SoftKeys softKeys() {
    return scan(softKeys);
  }

  /** Scans four cursor keys. */
  public Keys<CursorKey> cursorKeys() {
    return scan(cursorKeys);
  }

  /** Scans a seven-bit ASCII keyboard. */
  public Keys<Character> asciiKeys() {
    return scan(asciiKeys);
  }

  /** Scans a 4x4 matrix, which halves the speed at which the chip takes text. */
  public Keys<MatrixKey> matrixKeys() {
    return scan(matrixKeys);
  }

  private <K extends Keys<?>> K scan(K keys) {
    session.run(
        () -> {
          keyboard.start(keys);
          watchdog.wake();
        });
    return keys;
  }

  /** Stops scanning keys or logic pins, which frees the pins as outputs. */
  public Cy327 stopScanning() {
    return run(
        () -> {
          keyboard.stop();
          desk.stopWatchingLogicPins();
          session.setScanning(false);
        });
  }

  /** Returns whether the chip answered when it was opened, so that keys and queries can work. */
  public boolean answers() {
    return session.call(session::answers);
  }

  /** Returns the chip's registers. */
  public Registers registers() {
    return new Registers(session, desk);
  }

  /** Returns the chip's serial, parallel and pin outputs. */
  public Ports ports() {
    return new Ports(session);
  }

  /**
   * Sends any command of the manual, checked, paced and in the format in use. It acts on the window
   * and the box that were used last: asked for, or given any call. A reset is the same as {@link
   * #reset()}; a query's reply is awaited and dropped, so use {@link #registers()} for its value.
   */
  public Cy327 send(Cy327Command command) {
    Objects.requireNonNull(command, "command");
    if (command == Initialize.RESET) {
      return reset();
    }
    return run(
        () -> {
          RawCommands.checkArguments(command, desk);
          session.channel.requireUp();
          if (command == Switch.BINARY_FORMAT && session.onNetwork) {
            throw new IllegalStateException(this + ": binary format cannot pass through a CY233");
          }
          desk.settle();
          RawCommands.checkState(command, chip);
          desk.memoryInUse |= command instanceof WindowMemory || command == Control.SWAP_WINDOWS;
          if (command instanceof Cy327Command.Query query && session.canReceive) {
            session.ask(query.register());
          } else {
            session.inbox.pinsWritten |= Ports.drivesPins(command);
            desk.sendRaw(command);
          }
        });
  }

  /**
   * Resets the chip as opening does, but keeps the font size. Handles stay valid, and keys stay on.
   */
  public Cy327 reset() {
    return run(
        () -> {
          startup.reset();
          desk.chipReset();
          saved.forget();
          keyboard.restart();
        });
  }

  /** Stops the keys, returns the chip to ASCII format, and closes the link. The picture stays. */
  @Override
  public void close() {
    try {
      session.channel.close(() -> session.run(this::farewell));
    } finally {
      wakeReaders();
    }
  }

  private void farewell() {
    try {
      keyboard.stop();
    } finally {
      if (chip.format == Encoder.BINARY) {
        session.emit(Switch.BINARY_FORMAT.negated());
      }
    }
    if (chip.status().scrolls()) {
      session.setCommandMode(); // Or the two CRs with which a program opens could scroll.
    }
    // The next program to open the port must not find the chip still busy.
    if (!session.hasCts()) {
      session.awaitSlowCommand();
      session.awaitIdle();
    }
  }

  private void wakeReaders() {
    List.of(softKeys, cursorKeys, asciiKeys, matrixKeys).forEach(Keys::wakeReaders);
  }

  private Cy327 run(Runnable work) {
    session.run(work);
    return this;
  }

  @Override
  public String toString() {
    return session.channel.toString();
  }
}
