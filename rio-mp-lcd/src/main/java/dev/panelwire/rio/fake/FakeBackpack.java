package dev.panelwire.rio.fake;

import dev.panelwire.LineSettings;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.check.Checks;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A character LCD behind a serial backpack: FEh and a byte is an instruction, and any other byte is
 * data. It never replies, and has not been compared with a physical backpack. Its cable starts at
 * 9600 8N1.
 *
 * <p>Its firmware starts the LCD blank and on, keeps its own bus width whatever a function set
 * says, and waits for the LCD while up to 32 bytes queue. Its violations have these rules:
 *
 * <ul>
 *   <li>{@code overrun}, {@code baud}, {@code word-format}: a byte was lost to a full buffer or to
 *       the line's settings.
 *   <li>{@code address}: data for a DDRAM address that does not exist.
 *   <li>{@code setting}: on a SparkFun board, 7Ch and a byte that is no setting.
 * </ul>
 */
public final class FakeBackpack extends FakeDevice {
  private static final int INSTRUCTION = 0xFE;
  private static final int SETTING = 0x7C;
  private static final int NO_PREFIX = 0;
  private static final int BUFFER = 32;
  private static final List<Integer> SPARKFUN_RATES =
      List.of(2400, 4800, 9600, 14400, 19200, 38400);

  private final FakeHd44780 lcd;
  private final Controller controller;
  private final Receiver receiver;
  private final Deque<Long> takenAt = new ArrayDeque<>();
  private final long deafNanos;
  private final @Nullable SerLcd sparkFun;
  private int baud;
  private int backlightPercent = 100;
  private int prefix = NO_PREFIX;

  /** Creates a 20x4 with ROM A00. */
  public FakeBackpack() {
    this(builder());
  }

  private FakeBackpack(Builder builder) {
    super(LineSettings.of(builder.baud));
    Bench bench = new Bench(this::now, this::decoded, this::violate, this::locked);
    lcd = new FakeHd44780(bench, builder.glass);
    controller = lcd.controllers.get(0);
    receiver = new Receiver(bench, BUFFER);
    deafNanos = builder.deafNanos;
    sparkFun = builder.sparkFun ? new SerLcd(controller, lcd.size()) : null;
    baud = builder.baud;
    startLcd();
  }

  /** Starts a fake with another LCD or firmware. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the LCD. */
  public FakeHd44780 lcd() {
    return lcd;
  }

  /** Returns the backlight's brightness, 0 to 100. Only a SparkFun board can change it. */
  public int backlightPercent() {
    return locked(() -> backlightPercent);
  }

  /** Returns {@link FakeHd44780#rows()}. */
  @Override
  public List<String> rows() {
    return lcd.rows();
  }

  @Override
  public BufferedImage image() {
    return lcd.image();
  }

  @Override
  protected void receive(int value) {
    if (!receiver.hears(line(), baud) || !receiver.hasRoom(waiting())) {
      return;
    }
    takenAt.addLast(receiver.idleAt());
    int pending = prefix;
    prefix = NO_PREFIX;
    if (pending == INSTRUCTION) {
      receiver.work(sparkFun == null ? controller.instruction(value) : sparkFun.instruction(value));
      controller.eightBit = false;
    } else if (sparkFun != null && pending == SETTING) {
      setting(sparkFun, value);
    } else if (value == INSTRUCTION || (sparkFun != null && value == SETTING)) {
      prefix = value;
    } else {
      receiver.work(sparkFun == null ? controller.write(value) : sparkFun.write(value));
    }
  }

  /** Returns how many earlier bytes the firmware has yet to take. */
  private int waiting() {
    while (!takenAt.isEmpty() && takenAt.getFirst() <= now()) {
      takenAt.removeFirst();
    }
    return takenAt.size();
  }

  private void setting(SerLcd board, int value) {
    if (value >= 0x80 && value <= 0x9D) {
      backlightPercent = Math.round((value - 0x80) * 100f / 29);
      decoded("backlight " + backlightPercent + " %");
    } else if (value >= 0x0B && value <= 0x10) {
      baud = SPARKFUN_RATES.get(value - 0x0B);
      decoded("baud " + baud);
    } else if (value == 3 || value == 4) {
      board.columns = value == 3 ? 20 : 16;
      decoded(board.columns + " columns");
    } else if (value >= 5 && value <= 7) {
      board.rows = 4 >> (value - 5);
      decoded(board.rows + " rows");
    } else if (value == 9 || value == 10) {
      decoded(value == 9 ? "toggle splash screen" : "save splash screen");
    } else {
      violate(
          "setting", "7Ch is a prefix on this board, and " + Bench.hex(value) + " is no setting");
    }
  }

  @Override
  protected void linkOpened() {
    if (deafNanos > 0) {
      restartFirmware();
    }
  }

  @Override
  protected void powerOn() {
    restartFirmware();
    startLcd();
  }

  @Override
  protected long idleAt() {
    return receiver.idleAt();
  }

  private void restartFirmware() {
    prefix = NO_PREFIX;
    takenAt.clear();
    receiver.restart(deafNanos);
    if (sparkFun != null) {
      sparkFun.restart();
    }
  }

  private void startLcd() {
    controller.reset();
    controller.eightBit = false;
    controller.twoLines = lcd.glass.needsTwoLines();
    controller.displayOn = true;
  }

  /** Chooses the LCD and the firmware. */
  public static final class Builder {
    private Glass glass = Glass.DEFAULT;
    private long deafNanos;
    private boolean sparkFun;
    private int baud = 9600;

    private Builder() {}

    /** Sets 8 to 40 columns and 1, 2 or 4 rows, of at most 80 cells; by default, 20x4. */
    public Builder size(int columns, int rows) {
      Glass sized = glass.withSize(columns, rows);
      if (sized.controllers() > 1) {
        throw new IllegalArgumentException(
            "a backpack drives one controller, so size must be at most 80 cells, but was "
                + sized.size());
      }
      glass = sized;
      return this;
    }

    /** Sets the character ROM; by default, A00. */
    public Builder rom(FakeHd44780.Rom rom) {
      glass = glass.with(rom);
      return this;
    }

    /** Sets the kind of a 16x1; by default, split. */
    public Builder layout(FakeHd44780.Layout layout) {
      glass = glass.with(layout);
      return this;
    }

    /** Sets how slow the LCD is; by default, normal. */
    public Builder timing(FakeHd44780.Timing timing) {
      glass = glass.with(timing);
      return this;
    }

    /** Sets the rate to which the link must be set; by default, 9600. */
    public Builder baud(int baud) {
      this.baud = LineSettings.of(baud).baud();
      return this;
    }

    /** Loses all bytes for a time after each new link and power cycle. That is no violation. */
    public Builder deafFor(Duration time) {
      deafNanos = Checks.nanos(Checks.notNegative("time", time));
      return this;
    }

    /**
     * Makes it SparkFun's SerLCD 2. That takes 7Ch as the prefix of a setting, such as the
     * backlight or the baud rate, and 08h as a backspace. At the end of a row it goes on to the
     * next by itself.
     */
    public Builder sparkFun() {
      sparkFun = true;
      return this;
    }

    /** Returns a new fake, switched on and ready. */
    public FakeBackpack build() {
      return new FakeBackpack(this);
    }
  }
}
