package dev.panelwire.c10607;

import static java.time.Duration.ofMillis;

import dev.panelwire.TextDisplay;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.c10607.protocol.C10607Command;
import dev.panelwire.testing.AnyCallsContract;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A C10607 cannot be on a ring: a node takes only whole lines, and its frames end in no CR. */
class AnyCallsTest extends AnyCallsContract<C10607, FakeC10607> {
  @Override
  protected Class<C10607> driverType() {
    return C10607.class;
  }

  /** Under ANY_POINT_CODE_COUNTS a cut frame shows however it is ended; TimingTest has that. */
  @Override
  protected List<Wiring<C10607, FakeC10607>> wirings() {
    return List.of(
        wiring("newest value", builder -> builder),
        wiring("every frame", C10607Builder::everyFrame, C10607Reading.HASH_RESTARTS_FRAME),
        wiring("slow", builder -> builder.frameGap(ofMillis(200)).keepAlive(ofMillis(700))));
  }

  private static Wiring<C10607, FakeC10607> wiring(
      String name, UnaryOperator<C10607Builder> options, C10607Reading... readings) {
    return new Wiring<>(
        name,
        () -> FakeC10607.builder().readings(readings).build(),
        fake -> fake,
        (link, recovery) -> options.apply(C10607.builder()).recovery(recovery).open(link));
  }

  @Override
  protected List<Call<C10607>> changes() {
    return List.of(
        (d, r) -> d.show(text(r)),
        (d, r) -> d.show((char) ('0' + r.nextInt(10))),
        (d, r) -> d.show(r.nextLong() % 200_000),
        (d, r) -> d.show(r.nextLong() % 2000, style(r)),
        (d, r) -> d.show(r.nextFloat()),
        (d, r) -> d.show(r.nextFloat(), style(r)),
        (d, r) -> d.show(r.nextGaussian() * 1000),
        (d, r) -> d.show(r.nextInt(3) / (double) r.nextInt(3), style(r)),
        (d, r) -> d.show(BigDecimal.valueOf(r.nextInt(), 6)),
        (d, r) -> d.show(BigDecimal.valueOf(r.nextInt(), 8), style(r)),
        (d, r) -> d.showHex(r.nextInt(0x20000)),
        (d, r) -> d.showHex(r.nextInt(256), style(r)),
        (d, r) -> d.write(0, r.nextInt(d.size().columns()), text(r)),
        (d, r) -> d.clear(),
        (d, r) -> d.send(new C10607Command("%05d".formatted(r.nextInt(9999)), r.nextInt(16))),
        (d, r) -> d.flush(),
        (d, r) -> d.ability(TextDisplay.Dimmable.class).ifPresent(dim -> dim.brightness(1)));
  }

  private static NumberStyle style(Random random) {
    NumberStyle style =
        random.nextBoolean() ? NumberStyle.bestFit() : NumberStyle.decimals(random.nextInt(5));
    return switch (random.nextInt(5)) {
      case 0 -> style.alignLeft();
      case 1 -> style.zeroPadded();
      case 2 -> style.rounding(RoundingMode.FLOOR);
      case 3 -> style.suffix("°C");
      default -> style;
    };
  }

  private static String text(Random random) {
    String letters = "AbCdEHLP0123456789 .-";
    return random
        .ints(random.nextInt(8), 0, letters.length())
        .mapToObj(i -> letters.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  @Override
  protected Map<String, String> leftOut() {
    return Map.of("C10607.close", "the contract itself closes the driver");
  }

  @Override
  protected List<?> state(FakeC10607 fake) {
    return List.of(fake.rows(), fake.isFlashing());
  }

  @Override
  protected TextDisplay plainText(C10607 driver) {
    return driver;
  }
}
