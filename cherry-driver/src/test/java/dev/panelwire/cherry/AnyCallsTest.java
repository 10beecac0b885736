package dev.panelwire.cherry;

import dev.panelwire.TextDisplay;
import dev.panelwire.WordFormat;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.cherry.fake.FakeCherry.Jumper;
import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.testing.AnyCallsContract;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** A Cherry cannot be on a ring: every message there ends in a CR, which moves its cursor. */
class AnyCallsTest extends AnyCallsContract<Cherry, FakeCherry> {
  private static final Control[] CODES =
      EnumSet.complementOf(EnumSet.of(Control.SELF_TEST)).toArray(Control[]::new);

  @Override
  protected Class<Cherry> driverType() {
    return Cherry.class;
  }

  @Override
  protected List<Wiring<Cherry, FakeCherry>> wirings() {
    return List.of(
        wiring(CherryModel.W420, 2400, "8N1", List.of()),
        wiring(CherryModel.W416, 9600, "7E2", List.of(), Jumper.W1, Jumper.W2),
        wiring(CherryModel.W424, 4800, "8O1", List.of(CherryReading.values()), Jumper.W3));
  }

  private static Wiring<Cherry, FakeCherry> wiring(
      CherryModel model, int baud, String format, List<CherryReading> readings, Jumper... jumpers) {
    return new Wiring<>(
        model + " at " + baud + " " + format,
        () ->
            FakeCherry.builder()
                .frames(model.frames())
                .jumpers(jumpers)
                .readings(readings.toArray(CherryReading[]::new))
                .build(),
        fake -> fake,
        (link, recovery) ->
            Cherry.builder()
                .model(model)
                .baud(baud)
                .format(WordFormat.parse(format))
                .recovery(recovery)
                .open(link));
  }

  @Override
  protected List<Call<Cherry>> changes() {
    return List.of(
        (d, r) -> d.show(text(r)),
        (d, r) -> d.show(d.text().substring(1) + "z"),
        (d, r) -> d.write(0, r.nextInt(d.size().columns()), text(r)),
        (d, r) -> d.write(0, d.size().columns() - d.width("9.5"), "9.5"),
        (d, r) -> d.clear(),
        (d, r) -> d.print(text(r)),
        (d, r) -> d.print(text(r) + text(r)),
        (d, r) -> d.println(text(r)),
        (d, r) -> d.endOfLine(pick(r, EndOfLine.values())),
        (d, r) -> d.cursor(r.nextInt(25)),
        (d, r) -> d.cursor(d.cursorColumn() / 2),
        (d, r) -> d.cursor(pick(r, CursorStyle.values())),
        (d, r) -> d.backspace(),
        (d, r) -> d.tab(),
        (d, r) -> d.delete(),
        (d, r) -> d.eraseToEnd(),
        (d, r) -> d.eraseToStart(),
        (d, r) -> d.brightnessLevel(r.nextInt(6)),
        (d, r) -> d.brightness(r.nextInt(5) / 4.0),
        (d, r) -> d.blink(r.nextInt(3) == 0),
        (d, r) -> d.blank(),
        (d, r) -> d.recall(),
        (d, r) -> d.reset(),
        (d, r) -> d.repaint(),
        (d, r) -> d.ability(TextDisplay.Blinkable.class).orElseThrow().blink(false),
        (d, r) -> d.send(new CherryCommand.Cursor(r.nextInt(24))),
        (d, r) -> d.send(new CherryCommand.Brightness(1 + r.nextInt(5))),
        (d, r) -> d.send(pick(r, CODES)));
  }

  /** What a self-test shows depends on its age, so each one is ended at once. */
  @Override
  protected List<Call<Cherry>> exchanges() {
    return List.of((d, r) -> d.selfTest().repaint(), (d, r) -> d.selfTest().print(text(r)));
  }

  private static <T> T pick(Random random, T[] values) {
    return values[random.nextInt(values.length)];
  }

  private static String text(Random random) {
    String letters = "abcdefghXYZ0123456789 .,.";
    return random
        .ints(random.nextInt(26), 0, letters.length())
        .mapToObj(i -> letters.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  @Override
  protected Map<String, String> leftOut() {
    return Map.of("Cherry.close", "the contract itself closes the driver");
  }

  @Override
  protected List<?> state(FakeCherry fake) {
    return List.of(
        fake.frames(),
        fake.isCursorVisible() ? fake.cursor() : "hidden",
        fake.brightness(),
        fake.isBlanked(),
        fake.isFlashing(),
        fake.isSelfTesting());
  }

  @Override
  protected TextDisplay plainText(Cherry driver) {
    return driver.recall().blink(false).cursor(CursorStyle.HIDDEN);
  }
}
