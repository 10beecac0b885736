package dev.panelwire.rio;

import static java.time.Duration.ofMillis;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.fake.FakeRioMpBuilder;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.lcd.LcdPins;
import dev.panelwire.rio.pins.Pins.Mode;
import dev.panelwire.testing.AnyCallsContract;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Firmata's own methods. LEDs show its outputs, and an LCD on its pins shows what it has read. */
class FirmataAnyCallsTest extends AnyCallsContract<Firmata, FakeRioMp> {
  /** They straddle two ports. */
  private static final int[] LEDS = {13, 14, 15, 16, 17, 18};

  private static final int[] SWITCHES = {22, 23, 24};
  private static final int POT = 54;

  private record Program(Hd44780 lcd, AtomicInteger restLevels) {}

  private final Map<Firmata, Program> programs = new ConcurrentHashMap<>();

  @Override
  protected Class<Firmata> driverType() {
    return Firmata.class;
  }

  @Override
  protected List<Wiring<Firmata, FakeRioMp>> wirings() {
    return List.of(
        wiring("2.5 that does not restart", board().noResetOnOpen()),
        wiring("2.4", board().firmata(FakeRioMp.Firmata.V2_4)));
  }

  private static FakeRioMpBuilder board() {
    return FakeRioMp.builder()
        .arduino(FakeRioMp.Arduino.MEGA)
        .leds(LEDS)
        .switches(SWITCHES)
        .pots(POT);
  }

  private Wiring<Firmata, FakeRioMp> wiring(String name, FakeRioMpBuilder fake) {
    return new Wiring<>(name, fake::build, board -> board, this::open);
  }

  private Firmata open(Link link, Recovery recovery) {
    Firmata pins = Firmata.open(link, recovery);
    pins.writeAll(LEDS, 0);
    IntStream.of(SWITCHES).forEach(pin -> pins.mode(pin, Mode.INPUT_PULL_UP));
    programs.put(
        pins, new Program(Hd44780.builder().open(pins, LcdPins.DEFAULT), new AtomicInteger()));
    return pins;
  }

  @Override
  protected Duration recoveryTime() {
    return Duration.ofSeconds(20);
  }

  @Override
  protected Map<String, String> leftOut() {
    return Map.of("Firmata.close", "the contract itself closes, from two threads at once");
  }

  @Override
  protected List<Call<Firmata>> changes() {
    return List.of(
        (pins, r) -> unlessLost(() -> pins.write(led(r), r.nextBoolean())),
        (pins, r) -> unlessLost(() -> pins.writeAll(LEDS, r.nextInt(64))),
        (pins, r) -> unlessLost(() -> pins.batch(() -> pulse(pins, led(r)))),
        (pins, r) -> {
          int index = r.nextInt(LEDS.length);
          int levels = programs.get(pins).restLevels().updateAndGet(old -> old ^ (1 << index));
          pins.restLevel(LEDS[index], (levels >> index & 1) != 0);
        },
        (pins, r) -> pins.watch(() -> pins.supports(led(r), Mode.OUTPUT)),
        (pins, r) -> plainText(pins).write(1, r.nextInt(9), "ab" + r.nextInt(99)),
        (pins, r) -> {
          pins.version();
          pins.changesPerSecond();
          pins.losses();
          pins.isDown();
          pins.clock();
        });
  }

  @Override
  protected List<Call<Firmata>> exchanges() {
    return List.of(
        (pins, r) -> pins.mode(led(r), r.nextBoolean() ? Mode.OUTPUT : Mode.INPUT),
        (pins, r) -> pins.output(led(r), r.nextBoolean()),
        (pins, r) -> show(pins, pins.read(SWITCHES[r.nextInt(SWITCHES.length)])),
        (pins, r) -> show(pins, pins.readAll(SWITCHES)),
        (pins, r) -> show(pins, pins.latest(SWITCHES)),
        (pins, r) -> show(pins, Math.round(pins.readAnalog(POT) * 4)));
  }

  private void show(Firmata pins, Object value) {
    plainText(pins).show(value.toString());
  }

  private static void pulse(Firmata pins, int pin) {
    pins.write(pin, true);
    pins.pause(ofMillis(30));
    pins.write(pin, false);
  }

  private static int led(Random r) {
    return LEDS[r.nextInt(LEDS.length)];
  }

  /** Levels are never replayed, so a write that an outage touches says so. */
  private static void unlessLost(Runnable write) {
    try {
      write.run();
    } catch (LinkException expected) {
      // The pin goes to its rest level, which is where freeze puts the twin's.
    }
  }

  @Override
  protected void freeze(Firmata pins) {
    unlessLost(() -> pins.writeAll(LEDS, programs.get(pins).restLevels().get()));
  }

  @Override
  protected void visit(FakeRioMp fake, Random random) {
    fake.setSwitch(random.nextInt(SWITCHES.length), random.nextBoolean());
    fake.setPot(0, random.nextInt(5) / 4.0);
  }

  @Override
  protected void batch(Firmata pins, Runnable calls) {
    pins.batch(calls);
  }

  @Override
  protected List<?> state(FakeRioMp fake) {
    return List.of(
        fake.rows(), IntStream.range(0, LEDS.length).filter(fake::isLedOn).boxed().toList());
  }

  @Override
  protected TextDisplay plainText(Firmata pins) {
    return programs.get(pins).lcd();
  }
}
