package dev.panelwire.rio.lcd;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Links;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.driver.Channel;
import dev.panelwire.driver.Restorer.Occasion;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Options for opening an {@link Hd44780}. Start at {@link Hd44780#builder()}. */
public final class Hd44780Builder {
  private static final LineSettings DEFAULT_LINE = LineSettings.of(9600);
  private static final Duration BOOT_LOADER = Duration.ofMillis(2500);

  private Size size = new Size(20, 4);
  private LcdRom rom = LcdRom.A00;
  private LcdFont font = LcdFont.DOTS_5X7;
  private LcdTiming timing = LcdTiming.STANDARD;
  private UnaryOperator<LineSettings> baud = line -> line;
  private @Nullable Duration startUpWait;
  private Recovery recovery = Recovery.none();
  private boolean linear;
  private boolean busyFlag;
  private boolean sparkFun;
  private boolean strict;

  Hd44780Builder() {}

  /**
   * Sets the size: 8 to 40 columns, and 1, 2 or 4 rows. The default is 20x4. More than 80 cells are
   * two controllers, and need {@link LcdPins#withSecondEnable}.
   */
  public Hd44780Builder size(int columns, int rows) {
    Checks.range("columns", columns, 8, 40);
    if (rows != 1 && rows != 2 && rows != 4) {
      throw new IllegalArgumentException("rows must be 1, 2 or 4, but was " + rows);
    }
    size = new Size(columns, rows);
    return this;
  }

  /** Says that a 16x1 is the rarer kind, with addresses 00h to 0Fh. Most go from 07h to 40h. */
  public Hd44780Builder linear16x1() {
    linear = true;
    return this;
  }

  /** Says which characters are built in; the default is A00. */
  public Hd44780Builder rom(LcdRom rom) {
    this.rom = Objects.requireNonNull(rom, "rom");
    return this;
  }

  /** Sets the font; the default is 5x7. */
  public Hd44780Builder font(LcdFont font) {
    this.font = Objects.requireNonNull(font, "font");
    return this;
  }

  /** Sets how long instructions take. Try {@link LcdTiming#SLOW} if characters go missing. */
  public Hd44780Builder timing(LcdTiming timing) {
    this.timing = Objects.requireNonNull(timing, "timing");
    return this;
  }

  /**
   * Reads the busy flag instead of timing each instruction. It needs {@link LcdPins#withReadWrite},
   * and is quicker only where pins are quick to read, which over Firmata they are not.
   */
  public Hd44780Builder busyFlag() {
    busyFlag = true;
    return this;
  }

  /**
   * Says that the backpack is SparkFun's PIC-based SerLCD 2, whose second prefix, backspace and own
   * line wrap the driver must work round.
   */
  public Hd44780Builder sparkFun() {
    sparkFun = true;
    return this;
  }

  /** Sets a backpack's baud rate, 300 to 115,200; a port opens at 9600 otherwise. */
  public Hd44780Builder baud(int baud) {
    Checks.range("baud rate", baud, 300, 115_200);
    this.baud = line -> line.withBaud(baud);
    return this;
  }

  /**
   * Sets how long to wait before the first byte. A backpack built on an Arduino restarts when its
   * port opens, so the default is 2.5 s for {@link #open(String)}. Otherwise it is zero.
   */
  public Hd44780Builder startUpWait(Duration time) {
    startUpWait = Duration.ofNanos(Checks.nanos(Checks.notNegative("start-up wait", time)));
    return this;
  }

  /** Refuses text that does not fit or that the module cannot show, instead of adapting it. */
  public Hd44780Builder strict() {
    strict = true;
    return this;
  }

  /**
   * Sets what happens after a loss. On pins only the refresh period counts: give the rest to the
   * bridge, and the LCD follows its recoveries and refreshes.
   */
  public Hd44780Builder recovery(Recovery recovery) {
    this.recovery = Objects.requireNonNull(recovery, "recovery");
    return this;
  }

  /** Opens a backpack on a port, such as {@code /dev/ttyUSB0} or {@code COM3}, and blanks it. */
  public Hd44780 open(String port) {
    Layout layout = backpackLayout();
    return openBackpack(Links.open(port, baud.apply(DEFAULT_LINE)), layout, BOOT_LOADER);
  }

  /**
   * Takes over a link to a backpack, which keeps any settings not given here, and blanks it. If
   * that fails, the link is closed.
   */
  public Hd44780 open(Link link) {
    return openBackpack(link, Checks.orClose(link, this::backpackLayout), Duration.ZERO);
  }

  /**
   * Takes over a bridge's pins, and initialises the module from whatever state it is in. If that
   * fails, the pins are closed.
   *
   * @throws IllegalArgumentException if the bridge lacks a pin, or the options need another
   */
  public Hd44780 open(Pins pins, LcdPins wiring) {
    Objects.requireNonNull(pins, "pins");
    Objects.requireNonNull(wiring, "wiring");
    Channel channel = new Channel(Hd44780.class, new PinsAsLink(pins), DEFAULT_LINE);
    PinBus bus = new PinBus(channel, pins, wiring, timing, busyFlag);
    Hd44780 lcd =
        start(
            channel,
            bus,
            Duration.ZERO,
            () -> {
              Layout layout = layout();
              if (wiring.enables.size() != layout.controllers()) {
                throw new IllegalArgumentException(
                    "a %s needs %s, but the pins were %s"
                        .formatted(
                            size, layout.controllers() == 2 ? "a second E" : "one E", wiring));
              }
              if (busyFlag && wiring.readWrite.isEmpty()) {
                throw new IllegalArgumentException(
                    "the busy flag needs R/W, but the pins were " + wiring);
              }
              bus.checkWiring();
              return layout;
            });
    Recovery none = Recovery.none();
    channel.recoverBy(
        recovery.refreshPeriod().map(none::refreshEvery).orElse(none), occasion -> lcd.refresh());
    pins.watch(lcd::refresh);
    return lcd;
  }

  private Hd44780 openBackpack(Link link, Layout layout, Duration usualWait) {
    Channel channel = new Channel(Hd44780.class, link, DEFAULT_LINE);
    Duration wait = Objects.requireNonNullElse(startUpWait, usualWait);
    Hd44780 lcd =
        start(
            channel,
            sparkFun ? new SparkFunBus(channel, timing, layout) : new BackpackBus(channel, timing),
            usualWait,
            () -> {
              LineSettings line = baud.apply(channel.settings());
              Checks.eightBitsNoParity(line);
              channel.configure(line);
              channel.listen(bytes -> {}); // To hear of a loss at once.
              return layout;
            });
    channel.recoverBy(
        recovery,
        occasion -> {
          if (occasion == Occasion.RECONNECTED) {
            channel.clock().sleep(wait);
            lcd.repaint();
          } else {
            lcd.refresh();
          }
        });
    return lcd;
  }

  private Hd44780 start(Channel channel, Bus bus, Duration usualWait, Supplier<Layout> prepare) {
    Hd44780[] driver = new Hd44780[1];
    channel.open(
        () -> {
          Session session = new Session(channel, bus, prepare.get(), font);
          channel.clock().sleep(Objects.requireNonNullElse(startUpWait, usualWait));
          driver[0] = new Hd44780(session, new Characters(session, rom, font, strict)).repaint();
        });
    return driver[0];
  }

  private Layout backpackLayout() {
    Layout layout = layout();
    if (layout.controllers() > 1) {
      throw new IllegalArgumentException(
          "a backpack drives one controller, of at most 80 cells, but the size was " + size);
    }
    if (busyFlag) {
      throw new IllegalArgumentException("a backpack cannot read the busy flag");
    }
    return layout;
  }

  private Layout layout() {
    boolean oneLine = size.rows() == 1 && (linear || size.columns() != 16);
    if (font == LcdFont.DOTS_5X10 && !oneLine) {
      throw new IllegalArgumentException(
          "the 5x10 font needs one row, and on a 16x1 the linear kind, but the size was " + size);
    }
    return new Layout(size, oneLine ? 1 : 2);
  }

  /** Gives a channel the pins' clock, name and closing. No byte goes this way. */
  private record PinsAsLink(Pins pins) implements Link {
    @Override
    public void write(byte[] bytes) {
      throw new UnsupportedOperationException("pins take no bytes");
    }

    @Override
    public Clock clock() {
      return pins.clock();
    }

    @Override
    public void close() {
      pins.close();
    }

    @Override
    public String toString() {
      return pins.toString();
    }
  }
}
