package dev.panelwire.cli.device;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.Firmata;
import dev.panelwire.rio.fake.FakeBackpack;
import dev.panelwire.rio.fake.FakeHd44780;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.fake.FakeRioMpBuilder;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.lcd.Hd44780Builder;
import dev.panelwire.rio.lcd.LcdPins;
import dev.panelwire.rio.lcd.LcdRom;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** An HD44780 LCD, behind a serial backpack or a Firmata board. */
final class RioLcdDevice implements Device<Hd44780, FakeDevice> {
  private static final int ONE_CONTROLLER = 80;
  private static final int FIRMATA_BAUD = 57_600;
  private static final int UNO_PINS = 20;

  /** A link may be a port that has just opened. On a fake the wait takes no time. */
  private static final Duration BOOT_LOADER = Duration.ofMillis(2500);

  @Override
  public String name() {
    return "rio-lcd";
  }

  @Override
  public LineSettings defaultLine() {
    return LineSettings.of(9600);
  }

  @Override
  public LineSettings defaultLine(Map<String, String> choices) {
    return firmata(choices) ? LineSettings.of(FIRMATA_BAUD) : defaultLine();
  }

  @Override
  public Size defaultSize() {
    return new Size(20, 4);
  }

  @Override
  public Set<String> options() {
    return Set.of("--bridge", "--pins", "--rom");
  }

  @Override
  public FakeDevice newFake(Setup setup) {
    check(setup);
    Size size = setup.size();
    FakeHd44780.Rom rom = FakeHd44780.Rom.valueOf(rom(setup).name());
    if (!firmata(setup.choices())) {
      return FakeBackpack.builder()
          .size(size.columns(), size.rows())
          .rom(rom)
          .baud(setup.line().baud())
          .build();
    }
    List<Integer> pins = pins(setup).pins();
    boolean fitsAnUno =
        pins.stream().allMatch(pin -> pin < UNO_PINS)
            && RioParts.allPins(setup).allMatch(pin -> pin < UNO_PINS);
    FakeRioMpBuilder board =
        FakeRioMp.builder()
            .arduino(fitsAnUno ? FakeRioMp.Arduino.UNO : FakeRioMp.Arduino.MEGA)
            .noResetOnOpen() // A capture holds no pause for a restart.
            .size(size.columns(), size.rows())
            .rom(rom)
            .lcd(pins.get(0), pins.get(1), pins.get(2), pins.get(3), pins.get(4), pins.get(5));
    RioParts.wire(board, setup);
    return (pins.size() > 6 ? board.lcdSecondEnable(pins.get(6)) : board).build();
  }

  @Override
  public Function<Link, Hd44780> driver(Setup setup, Recovery recovery) {
    check(setup);
    Size size = setup.size();
    Hd44780Builder builder = Hd44780.builder().size(size.columns(), size.rows()).rom(rom(setup));
    if (!firmata(setup.choices())) {
      return builder.baud(setup.line().baud()).startUpWait(BOOT_LOADER).recovery(recovery)::open;
    }
    LcdPins pins = pins(setup);
    return link -> builder.open(Firmata.open(link, recovery), pins);
  }

  @Override
  public void close(Hd44780 driver) {
    driver.close();
  }

  @Override
  public List<Scene<Hd44780, FakeDevice>> demo(Setup setup) {
    if (setup.size().columns() < RioLcdDemo.COLUMNS) {
      throw new IllegalArgumentException(
          "the rio-lcd demo needs at least %d columns, but the size was %s"
              .formatted(RioLcdDemo.COLUMNS, setup.size()));
    }
    return RioLcdDemo.scenes();
  }

  private static void check(Setup setup) {
    Checks.eightBitsNoParity(setup.line());
    if (!firmata(setup.choices()) && setup.choices().containsKey("--pins")) {
      throw new IllegalArgumentException("--pins needs --bridge firmata");
    }
    if (firmata(setup.choices()) && setup.line().baud() != FIRMATA_BAUD) {
      throw new IllegalArgumentException(
          "baud rate must be 57600 for StandardFirmata, but was " + setup.line().baud());
    }
  }

  private static boolean firmata(Map<String, String> choices) {
    return isSecond(choices, "--bridge", "backpack", "firmata");
  }

  private static LcdRom rom(Setup setup) {
    return isSecond(setup.choices(), "--rom", "a00", "a02") ? LcdRom.A02 : LcdRom.A00;
  }

  private static boolean isSecond(
      Map<String, String> choices, String option, String usual, String second) {
    String value = choices.getOrDefault(option, usual);
    if (!value.equalsIgnoreCase(usual) && !value.equalsIgnoreCase(second)) {
      throw new IllegalArgumentException(
          "%s must be %s or %s, but was '%s'".formatted(option, usual, second, value));
    }
    return value.equalsIgnoreCase(second);
  }

  private static LcdPins pins(Setup setup) {
    boolean two = setup.size().columns() * setup.size().rows() > ONE_CONTROLLER;
    String usual = two ? "2,3,4,5,6,7,8" : "2,3,4,5,6,7";
    String text = setup.choices().getOrDefault("--pins", usual);
    if (!text.matches(" *\\d{1,3} *(, *\\d{1,3} *){" + (two ? 6 : 5) + "}")) {
      throw new IllegalArgumentException(
          "--pins must be RS,E,D4,D5,D6,D7%s, such as %s, but was '%s'"
              .formatted(two ? ",E2" : "", usual, text));
    }
    int[] n =
        Stream.of(text.split(",", -1)).map(String::strip).mapToInt(Integer::parseInt).toArray();
    LcdPins pins = LcdPins.fourBit(n[0], n[1], n[2], n[3], n[4], n[5]);
    return two ? pins.withSecondEnable(n[6]) : pins;
  }
}
