package dev.panelwire.cy308;

import dev.panelwire.Bitmap;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.driver.Planned;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.text.Unicode;
import java.time.Duration;
import java.util.Arrays;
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
  private final Session session;
  private final Startup startup;
  private final Sign sign;
  private final TextMap text;
  private final Size size;

  /** Where {@link #print} writes next, or -1 if it is to start on a cleared display. */
  private int cursor;

  private Cy308(Session session, Startup startup) {
    this.session = session;
    this.startup = startup;
    sign = new Sign(session);
    text = sign.characters.text;
    size = session.options.size();
  }

  /** Gets in step with the chip, asks it what the options leave open, and blanks the display. */
  static Cy308 start(Session session) {
    Startup startup = new Startup(session);
    session.displayMode = firstDisplayMode(session.options);
    startup.synchronise();
    if (startup.answers()) {
      session.options = ModuleCheck.run(session, startup.widthAtOpening());
      startup.selectAddressing();
    }
    Cy308 driver = new Cy308(session, startup);
    session.recovery = driver::restore;
    boolean binary = session.options.binary() && !session.onNetwork; // Any argument could be 0Dh.
    int operatingMode = session.heardByUs(binary ? 0 : OperatingMode.ASCII_FORMAT.mask);
    driver.sign.repaint(firstDisplayMode(session.options), operatingMode, false);
    if (startup.answers()) {
      session.findByteOrder();
      session.readings.findClearBit();
    }
    return driver;
  }

  private static int firstDisplayMode(Cy308Options options) {
    return DisplayMode.SAVE_DISPLAY.mask
        | (options.encoded() ? DisplayMode.ENCODED_ADDRESSING.mask : 0);
  }

  void restore() {
    int displayMode = session.displayMode;
    int operatingMode = session.operatingMode;
    try {
      boolean intact = startup.synchronise();
      sign.repaint(displayMode, operatingMode, intact);
    } finally {
      session.displayMode = displayMode; // If this too is cut short, the next try wants the same.
      session.operatingMode = operatingMode;
    }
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

  /**
   * Replaces all that is shown by the cheapest update, which may move the buffer's window, and
   * stops a clock or marquee.
   */
  @Override
  public Cy308 show(String text) {
    return update(text, Planner.Flicker.ALLOWED);
  }

  private Cy308 update(String text, Planner.Flicker flicker) {
    return run(
        () -> {
          int[] frame = new int[sign.cells.width];
          Arrays.fill(frame, ' ');
          List<int[]> lines = this.text.encodeScreen(text, size);
          int end = 0;
          for (int row = 0; row < lines.size(); row++) {
            System.arraycopy(lines.get(row), 0, frame, row * size.columns(), lines.get(row).length);
            end = row * size.columns() + lines.get(row).length;
          }
          sign.show(frame, flicker);
          cursor = end;
        });
  }

  /**
   * {@inheritDoc} This stops a marquee.
   *
   * @throws IllegalStateException if the clock is in that cell
   */
  @Override
  public Cy308 write(int row, int column, String text) {
    int cell = cell(row, column);
    return run(() -> writeAt(cell, this.text.encode(text, size.columns() - column)));
  }

  private void writeAt(int cell, int[] codes) {
    sign.write(cell, codes);
    sign.stopMarquee();
    cursor = cell + codes.length;
  }

  /** Blanks the display, and stops a clock, a marquee and any flashing. */
  @Override
  public Cy308 clear() {
    return run(
        () -> {
          sign.clear();
          cursor = 0;
        });
  }

  /**
   * Writes after the last text, as the chip does by itself: a line stays up after its line end, and
   * is cleared by the next character, as a marquee is. What passes the last cell is clipped.
   */
  public Cy308 print(String text) {
    return run(
        () -> {
          List<int[]> lines = Unicode.lines(text).stream().map(this.text::encode).toList();
          int width = sign.cells.width;
          int home = Math.min(width, Math.max(0, sign.home() - sign.cells.offset()));
          int[] lengths = new int[lines.size()];
          for (int i = 0; i < lengths.length; i++) {
            int room = width - (i == 0 ? Math.max(home, cursor) : home);
            lengths[i] = this.text.fit(lines.get(i).length, room, "columns");
            sign.characters.requireSlots(lines.get(i), room);
          }
          for (int i = 0; i < lengths.length; i++) {
            cursor = i > 0 ? -1 : cursor;
            if (lengths[i] > 0 && cursor < 0) {
              int[] line = Arrays.copyOf(lines.get(i), width - home);
              Arrays.fill(line, lengths[i], line.length, ' ');
              writeAt(home, line);
              cursor = home + lengths[i];
            } else if (lengths[i] > 0) {
              writeAt(Math.max(home, cursor), Arrays.copyOf(lines.get(i), lengths[i]));
            }
          }
        });
  }

  /** Blanks the last character written, and steps back over it. */
  public Cy308 backspace() {
    return run(
        () -> {
          int cell = sign.cells.offset() + cursor - 1;
          if (cursor > 0 && cell >= sign.home()) {
            if (!sign.cells.backspaceOver(cell)) {
              sign.write(cursor - 1, new int[] {' '});
            }
            cursor--;
          }
        });
  }

  /**
   * Slides text of any length through the display, over and over, a character each step. It runs in
   * the background, beside the clock if that is on, until other text is written.
   */
  public Cy308 marquee(String text, Duration step) {
    long nanos = Checks.nanos(Checks.positive("step", step));
    return run(
        () -> {
          int[] codes = this.text.encode(String.join(" ", Unicode.lines(text)));
          if (sign.home() >= sign.cells.width) {
            throw new IllegalStateException("the clock leaves no room for a marquee");
          }
          sign.characters.requireSlots(codes, sign.cells.width - sign.home());
          sign.stopMarquee();
          cursor = -1;
          sign.cells.scrollTo(0);
          Marquee marquee = new Marquee(sign, codes, nanos);
          sign.marquee = marquee;
          marquee.step();
        });
  }

  /** Stops a marquee where it is. */
  public Cy308 stopMarquee() {
    return run(sign::stopMarquee);
  }

  /**
   * Returns the scroll buffer.
   *
   * @throws IllegalStateException if the display is longer than the buffer
   */
  public ScrollBuffer buffer() {
    sign.cells.requireBuffer("the scroll buffer");
    return new ScrollBuffer(sign);
  }

  /** Returns the clock, with its gate and alarm pins. */
  public Cy308Clock clock() {
    return new Cy308Clock(sign);
  }

  /** Returns whether the chip answered when it was opened, so that queries can work. */
  public boolean answers() {
    return session.call(startup::answers);
  }

  /** Returns the modules' type: as given to the builder, or else as found while opening. */
  public ModuleType moduleType() {
    return session.options.type();
  }

  /** Returns the chip's registers. */
  public Cy308Registers registers() {
    return new Cy308Registers(sign);
  }

  /** Generic modules have no abilities, and only the HDSP-211x has glyphs. */
  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    boolean able = type == Glyphs.class ? sign.characters.hasGlyphs() : sign.attributes.exist();
    return Planned.of(this::update, text, session.channel.clock())
        .or(type, able ? TextDisplay.super.ability(type) : Optional.empty());
  }

  @Override
  public Cy308 brightness(double fraction) {
    sign.attributes.require("brightness control");
    Checks.fraction("brightness", fraction);
    return run(() -> sign.attributes.brightness(fraction));
  }

  @Override
  public Cy308 blink(boolean on) {
    sign.attributes.require("blink");
    return run(() -> sign.attributes.blink(on));
  }

  /** Starts or stops the flashing of some cells of a row, whatever is written in them. */
  public Cy308 flash(int row, int column, int length, boolean on) {
    sign.attributes.require("flash");
    int cell = cell(row, column);
    Checks.range("length", length, 0, size.columns() - column);
    return run(() -> sign.flash(cell, cell + length, on));
  }

  @Override
  public int glyphSlots() {
    return sign.characters.hasGlyphs() ? Characters.GLYPH_SLOTS : 0;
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
    if (!sign.characters.hasGlyphs()) {
      throw new IllegalStateException(session.options.type() + " modules have no custom glyphs");
    }
    return run(() -> sign.characters.glyphs.define(codePoint, picture));
  }

  /** Sends the setup and the text again, which heals the display after noise or a power cut. */
  public Cy308 repaint() {
    return run(this::restore);
  }

  /** Has the chip pause for 1 ms to 65.535 s. This returns at once; the next call waits. */
  public Cy308 delay(Duration time) {
    long millis = Checks.nanos(Checks.positive("delay", time)) / 1_000_000;
    Cy308Command command = new Cy308Command.Delay((int) Math.min(millis, Integer.MAX_VALUE));
    return run(() -> session.emit(command));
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
    return run(() -> retune(new Cy308Command.BaudRate(listed ? baud : 0), baud));
  }

  private void retune(Cy308Command.BaudRate command, int baud) {
    LineSettings old = session.channel.settings();
    session.channel.configure(old.withBaud(baud)); // If the port refuses, the chip must not move.
    session.channel.configure(old);
    session.emit(command);
    session.channel.pacer().awaitIdle();
    session.channel.configure(old.withBaud(baud));
    if (command.baud() == 0) {
      startup.sendCarriageReturns();
    }
  }

  /**
   * Sends any command of the manual, paced and in the format in use. The link follows a change of
   * baud rate. A query's reply is awaited and dropped; {@link #registers()} gives its value. The
   * driver does not remember raw text, so its other methods may write over it.
   */
  public Cy308 send(Cy308Command command) {
    Objects.requireNonNull(command, "command");
    return run(
        () -> {
          RawCommands.check(command, session);
          session.channel.requireUp();
          if (command instanceof Cy308Command.BaudRate c) {
            retune(c, c.baud() == 0 ? session.channel.settings().baud() : c.baud());
          } else if (command instanceof Cy308Command.Query c) {
            session.ask(c);
          } else if (command instanceof Cy308Command.ClockQuery c) {
            session.askClock(c.length());
          } else {
            sign.sendRaw(command);
          }
        });
  }

  /**
   * Stops a marquee, waits out a delay, returns the chip to ASCII format, and closes the link. The
   * text stays, and the clock runs on.
   */
  @Override
  public void close() {
    session.channel.close(
        () ->
            session.run(
                () -> {
                  session.setOperatingMode(session.operatingMode | OperatingMode.ASCII_FORMAT.mask);
                  session.channel.pacer().awaitIdle();
                }));
  }

  private int cell(int row, int column) {
    return Checks.range("row", row, 0, size.rows() - 1) * size.columns()
        + Checks.range("column", column, 0, size.columns() - 1);
  }

  private Cy308 run(Runnable work) {
    session.run(work);
    return this;
  }

  @Override
  public String toString() {
    return session.channel.toString();
  }
}
