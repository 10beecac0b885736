package dev.panelwire.cy327;

import dev.panelwire.Link;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy327.ModeBit.LcdMode;
import dev.panelwire.cy327.internal.keys.KeyProtocol;
import dev.panelwire.cy327.internal.keys.Keyboard;
import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.cy327.internal.planning.DirectCommands;
import dev.panelwire.cy327.internal.planning.GraphicsLines;
import dev.panelwire.cy327.internal.planning.RawCommands;
import dev.panelwire.cy327.internal.planning.SavedWindow;
import dev.panelwire.cy327.internal.planning.WindowPlaces;
import dev.panelwire.cy327.internal.planning.WindowSelector;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.Cy327Command.WindowMemory;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.press.KeypadLabels;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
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
  private final Cy327Part part;
  private final Connection connection;
  private final DirectCommands out;
  private final ChipRegisters chip;
  private final WindowSelector selector;
  private final WindowPlaces places;
  private final SavedWindow saved;
  private final Keyboard keyboard;
  private final SoftKeys softKeys;
  private final Keys<CursorKey> cursorKeys;
  private final Keys<Character> asciiKeys;
  private final Keys<MatrixKey> matrixKeys;

  /** Each window's handle, for as long as anyone holds it. */
  private final Map<WindowState, WeakReference<Window>> handles = new WeakHashMap<>();

  Cy327(Cy327Part part) {
    this.part = part;
    connection = part.connection();
    out = part.commands();
    chip = out.registers();
    selector = part.selector();
    places = part.places();
    saved = part.saved();
    keyboard = part.keyboard();
    softKeys = new SoftKeys(part);
    cursorKeys =
        new Keys<>(part, KeyProtocol.CURSOR, key -> List.of(CursorKey.values()).get(key - 1));
    asciiKeys = new Keys<>(part, KeyProtocol.ASCII, key -> (char) key);
    matrixKeys = new Keys<>(part, KeyProtocol.MATRIX, MatrixKey::new);
  }

  Cy327Part part() {
    return part;
  }

  private Window handleOf(WindowState state) {
    WeakReference<Window> kept = handles.get(state);
    Window window = kept == null ? null : kept.get();
    if (window == null) {
      window = new Window(part, state);
      handles.put(state, new WeakReference<>(window));
    }
    return window;
  }

  /** Sends the modes and the picture again, which heals the panel after noise or a power cut. */
  public Cy327 repaint() {
    connection.repaint();
    return this;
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
    return connection.call(() -> handleOf(places.viewport(viewport.id(), null)));
  }

  /** Returns a built-in viewport, with its frame drawn or erased. */
  public Window viewport(Viewport viewport, Frame frame) {
    Objects.requireNonNull(frame, "frame");
    return connection.call(() -> handleOf(places.viewport(viewport.id(), frame)));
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
    return connection.call(
        () -> {
          Checks.range("left column", left, 0, chip.panel().columns() - 1);
          Checks.range("right column", right, left, chip.panel().columns() - 1);
          Checks.range("top row", top, 0, chip.panel().rows() - 1);
          Checks.range("bottom row", bottom, top, chip.panel().rows() - 1);
          return handleOf(places.window(new Cells(left, top, right, bottom), frame));
        });
  }

  /** Draws a box through the given pixels. y grows upwards, so the top is the larger. */
  public Box box(int left, int top, int right, int bottom) {
    return box(left, top, right, bottom, Frame.SHOWN);
  }

  /** Returns a box with its outline drawn or erased. */
  public Box box(int left, int top, int right, int bottom, Frame frame) {
    return connection.call(
        () -> {
          Checks.range("left x", left, 0, chip.panel().width() - 1);
          Checks.range("right x", right, left, chip.panel().width() - 1);
          Checks.range("bottom y", bottom, 0, chip.panel().height() - 1);
          Checks.range("top y", top, bottom, chip.panel().height() - 1);
          return new Box(part, places.box(new Rect(left, top, right, bottom), frame));
        });
  }

  /** Remembers the window that was used last, with its cursor and modes but not its contents. */
  public Cy327 saveWindow() {
    return run(saved::save);
  }

  /** Returns the saved window, with its cursor and modes put back as they were. */
  public Window restoreWindow() {
    return connection.call(() -> handleOf(saved.restore()));
  }

  /** Restores the saved window, and saves the one that was used last in its place. */
  public Window swapWindows() {
    return connection.call(() -> handleOf(saved.swap()));
  }

  @Override
  public Size size() {
    return connection.call(() -> new Size(chip.panel().columns(), chip.panel().rows()));
  }

  @Override
  public Cy327 write(int row, int column, String text) {
    return run(() -> screen().write(row, column, text));
  }

  @Override
  public Cy327 show(String text) {
    return run(() -> screen().show(text));
  }

  /**
   * Offers {@link TextDisplay.Glyphs}: any number of them, each as large as a cell, which the panel
   * and all its windows share.
   */
  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return new Abilities(part, this::screen).find(type);
  }

  /** Blanks the panel. A window gets its frame back when it is next used. */
  @Override
  public Cy327 clear() {
    return run(selector::eraseScreen);
  }

  /**
   * Replaces rows of pixels. Each value is one cell wide, so 6 or 8 bits, highest bit leftmost.
   *
   * @param pixelRow where the first line goes, counted from the top
   * @param column the character column at which each line starts
   */
  public Cy327 graphicsLines(int pixelRow, int column, int[]... lines) {
    int[][] copy = Arrays.stream(lines).map(int[]::clone).toArray(int[][]::new);
    return run(() -> GraphicsLines.send(out, pixelRow, column, copy));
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
          out.setRegister(1, others | bits);
          selector.finishCall();
        });
  }

  /** Changes the cell size, which blanks the panel. Windows that no longer fit cannot be used. */
  public Cy327 fontSize(FontSize font) {
    boolean narrow = font.equals(FontSize.SIX_BY_EIGHT);
    return run(
        () -> {
          if (!chip.panel().withFont(font).equals(chip.panel())) {
            selector.leaveLogicWindow(null);
            out.emit(Switch.FONT_6X8, narrow);
            clear();
          }
        });
  }

  /**
   * Scans six soft keys. One key mode is on at a time; this and the methods for the other three
   * choose it. Asking only in order to set a {@linkplain SoftKeys#label label} keeps the mode.
   */
  public SoftKeys softKeys() {
    connection.run(softKeys::choose);
    return softKeys;
  }

  /** Scans four cursor keys. */
  public Keys<CursorKey> cursorKeys() {
    return scan(KeyProtocol.CURSOR, cursorKeys);
  }

  /** Scans a seven-bit ASCII keyboard. */
  public Keys<Character> asciiKeys() {
    return scan(KeyProtocol.ASCII, asciiKeys);
  }

  /** Scans a 4x4 matrix, which halves the speed at which the chip takes text. */
  public Keys<MatrixKey> matrixKeys() {
    return scan(KeyProtocol.MATRIX, matrixKeys);
  }

  /**
   * Scans a 4x4 matrix, and names its keys row by row for {@link Keys#keySource}, as in {@code
   * 123A456B789C*0#D}. A to D are soft keys 1 to 4, * or E types the point, # or F is SELECT, and
   * any other character types itself. The labels are 0 to F until this is called.
   *
   * @throws IllegalArgumentException unless there are 16 labels
   */
  public Keys<MatrixKey> matrixKeys(String labels) {
    if (labels.length() != KeypadLabels.DEFAULT.length()) {
      throw new IllegalArgumentException(
          "the matrix has 16 keys, but \"%s\" is %d labels; give one character for each key"
              .formatted(labels, labels.length()));
    }
    matrixKeys.source().setMeanings(KeypadLabels.meanings(labels));
    return matrixKeys();
  }

  private <K extends Keys<?>> K scan(KeyProtocol protocol, K keys) {
    connection.run(
        () -> {
          softKeys.otherModeChosen();
          part.scan(protocol);
        });
    return keys;
  }

  /** Stops scanning keys or logic pins, which frees the pins as outputs. */
  public Cy327 stopScanning() {
    return run(
        () -> {
          softKeys.otherModeChosen();
          keyboard.stop();
          selector.stopWatchingLogicPins();
          out.setScanning(false);
        });
  }

  /** Returns whether the chip has answered, and is not lost, so that keys and queries can work. */
  public boolean answers() {
    return connection.call(out::answers);
  }

  /** Returns the chip's registers. */
  public Registers registers() {
    return new Registers(part);
  }

  /** Returns the chip's serial, parallel and pin outputs. */
  public Ports ports() {
    return new Ports(part);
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
          RawCommands.checkArguments(command, selector);
          connection.exchange(() -> sendChecked(command));
        });
  }

  private Cy327 sendChecked(Cy327Command command) {
    if (command == Switch.BINARY_FORMAT && connection.isOnRing()) {
      throw new IllegalStateException(this + ": binary format cannot pass through a CY233");
    }
    selector.settle();
    RawCommands.checkState(command, chip);
    if (command instanceof WindowMemory || command == Control.SWAP_WINDOWS) {
      selector.reserveMemory();
    }
    if (command instanceof Cy327Command.Query query && part.wire().canReceive()) {
      out.ask(query.register());
    } else {
      keyboard.noteCommand(command);
      selector.sendRaw(command);
    }
    return this;
  }

  /**
   * Resets the chip as opening does, but keeps the font size. Handles stay valid, and keys stay on.
   */
  public Cy327 reset() {
    return run(part::reset);
  }

  /** Stops the keys, returns the chip to ASCII format, and closes the link. The picture stays. */
  @Override
  public void close() {
    try {
      connection.close();
    } finally {
      keyboard.wakeReaders();
      List.of(softKeys, cursorKeys, asciiKeys, matrixKeys).forEach(keys -> keys.source().closed());
    }
  }

  private Cy327 run(Runnable work) {
    connection.run(work);
    return this;
  }

  @Override
  public String toString() {
    return connection.toString();
  }
}
