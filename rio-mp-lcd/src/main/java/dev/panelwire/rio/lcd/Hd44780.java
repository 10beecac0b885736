package dev.panelwire.rio.lcd;

import dev.panelwire.Bitmap;
import dev.panelwire.Link;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.lcd.internal.lifecycle.LcdPart;
import dev.panelwire.rio.lcd.internal.planning.Approach;
import dev.panelwire.rio.lcd.internal.state.Characters;
import dev.panelwire.rio.lcd.internal.state.Cursor;
import dev.panelwire.rio.lcd.internal.state.Layout;
import dev.panelwire.rio.lcd.internal.state.WantedState;
import dev.panelwire.rio.lcd.internal.state.WantedText;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.rio.protocol.lcd.EntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.CursorHome;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetCgramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetEntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ShiftCursor;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ShiftDisplay;
import java.util.Objects;
import java.util.Optional;

/**
 * A character LCD with an HD44780 or a compatible controller.
 *
 * <pre>{@code
 * try (Hd44780 lcd = Hd44780.open("/dev/ttyUSB0")) {
 *   lcd.show("Boiler 71 °C\nPump on");
 * }
 * }</pre>
 *
 * <p>Opening blanks the display, and closing leaves it as it is. Rows and columns are those of the
 * glass, however the display is shifted. The driver is thread-safe, and each call is atomic.
 */
public final class Hd44780 implements TextDisplay, TextDisplay.Glyphs, AutoCloseable {
  private final LcdPart part;
  private final Connection connection;
  private final Layout layout;
  private final WantedText page;
  private final Cursor cursor;
  private final Characters characters;

  Hd44780(LcdPart part) {
    this.part = part;
    connection = part.connection();
    layout = part.layout();
    WantedState wanted = part.wanted();
    page = wanted.text();
    cursor = wanted.cursor();
    characters = wanted.characters();
  }

  /** Opens a 20x4 through a serial backpack at 9600 baud, and gives it 2.5 s to start. */
  public static Hd44780 open(String port) {
    return builder().open(port);
  }

  /** Opens a 20x4 through a serial backpack on a link, such as a fake's. */
  public static Hd44780 open(Link link) {
    return builder().open(link);
  }

  /** Returns a builder, for any other setup. */
  public static Hd44780Builder builder() {
    return new Hd44780Builder();
  }

  @Override
  public Size size() {
    return layout.size();
  }

  /**
   * {@inheritDoc} The cheapest update is sent. It may clear or shift the display, unless you have
   * shifted, streamed or sent an instruction since the last {@link #clear}. The cursor goes to the
   * end of the text.
   */
  @Override
  public Hd44780 show(String text) {
    return update(text, Flicker.ALLOWED);
  }

  private Hd44780 update(String text, Flicker flicker) {
    part.change(
        flicker == Flicker.ALLOWED ? Approach.CHEAPEST : Approach.STEADY, () -> page.show(text));
    return this;
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return ScreenSupport.of(connection, this::update, characters::width, characters::has)
        .or(type, TextDisplay.super.ability(type));
  }

  /** {@inheritDoc} The cursor goes to the end of the text. */
  @Override
  public Hd44780 write(int row, int column, String text) {
    checkCell(row, column);
    return run(() -> page.write(row, column, text));
  }

  /** Blanks all display memory, undoes any shift, and puts the cursor at the top left. */
  @Override
  public Hd44780 clear() {
    part.change(Approach.CLEAR_FIRST, page::clear);
    return this;
  }

  /**
   * Writes at the cursor, as a terminal does. LF starts the next row, CR returns to the start of
   * this one, and text below the last row scrolls the others up.
   */
  public Hd44780 print(String text) {
    return run(() -> page.print(text));
  }

  /** Prints the text and a line end. */
  public Hd44780 println(String text) {
    return print(text.concat("\n"));
  }

  /** Says what {@link #print} does at the end of a row; at first it wraps. */
  public Hd44780 lineWrap(LineWrap wrap) {
    return run(() -> page.setWrap(Objects.requireNonNull(wrap, "wrap")));
  }

  /** Puts the cursor in a cell. */
  public Hd44780 cursor(int row, int column) {
    checkCell(row, column);
    return run(() -> cursor.moveTo(row, column));
  }

  /** Undoes any shift, and puts the cursor at the top left. */
  public Hd44780 home() {
    return send(new CursorHome());
  }

  /** Sets how the cursor looks; at first it is hidden. */
  public Hd44780 cursor(CursorStyle style) {
    return run(() -> cursor.setStyle(Objects.requireNonNull(style, "style")));
  }

  /** Hides the display. It keeps its text, and takes more. */
  public Hd44780 displayOff() {
    return run(() -> cursor.setDisplayOn(false));
  }

  /** Shows the display again. */
  public Hd44780 displayOn() {
    return run(() -> cursor.setDisplayOn(true));
  }

  /** Moves the cursor through display memory, perhaps out of sight, by 0 to 80 cells. */
  public Hd44780 shiftCursor(Direction direction, int cells) {
    return repeat(new ShiftCursor(direction), cells);
  }

  /**
   * Moves all text by 0 to 80 cells. Each line of memory is a ring of 40, or a single line one of
   * 80. With four rows on one controller, rows 0 and 2 are one line, and rows 1 and 3 the other.
   */
  public Hd44780 shiftDisplay(Direction direction, int cells) {
    return repeat(new ShiftDisplay(direction), cells);
  }

  /** Sets the entry mode for {@link #stream} and {@link #send}. Other methods ignore it. */
  public Hd44780 entryMode(EntryMode mode) {
    return send(new SetEntryMode(mode));
  }

  /**
   * Writes one line of text at the cursor, as the controller does by itself: in the entry mode,
   * unclipped, and on through the memory that is out of sight.
   */
  public Hd44780 stream(String text) {
    part.stream(text);
    return this;
  }

  /**
   * Sends one instruction, and keeps track of what it does. Of two controllers, the one with the
   * cursor gets what concerns the cursor and its data, and both get the rest.
   *
   * @throws IllegalArgumentException for an address with no memory, data that the backpack would
   *     take as a command, or a function set other than the one that the module was opened with
   */
  public Hd44780 send(LcdInstruction instruction) {
    return repeat(Objects.requireNonNull(instruction, "instruction"), 1);
  }

  /**
   * Reads the busy flag and the address counter of the controller that has the cursor.
   *
   * @throws IllegalStateException unless R/W is wired
   */
  public LcdStatus readStatus() {
    return part.readStatus();
  }

  /**
   * Reads 1 to 80 character codes from the controller that has the cursor. The cursor stays.
   *
   * @throws IllegalStateException unless R/W is wired
   */
  public byte[] readDdram(int address, int count) {
    SetDdramAddress first = new SetDdramAddress(address);
    Checks.range("count", count, 1, Layout.MEMORY);
    layout.index(address);
    return part.read(first, count);
  }

  /**
   * Reads glyph rows, up to address 63.
   *
   * @throws IllegalStateException unless R/W is wired
   */
  public byte[] readCgram(int address, int count) {
    SetCgramAddress first = new SetCgramAddress(address);
    Checks.range("count", count, 1, Layout.GLYPH_MEMORY - address);
    return part.read(first, count);
  }

  /** Initialises the module and sends all that it should hold, as after a loss of power. */
  public Hd44780 repaint() {
    part.reinitialise();
    return this;
  }

  @Override
  public int glyphSlots() {
    return layout.glyphSlots();
  }

  @Override
  public int glyphWidth() {
    return Layout.GLYPH_WIDTH;
  }

  /** Returns 8, or 11 with the tall font. The cursor's line shares the last row. */
  @Override
  public int glyphHeight() {
    return layout.fontHeight() + 1;
  }

  @Override
  public Hd44780 defineGlyph(int codePoint, Bitmap picture) {
    return run(() -> characters.define(codePoint, picture));
  }

  /** Waits for the last instruction, and closes the link or the pins. The text stays. */
  @Override
  public void close() {
    connection.close();
  }

  @Override
  public String toString() {
    return connection.toString();
  }

  private void checkCell(int row, int column) {
    Checks.range("row", row, 0, size().rows() - 1);
    Checks.range("column", column, 0, size().columns() - 1);
  }

  private Hd44780 repeat(LcdInstruction instruction, int times) {
    Checks.range("cells", times, 0, Layout.MEMORY);
    part.send(instruction, times);
    return this;
  }

  private Hd44780 run(Runnable change) {
    part.change(Approach.IN_PLACE, change);
    return this;
  }
}
