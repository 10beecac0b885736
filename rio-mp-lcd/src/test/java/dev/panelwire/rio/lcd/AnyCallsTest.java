package dev.panelwire.rio.lcd;

import dev.panelwire.Bitmap;
import dev.panelwire.Clock;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.rio.Firmata;
import dev.panelwire.rio.fake.FakeHd44780;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.lcd.Rig.Bridge;
import dev.panelwire.rio.pins.Pins;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.rio.protocol.lcd.EntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ClearDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.DisplayOff;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.DisplayOn;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.FunctionSet;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetCgramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;
import dev.panelwire.testing.AnyCallsContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Any calls, over every bridge and layout. {@code -Dseeds=N} adds more pairings of the two. */
class AnyCallsTest extends AnyCallsContract<Hd44780, FakeDevice> {
  private static final String LETTERS = "abcdefgh  °|ÄÖÜéèàç€\\♥";
  private static final String TAPE = "The quick brown fox jumps over 4 € and the lazy dog";

  /** A link leads to its rig by its clock, which each fake has for itself. */
  private final Map<Clock, Rig> rigs = new ConcurrentHashMap<>();

  private final Map<Hd44780, Pins> pinsOf = new ConcurrentHashMap<>();

  @Override
  protected Class<Hd44780> driverType() {
    return Hd44780.class;
  }

  @Override
  protected List<Wiring<Hd44780, FakeDevice>> wirings() {
    List<Wiring<Hd44780, FakeDevice>> wirings =
        new ArrayList<>(
            List.of(
                wiring(Bridge.BACKPACK, 20, 4),
                wiring(Bridge.SPARKFUN, 16, 2),
                wiring(Bridge.FOUR_BIT_BUSY, 16, 1),
                wiring(Bridge.EIGHT_BIT, 40, 4),
                wiring(Bridge.FIRMATA, 16, 2)));
    if (System.getProperty("seeds") != null) { // Pins are slow to simulate.
      wirings.addAll(
          List.of(
              wiring(Bridge.BACKPACK, 16, 1),
              wiring(Bridge.BACKPACK, 24, 1),
              wiring(Bridge.SPARKFUN, 20, 4),
              wiring(Bridge.FOUR_BIT, 20, 4),
              wiring(Bridge.FOUR_BIT_BUSY, 16, 2),
              wiring(Bridge.EIGHT_BIT_BUSY, 40, 4),
              wiring(Bridge.FIRMATA, 20, 4),
              wiring(Bridge.FIRMATA, 40, 4)));
    }
    return wirings;
  }

  private Wiring<Hd44780, FakeDevice> wiring(Bridge bridge, int columns, int rows) {
    return new Wiring<>(
        "%s %dx%d".formatted(bridge, columns, rows),
        () -> {
          Rig rig = new Rig(bridge, columns, rows);
          rigs.put(rig.fake.clock(), rig);
          return rig.fake;
        },
        fake -> fake,
        (link, recovery) -> open(bridge, link, recovery));
  }

  private Hd44780 open(Bridge bridge, Link link, Recovery recovery) {
    Rig rig = rigs.get(link.clock());
    if (!(rig.fake instanceof FakeRioMp board)) {
      return rig.builder().recovery(recovery).open(link);
    }
    boolean firmata = bridge == Bridge.FIRMATA;
    Pins pins =
        firmata ? Firmata.open(link, recovery) : CabledPins.open(link, recovery, board.pins());
    Hd44780 lcd =
        rig.builder().recovery(firmata ? Recovery.none() : recovery).open(pins, rig.wiring());
    pinsOf.put(lcd, pins);
    return lcd;
  }

  @Override
  protected List<Call<Hd44780>> changes() {
    return List.of(
        (lcd, random) -> lcd.show(text(random) + "\n" + text(random)),
        (lcd, random) -> slide(lcd, random.nextInt(20)),
        (lcd, random) -> lcd.write(row(lcd, random), column(lcd, random), text(random)),
        (lcd, random) -> lcd.clear(),
        (lcd, random) -> lcd.lineWrap(any(LineWrap.values(), random)).print(text(random)),
        (lcd, random) -> lcd.println(text(random)),
        (lcd, random) -> lcd.cursor(row(lcd, random), column(lcd, random)),
        (lcd, random) -> lcd.cursor(any(CursorStyle.values(), random)),
        (lcd, random) -> lcd.home(),
        (lcd, random) -> lcd.displayOff(),
        (lcd, random) -> lcd.displayOn(),
        (lcd, random) -> lcd.displayOn().repaint(),
        (lcd, random) -> lcd.shiftCursor(any(Direction.values(), random), random.nextInt(5)),
        (lcd, random) -> lcd.shiftDisplay(any(Direction.values(), random), random.nextInt(25)),
        (lcd, random) -> lcd.entryMode(any(EntryMode.values(), random)).stream(text(random)),
        (lcd, random) ->
            lcd.send(instruction(random)).send(new WriteData(16 + random.nextInt(240))),
        (lcd, random) -> lcd.defineGlyph('♥', picture(lcd, random)));
  }

  @Override
  protected List<Call<Hd44780>> exchanges() {
    return List.of(
        (lcd, random) -> lcd.readStatus(),
        (lcd, random) -> lcd.readDdram(random.nextInt(0x68), 1 + random.nextInt(4)),
        (lcd, random) -> lcd.readCgram(random.nextInt(64), 1 + random.nextInt(4)));
  }

  /** Frames that the planner makes by shifting the display. */
  private static void slide(Hd44780 lcd, int from) {
    lcd.clear();
    for (int i = 0; i < 3; i++) {
      lcd.show(TAPE.substring(from + i));
    }
  }

  private static LcdInstruction instruction(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> new ClearDisplay();
      case 1 -> new SetDdramAddress(random.nextInt(0x68));
      case 2 -> new SetCgramAddress(random.nextInt(64));
      case 3 -> new DisplayOn(any(CursorStyle.values(), random));
      case 4 -> new DisplayOff(any(CursorStyle.values(), random));
      default -> new FunctionSet(random.nextBoolean() ? 4 : 8, 2, 7);
    };
  }

  private static Bitmap picture(Hd44780 lcd, Random random) {
    int dot = random.nextInt(40);
    return Bitmap.of(lcd.glyphWidth(), lcd.glyphHeight(), (x, y) -> y * 5 + x == dot);
  }

  private static int row(Hd44780 lcd, Random random) {
    return random.nextInt(lcd.size().rows());
  }

  private static int column(Hd44780 lcd, Random random) {
    return random.nextInt(lcd.size().columns());
  }

  private static String text(Random random) {
    return random
        .ints(random.nextInt(14), 0, LETTERS.length())
        .mapToObj(i -> LETTERS.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private static <T> T any(T[] values, Random random) {
    return values[random.nextInt(values.length)];
  }

  @Override
  protected Map<String, String> leftOut() {
    return Map.of(
        "Hd44780.close", "the contract closes",
        "Hd44780.ability", "sends nothing; ScreenTest draws through it",
        "Hd44780.glyphSlots", "a constant");
  }

  @Override
  protected List<?> state(FakeDevice fake) {
    FakeHd44780 glass = rigs.get(fake.clock()).glass;
    List<Object> state = new ArrayList<>(List.of(fake.rows(), fake.pixels()));
    int controllers = glass.size().columns() * glass.size().rows() > 80 ? 2 : 1;
    for (int number = 0; number < controllers; number++) {
      FakeHd44780 one = glass.controller(number);
      state.add(List.of(one.isDisplayOn(), one.cursor(), one.lines()));
    }
    return state;
  }

  @Override
  protected TextDisplay plainText(Hd44780 lcd) {
    return lcd.displayOn().cursor(CursorStyle.HIDDEN);
  }

  /** A glyph that is half loaded depicts no character, so the fake gives its slot's number. */
  @Override
  protected String passingCharacters() {
    return " ⓪①②③④⑤⑥⑦";
  }

  @Override
  protected void batch(Hd44780 lcd, Runnable calls) {
    Pins pins = pinsOf.get(lcd);
    if (pins == null) {
      calls.run();
    } else {
      pins.batch(calls);
    }
  }
}
