package dev.panelwire.cherry;

import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.driver.Channel;
import dev.panelwire.driver.Planned;
import dev.panelwire.driver.Planner;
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

  private final Channel channel;
  private final int width;
  private final Typesetter typesetter;
  private final Session session;

  Cherry(Channel channel, CherryModel model, boolean strict) {
    this.channel = channel;
    width = model.frames();
    typesetter = new Typesetter(strict);
    session = new Session(channel, model);
  }

  void recoverBy(Recovery recovery) {
    channel.listen(bytes -> {});
    channel.recoverBy(recovery, occasion -> session.heal());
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
    return channel.call(session.line::text);
  }

  /** Replaces the line, by the cheapest update. The cursor ends after the text. */
  @Override
  public Cherry show(String text) {
    return update(text, Planner.Flicker.ALLOWED);
  }

  private Cherry update(String text, Planner.Flicker flicker) {
    List<Frame> frames = typesetter.screen(text, width);
    return edit(() -> session.line.show(frames, flicker));
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return new Planned(this::update, this::width, c -> c >= ' ' && c <= '_', channel.clock())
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
    return edit(() -> session.line.write(column, frames));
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
          session.line.print(frames.get(0), startsWithMark);
          for (List<Frame> next : frames.subList(1, frames.size())) {
            session.line.endLine();
            session.line.print(next, false);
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
          if (mode != session.line.mode()) {
            session.line.mode(mode);
          }
        });
  }

  /** Returns the cursor's column. Once the last frame is written, that is the display's width. */
  public int cursorColumn() {
    return channel.call(session.line::cursor);
  }

  /** Moves the cursor to a frame, from 0 at the left. */
  public Cherry cursor(int column) {
    checkColumn(column);
    return edit(() -> session.line.moveTo(column));
  }

  /** Shows or hides the cursor; at first it is hidden. It is not seen while the panel blinks. */
  public Cherry cursor(CursorStyle style) {
    Objects.requireNonNull(style, "style");
    return edit(() -> session.look.cursor = style);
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
    return edit(() -> session.look.level = level);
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
          session.look.level = (int) Math.max(1, BRIGHTEST + steps);
          session.look.blanked = false;
        });
  }

  /** Starts or stops the flashing of the whole panel, at 3 Hz. */
  @Override
  public Cherry blink(boolean on) {
    return edit(() -> session.look.flashing = on);
  }

  /** Turns the panel dark, which saves power. Its text is kept, and can be changed meanwhile. */
  public Cherry blank() {
    return edit(() -> session.look.blanked = true);
  }

  /** Lights a blanked panel. If it was blinking, it blinks again. */
  public Cherry recall() {
    return edit(() -> session.look.blanked = false);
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
    session.reset();
    return this;
  }

  /**
   * Sends every frame and setting again, which heals the display after noise or a power cut. A
   * brightness that was never set is not sent.
   */
  public Cherry repaint() {
    session.repaint();
    return this;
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
    session.send(command);
    return this;
  }

  /** Waits until the display has taken every byte, and closes the link. The text stays. */
  @Override
  public void close() {
    channel.close(channel.pacer()::awaitIdle);
  }

  /** Returns the driver and its port. */
  @Override
  public String toString() {
    return channel.toString();
  }

  private void checkColumn(int column) {
    Checks.range("column of " + channel, column, 0, width - 1);
  }

  private Cherry edit(Runnable work) {
    session.edit(work);
    return this;
  }
}
