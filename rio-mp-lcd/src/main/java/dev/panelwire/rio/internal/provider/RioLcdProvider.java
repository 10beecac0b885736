package dev.panelwire.rio.internal.provider;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.driver.DemoScene;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.fake.Controls;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.probe.Experiments;
import dev.panelwire.internal.probe.Probe;
import dev.panelwire.internal.provider.BuiltInProvider;
import dev.panelwire.internal.provider.KeypadLabels;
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
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** An HD44780 LCD, behind a serial backpack or a Firmata board. */
public final class RioLcdProvider implements BuiltInProvider<Hd44780, FakeDevice>, Experiments {
  private static final int ONE_CONTROLLER = 80;
  private static final int FIRMATA_BAUD = 57_600;
  private static final int UNO_PINS = 20;
  private static final String PARTS_NEED_FIRMATA = "--wire needs rio-lcd with --bridge firmata";

  private static final DeviceOption BRIDGE =
      DeviceOption.value("bridge", "KIND", "backpack or firmata.");
  private static final DeviceOption PINS =
      DeviceOption.value(
          "pins", "RS,E,D4,D5,D6,D7", "The Firmata board's pins; a 40x4's second E comes last.");
  private static final DeviceOption ROM = DeviceOption.value("rom", "ROM", "a00 or a02.");

  /** A link may be a port that has just opened. On a fake the wait takes no time. */
  private static final Duration BOOT_LOADER = Duration.ofMillis(2500);

  /** Called by the service loader. */
  public RioLcdProvider() {}

  @Override
  public String name() {
    return "rio-lcd";
  }

  @Override
  public int rank() {
    return 5;
  }

  @Override
  public LineSettings line() {
    return LineSettings.of(9600);
  }

  @Override
  public LineSettings line(DeviceSetup setup) {
    return firmata(setup) ? LineSettings.of(FIRMATA_BAUD) : line();
  }

  @Override
  public Size size() {
    return new Size(20, 4);
  }

  @Override
  public List<DeviceOption> options() {
    return List.of(BRIDGE, PINS, ROM);
  }

  @Override
  public FakeDevice fake(DeviceSetup setup) {
    check(setup);
    Size size = setup.size();
    FakeHd44780.Rom rom = FakeHd44780.Rom.valueOf(rom(setup).name());
    if (!firmata(setup)) {
      return FakeBackpack.builder()
          .size(size.columns(), size.rows())
          .rom(rom)
          .baud(setup.line().baud())
          .build();
    }
    List<Integer> pins = pins(setup).pins();
    RioParts parts = new RioParts(setup);
    boolean fitsAnUno =
        pins.stream().allMatch(pin -> pin < UNO_PINS)
            && parts.allPins().allMatch(pin -> pin < UNO_PINS);
    FakeRioMpBuilder board =
        FakeRioMp.builder()
            .arduino(fitsAnUno ? FakeRioMp.Arduino.UNO : FakeRioMp.Arduino.MEGA)
            .noResetOnOpen() // A capture holds no pause for a restart.
            .size(size.columns(), size.rows())
            .rom(rom)
            .lcd(pins.get(0), pins.get(1), pins.get(2), pins.get(3), pins.get(4), pins.get(5));
    parts.wire(board);
    return (pins.size() > 6 ? board.lcdSecondEnable(pins.get(6)) : board).build();
  }

  @Override
  public Function<Link, Hd44780> opener(DeviceSetup setup, Recovery recovery) {
    check(setup);
    Size size = setup.size();
    Hd44780Builder builder = Hd44780.builder().size(size.columns(), size.rows()).rom(rom(setup));
    if (!firmata(setup)) {
      if (size.columns() * size.rows() > ONE_CONTROLLER) {
        throw new IllegalArgumentException(
            "a backpack drives one controller, so size must be at most 80 cells, but was " + size);
      }
      return builder.baud(setup.line().baud()).startUpWait(BOOT_LOADER).recovery(recovery)::open;
    }
    LcdPins pins = pins(setup);
    return link -> builder.open(Firmata.open(link, recovery), pins);
  }

  @Override
  public List<CommandOption> commandOptions() {
    return List.of(
        new CommandOption("emulate", RioParts.OPTION, other -> PARTS_NEED_FIRMATA),
        KeypadLabels.OPTION);
  }

  @Override
  public void probe(Probe.Run run) {
    run.withDriver(
        lcd -> {
          RioLcdPatterns.show(lcd, rom(run.setup()) == LcdRom.A02, run.report());
          lcd.clear();
        });
    run.report().finish("Hd44780.builder()", "");
  }

  @Override
  public Optional<FakeKeyboard> keyboard(FakeDevice fake, DeviceSetup setup) {
    return fake instanceof FakeRioMp board ? new RioParts(setup).keyboard(board) : Optional.empty();
  }

  @Override
  public Optional<Controls> controls(FakeDevice fake) {
    return fake instanceof FakeRioMp board ? Optional.of(RioControls.of(board)) : Optional.empty();
  }

  @Override
  public List<DemoScene<Hd44780, FakeDevice>> demo(DeviceSetup setup) {
    if (setup.size().columns() < RioLcdDemo.COLUMNS) {
      throw new IllegalArgumentException(
          "the rio-lcd demo needs at least %d columns, but the size was %s"
              .formatted(RioLcdDemo.COLUMNS, setup.size()));
    }
    return RioLcdDemo.scenes();
  }

  private static void check(DeviceSetup setup) {
    Checks.eightBitsNoParity(setup.line());
    if (!firmata(setup) && setup.has(PINS)) {
      throw new IllegalArgumentException(
          setup.nameOf(PINS) + " needs " + setup.nameOf(BRIDGE) + " firmata");
    }
    if (!firmata(setup) && setup.has(RioParts.OPTION)) {
      throw new IllegalArgumentException(PARTS_NEED_FIRMATA);
    }
    if (!firmata(setup) && setup.has(KeypadLabels.OPTION.option())) {
      throw new IllegalArgumentException(RioParts.LABELS_NEED_KEYPAD);
    }
    if (firmata(setup) && setup.line().baud() != FIRMATA_BAUD) {
      throw new IllegalArgumentException(
          "baud rate must be 57600 for StandardFirmata, but was " + setup.line().baud());
    }
  }

  private static boolean firmata(DeviceSetup setup) {
    return isSecond(setup, BRIDGE, "backpack", "firmata");
  }

  private static LcdRom rom(DeviceSetup setup) {
    return isSecond(setup, ROM, "a00", "a02") ? LcdRom.A02 : LcdRom.A00;
  }

  private static boolean isSecond(
      DeviceSetup setup, DeviceOption option, String usual, String second) {
    String value = setup.value(option).orElse(usual);
    if (!value.equalsIgnoreCase(usual) && !value.equalsIgnoreCase(second)) {
      throw new IllegalArgumentException(
          "%s must be %s or %s, but was '%s'"
              .formatted(setup.nameOf(option), usual, second, value));
    }
    return value.equalsIgnoreCase(second);
  }

  private static LcdPins pins(DeviceSetup setup) {
    boolean two = setup.size().columns() * setup.size().rows() > ONE_CONTROLLER;
    String usual = two ? "2,3,4,5,6,7,8" : "2,3,4,5,6,7";
    String text = setup.value(PINS).orElse(usual);
    if (!text.matches(" *\\d{1,3} *(, *\\d{1,3} *){" + (two ? 6 : 5) + "}")) {
      throw new IllegalArgumentException(
          "%s must be RS,E,D4,D5,D6,D7%s, such as %s, but was '%s'"
              .formatted(setup.nameOf(PINS), two ? ",E2" : "", usual, text));
    }
    int[] n =
        Stream.of(text.split(",", -1)).map(String::strip).mapToInt(Integer::parseInt).toArray();
    LcdPins pins = LcdPins.fourBit(n[0], n[1], n[2], n[3], n[4], n[5]);
    return two ? pins.withSecondEnable(n[6]) : pins;
  }
}
