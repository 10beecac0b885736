package dev.panelwire.rio.lcd;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.ConnectionBuilder;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.lcd.internal.lifecycle.LcdPart;
import dev.panelwire.rio.lcd.internal.state.Layout;
import dev.panelwire.rio.lcd.internal.state.WantedState;
import dev.panelwire.rio.lcd.internal.wire.BackpackBridge;
import dev.panelwire.rio.lcd.internal.wire.Bridge;
import dev.panelwire.rio.lcd.internal.wire.Delays;
import dev.panelwire.rio.lcd.internal.wire.PinBridge;
import dev.panelwire.rio.lcd.internal.wire.PinWiring;
import dev.panelwire.rio.lcd.internal.wire.PinsLink;
import dev.panelwire.rio.lcd.internal.wire.SparkFunBridge;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.Objects;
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
    backpackLayout(); // Refuses the options before the port is touched.
    return new Hd44780(toBackpack().open(port, connection -> onBackpack(connection, BOOT_LOADER)));
  }

  /**
   * Takes over a link to a backpack, which keeps any settings not given here, and blanks it. If
   * that fails, the link is closed.
   */
  public Hd44780 open(Link link) {
    return new Hd44780(
        toBackpack().open(link, connection -> onBackpack(connection, Duration.ZERO)));
  }

  /**
   * Takes over a bridge's pins, and initialises the module from whatever state it is in. If that
   * fails, the pins are closed. On pins that are {@linkplain Pins#isDown down} it returns at once,
   * and the module is initialised when they come up.
   *
   * @throws IllegalArgumentException if the bridge lacks a pin, or the options need another
   */
  public Hd44780 open(Pins pins, LcdPins wiring) {
    Objects.requireNonNull(pins, "pins");
    Objects.requireNonNull(wiring, "wiring");
    Recovery none = Recovery.none();
    return new Hd44780(
        Connection.builder(Hd44780.class, DEFAULT_LINE)
            .recovery(recovery.refreshPeriod().map(none::refreshEvery).orElse(none))
            .open(new PinsLink(pins), connection -> onPins(connection, pins, wiring.wiring())));
  }

  private ConnectionBuilder toBackpack() {
    return Connection.builder(Hd44780.class, DEFAULT_LINE)
        .recovery(recovery)
        .line(
            present -> {
              LineSettings line = baud.apply(present);
              Checks.eightBitsNoParity(line);
              return line;
            });
  }

  private LcdPart onBackpack(Connection connection, Duration usualWait) {
    Layout layout = backpackLayout();
    Bridge bridge =
        sparkFun
            ? new SparkFunBridge(connection, delays(), layout)
            : new BackpackBridge(connection, delays());
    return part(connection, bridge, layout, usualWait);
  }

  private LcdPart onPins(Connection connection, Pins pins, PinWiring wiring) {
    Layout layout = layout();
    if (wiring.enables().size() != layout.controllers()) {
      throw new IllegalArgumentException(
          "a %s needs %s, but the pins were %s"
              .formatted(size, layout.controllers() == 2 ? "a second E" : "one E", wiring));
    }
    if (busyFlag && wiring.readWrite().isEmpty()) {
      throw new IllegalArgumentException("the busy flag needs R/W, but the pins were " + wiring);
    }
    Bridge bridge = new PinBridge(connection, pins, wiring, delays(), busyFlag);
    return part(connection, bridge, layout, Duration.ZERO);
  }

  private LcdPart part(Connection connection, Bridge bridge, Layout layout, Duration usualWait) {
    WantedState wanted = WantedState.blank(layout, rom, bridge::carries, strict);
    Duration wait = Objects.requireNonNullElse(startUpWait, usualWait);
    return new LcdPart(connection, bridge, layout, wanted, wait);
  }

  private Delays delays() {
    return switch (timing) {
      case STANDARD -> new Delays(60_000, 2_200_000);
      case SLOW -> new Delays(130_000, 5_000_000);
    };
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
    return new Layout(size, oneLine ? 1 : 2, font == LcdFont.DOTS_5X10 ? 10 : 7);
  }
}
