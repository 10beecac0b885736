package dev.panelwire.cy308;

import dev.panelwire.Bitmap;
import dev.panelwire.Link;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy308.internal.lifecycle.Cy308Part;
import dev.panelwire.cy308.internal.motion.Marquee;
import dev.panelwire.cy308.internal.state.Characters;
import dev.panelwire.cy308.internal.state.ModuleKind.Family;
import dev.panelwire.cy308.internal.state.TextEditor;
import dev.panelwire.cy308.internal.state.WantedAttributes;
import dev.panelwire.cy308.internal.state.WantedText;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A CY308 LED controller and its modules.
 *
 * <pre>{@code
 * try (Cy308 sign = Cy308.open("/dev/ttyUSB0")) {
 *   sign.brightness(0.5).show("Gate 12");
 * }
 * }</pre>
 *
 * <p>Opening blanks the display and stops the clock. The driver and all that it returns are
 * thread-safe; each call is atomic on the wire.
 */
public final class Cy308
    implements TextDisplay,
        TextDisplay.Dimmable,
        TextDisplay.Blinkable,
        TextDisplay.Glyphs,
        AutoCloseable {
  private final Cy308Part part;
  private final Connection connection;
  private final ModuleType assumedType;
  private final WantedText wantedText;
  private final WantedAttributes attributes;
  private final Characters characters;
  private final TextEditor editor;
  private final Marquee marquee;
  private final Size size;

  Cy308(Cy308Part part, ModuleType assumedType) {
    this.part = part;
    this.assumedType = assumedType;
    connection = part.connection();
    wantedText = part.wanted().text();
    attributes = part.wanted().attributes();
    characters = part.wanted().characters();
    size = part.options().size();
    editor = new TextEditor(wantedText, characters, size);
    marquee = new Marquee(connection, wantedText);
  }

  /** Opens a display of 32 characters, such as a CYB-308, on a serial port at 2400 baud. */
  public static Cy308 open(String port) {
    return builder().open(port);
  }

  /** Opens a display of 32 characters, such as a CYB-308, on a link, such as a fake's. */
  public static Cy308 open(Link link) {
    return builder().open(link);
  }

  /** Returns a builder, for any other setup. */
  public static Cy308Builder builder() {
    return new Cy308Builder();
  }

  @Override
  public Size size() {
    return size;
  }

  /** Replaces all that is shown by the cheapest update, and stops a clock or marquee. */
  @Override
  public Cy308 show(String text) {
    return update(text, Planner.Flicker.ALLOWED);
  }

  private Cy308 update(String text, Planner.Flicker flicker) {
    return run(() -> editor.show(text, flicker));
  }

  /**
   * {@inheritDoc} This stops a marquee.
   *
   * @throws IllegalStateException if the clock is in that cell
   */
  @Override
  public Cy308 write(int row, int column, String text) {
    int cell = cell(row, column);
    return run(() -> editor.write(cell, text));
  }

  /** Blanks the display, and stops a clock, a marquee and any flashing. */
  @Override
  public Cy308 clear() {
    return run(
        () -> {
          editor.clear();
          attributes.flash(0, size.columns() * size.rows(), false);
        });
  }

  /**
   * Writes after the last text, as the chip does by itself: a line stays up after its line end, and
   * is cleared by the next character, as a marquee is. What passes the last cell is clipped.
   */
  public Cy308 print(String text) {
    return run(() -> editor.print(text));
  }

  /** Blanks the last character written, and steps back over it. */
  public Cy308 backspace() {
    return run(editor::backspace);
  }

  /**
   * Slides text of any length through the display, over and over, a character each step. It runs in
   * the background, beside the clock if that is on, until other text is written.
   */
  public Cy308 marquee(String text, Duration step) {
    long nanos = Checks.nanos(Checks.positive("step", step));
    return connection.inspect(
        () -> {
          editor.startMarquee(text);
          marquee.start(nanos);
          return this;
        });
  }

  /** Stops a marquee where it is. */
  public Cy308 stopMarquee() {
    return run(wantedText::stopMarquee);
  }

  /**
   * Returns the scroll buffer.
   *
   * @throws IllegalStateException if the display is longer than the buffer
   */
  public ScrollBuffer buffer() {
    part.options().requireBuffer("the scroll buffer");
    return new ScrollBuffer(connection, editor, wantedText, part.options().maxOffset());
  }

  /** Returns the clock, with its gate and alarm pins. */
  public Cy308Clock clock() {
    return new Cy308Clock(part);
  }

  /** Returns whether the chip answered when it was opened, so that queries can work. */
  public boolean answers() {
    return part.answers();
  }

  /** Returns the modules' type: as given to the builder, or else as found while opening. */
  public ModuleType moduleType() {
    return part.options().type().equals(assumedType.kind()) ? assumedType : ModuleType.PD_243X;
  }

  /** Returns the chip's registers. */
  public Cy308Registers registers() {
    return new Cy308Registers(part);
  }

  /** Generic modules have no abilities, and only the HDSP-211x has glyphs. */
  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    boolean able = type == Glyphs.class ? characters.hasGlyphs() : hasAttributes();
    return ScreenSupport.of(connection, this::update, characters.text())
        .or(type, able ? TextDisplay.super.ability(type) : Optional.empty());
  }

  @Override
  public Cy308 brightness(double fraction) {
    requireAttributes("brightness control");
    Checks.fraction("brightness", fraction);
    return run(() -> attributes.brightness(fraction));
  }

  @Override
  public Cy308 blink(boolean on) {
    requireAttributes("blink");
    return run(() -> attributes.blink(on));
  }

  /** Starts or stops the flashing of some cells of a row, whatever is written in them. */
  public Cy308 flash(int row, int column, int length, boolean on) {
    requireAttributes("flash");
    int cell = cell(row, column);
    Checks.range("length", length, 0, size.columns() - column);
    return run(
        () -> {
          attributes.flash(cell, cell + length, on);
          if (part.options().family() == Family.PD) { // There, flashing is a bit of the code.
            wantedText.touchColumns(cell, cell + length);
          }
        });
  }

  @Override
  public int glyphSlots() {
    return characters.hasGlyphs() ? Characters.GLYPH_SLOTS : 0;
  }

  @Override
  public int glyphWidth() {
    return Characters.GLYPH_WIDTH;
  }

  @Override
  public int glyphHeight() {
    return Characters.GLYPH_HEIGHT;
  }

  @Override
  public Cy308 defineGlyph(int codePoint, Bitmap picture) {
    if (!characters.hasGlyphs()) {
      throw new IllegalStateException(moduleType() + " modules have no custom glyphs");
    }
    return run(() -> characters.define(codePoint, picture));
  }

  /** Sends the setup and the text again, which heals the display after noise or a power cut. */
  public Cy308 repaint() {
    connection.repaint();
    return this;
  }

  /** Has the chip pause for 1 ms to 65.535 s. This returns at once; the next call waits. */
  public Cy308 delay(Duration time) {
    long millis = Checks.nanos(Checks.positive("delay", time)) / 1_000_000;
    part.delay(new Cy308Command.Delay((int) Math.min(millis, Integer.MAX_VALUE)));
    return this;
  }

  /**
   * Moves the chip and the link to another rate: by the chip's own table if it is there, otherwise
   * by having it adapt. The chip keeps the rate until its power goes, so open it at that next time.
   * Through a CY233 only the chip's own serial port changes.
   */
  public Cy308 changeBaud(int baud) {
    boolean listed = List.of(300, 600, 1200, 2400, 4800, 9600, 19_200, 57_600).contains(baud);
    if (!listed) {
      Checks.range("a baud rate other than 57600", baud, 300, 19_200);
    }
    part.changeBaud(new Cy308Command.BaudRate(listed ? baud : 0), baud);
    return this;
  }

  /**
   * Sends any command of the manual, paced and in the format in use. The link follows a change of
   * baud rate. A query's reply is awaited and dropped; {@link #registers()} gives its value. The
   * driver does not remember raw text, so its other methods may write over it.
   */
  public Cy308 send(Cy308Command command) {
    part.send(Objects.requireNonNull(command, "command"));
    return this;
  }

  /**
   * Stops a marquee, waits out a delay, returns the chip to ASCII format, and closes the link. The
   * text stays, and the clock runs on.
   */
  @Override
  public void close() {
    connection.close();
  }

  private boolean hasAttributes() {
    return part.options().family() != Family.PLAIN;
  }

  private void requireAttributes(String purpose) {
    if (!hasAttributes()) {
      throw new IllegalStateException(moduleType() + " modules have no " + purpose);
    }
  }

  private int cell(int row, int column) {
    return Checks.range("row", row, 0, size.rows() - 1) * size.columns()
        + Checks.range("column", column, 0, size.columns() - 1);
  }

  private Cy308 run(Runnable work) {
    connection.run(work);
    return this;
  }

  @Override
  public String toString() {
    return connection.toString();
  }
}
