package dev.panelwire.cherry;

import dev.panelwire.Link;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cherry.internal.lifecycle.CherryPart;
import dev.panelwire.cherry.internal.state.Frame;
import dev.panelwire.cherry.internal.state.Typesetter;
import dev.panelwire.cherry.internal.state.WantedLine;
import dev.panelwire.cherry.internal.state.WantedState;
import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.text.Unicode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A Cherry W416, W420 or W424 gas-discharge display. Thread-safe; each call is atomic on the wire.
 *
 * <pre>{@code
 * try (Cherry display = Cherry.open("/dev/ttyUSB0")) {
 *   display.show("Total 1,234.50").brightnessLevel(5);
 * }
 * }</pre>
 *
 * <p>A column is a frame: one character, and a period or comma that follows it. Letters show in
 * upper case.
 */
public final class Cherry
    implements TextDisplay, TextDisplay.Dimmable, TextDisplay.Blinkable, AutoCloseable {
  private static final int BRIGHTEST = 5;

  /** As 20 log10 of the light: the manual's four steps span 6 to 1, and two are 50 to 20 ft-L. */
  private static final double DECIBELS_A_LEVEL = 4;

  private final Connection connection;
  private final WantedState wanted;
  private final WantedLine line;
  private final int width;
  private final Typesetter typesetter;

  Cherry(CherryPart part, CherryModel model, boolean strict) {
    connection = part.connection();
    wanted = part.wanted();
    line = wanted.line();
    width = model.frames();
    typesetter = new Typesetter(strict);
  }

  /** Opens a W420 on a serial port at 2400 8N1, and resets it. */
  public static Cherry open(String port) {
    return builder().open(port);
  }

  /** Takes over a link to a W420, and resets it. */
  public static Cherry open(Link link) {
    return builder().open(link);
  }

  /** Starts a choice of options. */
  public static CherryBuilder builder() {
    return new CherryBuilder();
  }

  @Override
  public Size size() {
    return new Size(width, 1);
  }

  /** Returns how many frames one line of text takes: {@code 1,234.50} takes six. */
  public int width(String text) {
    return typesetter.frames(text).size();
  }

  /** Returns the text that the display has been given, with each mark after its character. */
  public String text() {
    return connection.inspect(line::text);
  }

  /** Replaces the line, by the cheapest update. The cursor ends after the text. */
  @Override
  public Cherry show(String text) {
    return update(text, Planner.Flicker.ALLOWED);
  }

  private Cherry update(String text, Planner.Flicker flicker) {
    List<Frame> frames = typesetter.screen(text, width);
    return edit(() -> line.show(frames, flicker));
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return ScreenSupport.of(connection, this::update, this::width, c -> c >= ' ' && c <= '_')
        .or(type, TextDisplay.super.ability(type));
  }

  /**
   * Writes from a frame of row 0, and leaves the other frames alone; so a period or comma at the
   * start takes a frame of its own. The cursor ends after the text.
   */
  @Override
  public Cherry write(int row, int column, String text) {
    Checks.range("row", row, 0, 0);
    checkColumn(column);
    List<Frame> frames = typesetter.frames(text, width - column);
    return edit(() -> line.write(column, frames));
  }

  /** Blanks every frame, and moves the cursor to the left end. */
  @Override
  public Cherry clear() {
    return show("");
  }

  /**
   * Prints from the cursor, and goes on past the last frame as {@link #endOfLine} says. A period or
   * comma at the start joins the frame left of the cursor. After a line end the text stays, and the
   * next character printed starts on a cleared line.
   */
  public Cherry print(String text) {
    List<String> lines = Unicode.lines(text);
    List<List<Frame>> frames = lines.stream().map(typesetter::frames).toList();
    boolean startsWithMark = typesetter.startsWithMark(lines.get(0));
    return edit(
        () -> {
          line.print(frames.get(0), startsWithMark);
          for (List<Frame> next : frames.subList(1, frames.size())) {
            line.endLine();
            line.print(next, false);
          }
        });
  }

  /** Prints the text and a line end. */
  public Cherry println(String text) {
    return print(Objects.requireNonNull(text, "text") + "\n");
  }

  /** Sets what {@link #print} does after the last frame; at first it overwrites. */
  public Cherry endOfLine(EndOfLine mode) {
    Objects.requireNonNull(mode, "mode");
    return edit(
        () -> {
          if (mode != line.mode()) {
            line.mode(mode);
          }
        });
  }

  /** Returns the cursor's column. Once the last frame is written, that is the display's width. */
  public int cursorColumn() {
    return connection.inspect(line::cursor);
  }

  /** Moves the cursor to a frame, from 0 at the left. */
  public Cherry cursor(int column) {
    checkColumn(column);
    return edit(() -> line.moveTo(column));
  }

  /** Shows or hides the cursor; at first it is hidden. It is not seen while the panel blinks. */
  public Cherry cursor(CursorStyle style) {
    Objects.requireNonNull(style, "style");
    return edit(() -> wanted.cursorStyle(style));
  }

  /** Moves the cursor one frame left, unless it is at the left end. */
  public Cherry backspace() {
    return send(Control.BACKSPACE);
  }

  /** Moves the cursor one frame right, unless it is at the right end. */
  public Cherry tab() {
    return send(Control.TAB);
  }

  /** Moves the cursor one frame left and blanks that frame, unless it is at the left end. */
  public Cherry delete() {
    return send(Control.DELETE);
  }

  /** Blanks the cursor's frame and all to its right. */
  public Cherry eraseToEnd() {
    return send(Control.ERASE_TO_END);
  }

  /** Blanks the cursor's frame and all to its left. */
  public Cherry eraseToStart() {
    return send(Control.ERASE_TO_START);
  }

  /** Sets the brightness, 1 to 5, in steps of 4 dB. Until then it is what jumper W1 gives. */
  public Cherry brightnessLevel(int level) {
    Checks.range("brightness level", level, 1, BRIGHTEST);
    return edit(() -> wanted.level(level));
  }

  /**
   * Sets the level nearest in decibels to a fraction of full light; the levels give 16, 25, 40, 63
   * and 100%. Zero blanks the panel, and any other value recalls it.
   */
  @Override
  public Cherry brightness(double fraction) {
    if (Checks.fraction("brightness", fraction) == 0) {
      return blank();
    }
    long steps = Math.round(20 * Math.log10(fraction) / DECIBELS_A_LEVEL);
    return edit(
        () -> {
          wanted.level((int) Math.max(1, BRIGHTEST + steps));
          wanted.blanked(false);
        });
  }

  /** Starts or stops the flashing of the whole panel, at 3 Hz. */
  @Override
  public Cherry blink(boolean on) {
    return edit(() -> wanted.flashing(on));
  }

  /** Turns the panel dark, which saves power. Its text is kept, and can be changed meanwhile. */
  public Cherry blank() {
    return edit(() -> wanted.blanked(true));
  }

  /** Lights a blanked panel. If it was blinking, it blinks again. */
  public Cherry recall() {
    return edit(() -> wanted.blanked(false));
  }

  /**
   * Scrolls the character set across the panel. {@link #repaint} or any change ends that, and
   * brings back the text and settings. Closing leaves it running.
   */
  public Cherry selfTest() {
    return send(Control.SELF_TEST);
  }

  /** Resets the display, and returns the driver to its state after opening. */
  public Cherry reset() {
    return send(Control.RESET);
  }

  /**
   * Sends every frame and setting again, which heals the display after noise or a power cut. A
   * brightness that was never set is not sent.
   */
  public Cherry repaint() {
    return connection.inspect(
        () -> {
          if (wanted.selfTest()) {
            return edit(() -> {}); // Ending it resets the display, so everything is sent.
          }
          connection.repaint();
          return this;
        });
  }

  /**
   * Sends a control code even if it changes nothing, with the side effects that the manual gives
   * it: {@code BLANK} and {@code CURSOR_ON} end blinking for good. Where the manual leaves the
   * effect open, as at either end of the line, the code does what the method of the same name does.
   */
  public Cherry send(CherryCommand command) {
    if (Objects.requireNonNull(command, "command") instanceof CherryCommand.Cursor cursor) {
      checkColumn(cursor.column());
    }
    return edit(() -> wanted.apply(command));
  }

  /** Waits until the display has taken every byte, and closes the link. The text stays. */
  @Override
  public void close() {
    connection.close();
  }

  /** Returns the driver and its port. */
  @Override
  public String toString() {
    return connection.toString();
  }

  private void checkColumn(int column) {
    Checks.range("column of " + connection, column, 0, width - 1);
  }

  /** Changes the wanted state. The connection then has the display updated. */
  private Cherry edit(Runnable change) {
    connection.run(
        () -> {
          wanted.beginChange();
          change.run();
        });
    return this;
  }
}
