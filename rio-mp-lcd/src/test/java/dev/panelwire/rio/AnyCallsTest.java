package dev.panelwire.rio;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import dev.panelwire.Bitmap;
import dev.panelwire.LinkException;
import dev.panelwire.TextDisplay;
import dev.panelwire.rio.fake.FakeHd44780;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.fake.FakeRioMpBuilder;
import dev.panelwire.rio.lcd.LineWrap;
import dev.panelwire.rio.pins.Pins;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.rio.protocol.lcd.EntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.testing.AnyCallsContract;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The whole board with its LCD, over Firmata and on direct pins. */
class AnyCallsTest extends AnyCallsContract<RioMp, FakeRioMp> {
  private static final String DIRECT = "direct pins";

  private final Map<RioMp, Pins> bridges = new ConcurrentHashMap<>();

  @Override
  protected Class<RioMp> driverType() {
    return RioMp.class;
  }

  @Override
  protected List<Wiring<RioMp, FakeRioMp>> wirings() {
    return List.of(onFirmata("Firmata", FakeRioMp.mega()), onDirectPins());
  }

  private Wiring<RioMp, FakeRioMp> onDirectPins() {
    AtomicReference<FakeRioMp> latest = new AtomicReference<>();
    return new Wiring<>(
        DIRECT,
        () -> latest.updateAndGet(old -> FakeRioMp.mega().build()),
        fake -> fake,
        (unusedLink, unusedRecovery) -> open(latest.get().pins()));
  }

  /** Direct pins have no link to lose, and nothing tells them of a power cut. */
  @Override
  protected boolean recovers(Wiring<RioMp, FakeRioMp> wiring) {
    return !wiring.name().equals(DIRECT);
  }

  private Wiring<RioMp, FakeRioMp> onFirmata(String name, FakeRioMpBuilder fake) {
    return new Wiring<>(
        name, fake::build, board -> board, (link, recovery) -> open(Firmata.open(link, recovery)));
  }

  private RioMp open(Pins pins) {
    RioMp board = RioMp.mega().pots(62).open(pins);
    bridges.put(board, pins);
    return board;
  }

  @Override
  protected Duration recoveryTime() {
    return Duration.ofSeconds(20);
  }

  @Override
  protected Map<String, String> leftOut() {
    return Map.of("RioMp.close", "the contract itself closes, from two threads at once");
  }

  @Override
  protected List<Call<RioMp>> changes() {
    List<Call<RioMp>> calls = new ArrayList<>(lamps());
    calls.addAll(lcd());
    calls.addAll(listeners());
    return calls;
  }

  private static List<Call<RioMp>> lamps() {
    return List.of(
        (board, r) -> board.leds().on(r.nextInt(board.leds().count())).off(r.nextInt(9)),
        (board, r) -> board.leds().toggle(r.nextInt(8)),
        (board, r) ->
            board.leds().set(board.leds().bits() ^ r.nextInt(board.leds().isOn(0) ? 256 : 16)),
        (board, r) -> board.highDigit().show(r.nextInt(17)),
        (board, r) -> board.lowDigit().show(pick(r, 'P', 'H', '-')),
        (board, r) -> board.lowDigit().segments(board.highDigit().segments() ^ r.nextInt(128)),
        (board, r) -> board.highDigit().clear(),
        (board, r) -> board.digits().show(r.nextInt(130) - 15),
        (board, r) -> board.digits().show(pick(r, 'E', '7')),
        (board, r) -> board.digits().showHex(r.nextInt(256)),
        (board, r) -> board.digits().show(pick(r, "Hi", "Lo", "")),
        (board, r) -> board.digits().clear());
  }

  private static List<Call<RioMp>> lcd() {
    return List.of(
        (board, r) -> board.lcd().show(word(r) + "\n" + word(r)),
        (board, r) -> board.lcd().write(r.nextInt(2), r.nextInt(16), word(r)),
        (board, r) -> board.lcd().print(word(r)).println(word(r)),
        (board, r) -> board.lcd().lineWrap(pick(r, LineWrap.values())),
        (board, r) -> board.lcd().clear(),
        (board, r) -> board.lcd().home(),
        (board, r) -> board.lcd().cursor(r.nextInt(2), r.nextInt(16)),
        (board, r) -> board.lcd().cursor(pick(r, CursorStyle.values())),
        (board, r) -> board.lcd().displayOff(),
        (board, r) -> board.lcd().displayOn(),
        (board, r) -> board.lcd().shiftCursor(pick(r, Direction.values()), r.nextInt(4)),
        (board, r) -> board.lcd().shiftDisplay(pick(r, Direction.values()), r.nextInt(4)),
        (board, r) -> board.lcd().entryMode(pick(r, EntryMode.values())).stream(word(r)),
        (board, r) ->
            board
                .lcd()
                .defineGlyph('♥', Bitmap.of(5, 8, (x, y) -> r.nextBoolean()))
                .write(0, 0, "♥"),
        (board, r) -> board.lcd().repaint());
  }

  /** Each listener calls the board, and none depends on when it runs. */
  private static List<Call<RioMp>> listeners() {
    return List.of(
        (board, r) ->
            board
                .buttons()
                .removeListeners()
                .onPress(number -> board.lcd().write(1, number, "B"))
                .onPress(0, () -> board.leds().toggle(0))
                .onRelease(number -> board.digits().show(number))
                .onRelease(1, () -> board.lcd().clear()),
        (board, r) ->
            board
                .switches()
                .removeListeners()
                .onTurnOn(number -> board.leds().on(number))
                .onTurnOn(0, () -> board.lcd().write(0, 0, "S"))
                .onTurnOff(number -> board.leds().off(number))
                .onTurnOff(1, () -> board.digits().clear()),
        (board, r) ->
            board
                .keypad()
                .removeListeners()
                .onPress(key -> board.lcd().print("" + key.label()))
                .onRelease(key -> board.lowDigit().show(key.label())),
        (board, r) ->
            board
                .pots()
                .removeListeners()
                .onChange(r.nextInt(board.pots().count()), level -> board.leds().bits()),
        (board, r) ->
            board
                .keypad()
                .keySource()
                .and(board.buttons().keySource())
                .onEvent(event -> board.lcd().write(0, 1, "K")),
        (board, r) -> {
          board.buttons().removeListeners();
          board.switches().removeListeners();
          board.keypad().removeListeners();
          board.pots().removeListeners();
        });
  }

  @Override
  protected List<Call<RioMp>> exchanges() {
    return List.of(
        (board, r) -> board.buttons().isPressed(r.nextInt(board.buttons().count())),
        (board, r) -> board.switches().isOn(r.nextInt(board.switches().count())),
        (board, r) -> board.leds().set(board.buttons().bits() | board.switches().bits()),
        (board, r) -> board.keypad().pressed(),
        (board, r) -> board.pots().read(0),
        (board, r) -> board.lcd().send(new LcdInstruction.WriteData('a' + r.nextInt(26))),
        (board, r) -> board.collectors().set(r.nextInt(256)).toggle(r.nextInt(8)),
        onStepper(
            (motor, r) ->
                motor.mode(pick(r, Stepper.Mode.values())).move(r.nextInt(9) - 4).await()),
        onStepper(
            (motor, r) ->
                motor
                    .speed(Math.min(150, motor.maxSpeed()))
                    .moveTo(motor.position() + 5)
                    .await(ofSeconds(2))),
        onStepper(
            (motor, r) ->
                motor.halt().acceleration(400).rotate(pick(r, Stepper.Direction.values())).stop()),
        onStepper(
            (motor, r) -> motor.halt().position(r.nextInt(99)).onArrival(motor::isMoving).move(40)),
        (board, r) ->
            board.speaker().stop().play(200, ofMillis(30)).rest(ofMillis(9)).await(ofSeconds(1)),
        (board, r) -> board.speaker().start(board.speaker().maxFrequency() / 9).stop().await(),
        (board, r) -> board.speaker().play(50, ofSeconds(2)).isPlaying());
  }

  private static Call<RioMp> onStepper(BiConsumer<Stepper, Random> call) {
    return (board, r) -> call.accept(r.nextBoolean() ? board.stepperA() : board.stepperB(), r);
  }

  @Override
  protected void visit(FakeRioMp fake, Random random) {
    switch (random.nextInt(4)) {
      case 0 -> fake.pressButton(random.nextInt(3));
      case 1 -> fake.pressKey(random.nextInt(4), random.nextInt(4));
      case 2 -> fake.setSwitch(random.nextInt(2), random.nextBoolean());
      default -> fake.setPot(0, random.nextDouble());
    }
  }

  @Override
  protected void batch(RioMp board, Runnable calls) {
    bridges.get(board).batch(calls);
  }

  /** Outputs that move things come back off after a loss, so the twin's are turned off too. */
  @Override
  protected void freeze(RioMp board) {
    try {
      board.stepperA().release();
      board.stepperB().release();
      board.speaker().stop();
      board.collectors().set(0);
    } catch (LinkException expected) {
      // The loss came in one of these calls, which says so; it turns the rest off as well.
    }
  }

  @Override
  protected List<?> state(FakeRioMp fake) {
    FakeHd44780 lcd = fake.lcd();
    List<Object> state = new ArrayList<>(lcd.rows());
    state.add(List.of(lcd.cursor(), lcd.isDisplayOn(), lcd.lines(), lcd.shift()));
    boolean cursorShows = lcd.isDisplayOn() && lcd.cursor() != FakeHd44780.Cursor.HIDDEN;
    state.add(cursorShows ? lcd.address() : "no cursor");
    state.add(
        IntStream.range(0, lcd.size().columns()).mapToObj(column -> lcd.dots(column, 0)).toList());
    state.add(IntStream.range(0, 8).filter(fake::isLedOn).boxed().toList());
    state.add(List.of(fake.segments(FakeRioMp.Digit.HIGH), fake.segments(FakeRioMp.Digit.LOW)));
    state.add(IntStream.range(0, 8).filter(fake::isCollectorOn).boxed().toList());
    state.add(
        List.of(fake.stepperA().coils(), fake.stepperB().coils(), fake.speakerFrequency() > 1));
    return state;
  }

  @Override
  protected TextDisplay plainText(RioMp board) {
    return board.lcd().displayOn();
  }

  private static String word(Random r) {
    String letters = pick(r, "abc ", "XYZ", "019 ", "é€♥");
    StringBuilder word = new StringBuilder();
    r.ints(r.nextInt(9), 0, letters.length()).forEach(i -> word.append(letters.charAt(i)));
    return word.toString();
  }

  @SafeVarargs
  private static <T> T pick(Random r, T... choices) {
    return choices[r.nextInt(choices.length)];
  }
}
