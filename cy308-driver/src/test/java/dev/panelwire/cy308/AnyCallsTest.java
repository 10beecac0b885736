package dev.panelwire.cy308;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Bitmap;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.testing.AnyCallsContract;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

class AnyCallsTest extends AnyCallsContract<Cy308, FakeCy308> {
  private static final String SLOTS = "⓪①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮";

  /** None of these is the letter of a command. */
  private static final String LETTERS = "XYZ 0123456789";

  @Override
  protected Class<Cy308> driverType() {
    return Cy308.class;
  }

  @Override
  protected List<Wiring<Cy308, FakeCy308>> wirings() {
    Supplier<FakeCy308> pd = () -> FakeCy308.builder().pd243x(4).build();
    return List.of(
        direct("ASCII", FakeCy308::new, b -> b),
        direct(
            "binary, adaptive, every other reading",
            () -> FakeCy308.builder().adaptiveBaud().readings(Cy308Reading.values()).build(),
            Cy308Builder::binary),
        direct("ASCII, transmit-only", FakeCy308::new, Cy308Builder::transmitOnly),
        direct("binary, transmit-only", FakeCy308::new, b -> b.binary().transmitOnly()),
        direct("PD243x", pd, b -> b.characters(16)),
        direct(
            "generic, two rows, binary",
            () -> FakeCy308.builder().generic(6, 4).rows(2).build(),
            b -> b.binary().modules(6, ModuleType.generic(4, 0x23).upperCaseOnly()).rows(2)),
        direct(
            "longer than the buffer",
            () -> FakeCy308.builder().hdsp211x(9).build(),
            b -> b.characters(72)),
        onRing("ring", FakeCy308::new, b -> b),
        onRing(
            "ring, transmit-only, PD243x",
            pd,
            b -> b.modules(4, ModuleType.PD_243X).transmitOnly()));
  }

  private static Wiring<Cy308, FakeCy308> direct(
      String name, Supplier<FakeCy308> fake, UnaryOperator<Cy308Builder> setup) {
    return new Wiring<>(
        name,
        fake,
        end -> end,
        (link, recovery) -> setup.apply(Cy308.builder()).baud(9600).recovery(recovery).open(link));
  }

  private static Wiring<Cy308, FakeCy308> onRing(
      String name, Supplier<FakeCy308> fake, UnaryOperator<Cy308Builder> setup) {
    return new Wiring<>(
        name,
        fake,
        node -> new FakeCy233Ring().add(3, node),
        (link, recovery) -> {
          Recovery port = recovery.reconnects() ? Recovery.reconnect() : Recovery.none();
          Cy233Network ring = Cy233Network.builder().decodedAddressing().recovery(port).open(link);
          return setup.apply(Cy308.builder()).recovery(recovery).open(ring.node(3));
        });
  }

  private static String text(Random random, int most) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(most + 1), 0, LETTERS.length() + 2)
        .forEach(i -> text.append((LETTERS + "♥♦").charAt(i)));
    return text.toString();
  }

  private static <T> T any(T[] values, Random random) {
    return values[random.nextInt(values.length)];
  }

  @Override
  protected List<Call<Cy308>> changes() {
    return List.of(
        (sign, r) -> sign.show(text(r, 40)),
        (sign, r) -> {
          String line = text(r, 9) + LETTERS.repeat(7);
          IntStream.range(0, 6).forEach(i -> sign.show(line.substring(i)));
        },
        (sign, r) -> sign.write(r.nextInt(sign.size().rows()), r.nextInt(32), text(r, 9)),
        (sign, r) -> sign.clear(),
        (sign, r) -> sign.print(text(r, 6) + (r.nextBoolean() ? "\n" : "")),
        (sign, r) -> sign.backspace(),
        // Further steps would depend on how long an outage holds the calls up.
        (sign, r) -> sign.marquee(text(r, 60), Duration.ofDays(1)),
        (sign, r) -> sign.stopMarquee(),
        (sign, r) -> sign.brightness(r.nextDouble()).blink(r.nextBoolean()),
        (sign, r) -> sign.flash(0, r.nextInt(12), r.nextInt(4), r.nextBoolean()),
        (sign, r) -> {
          int dot = r.nextInt(35);
          Bitmap picture =
              Bitmap.of(sign.glyphWidth(), sign.glyphHeight(), (x, y) -> y * 5 + x == dot);
          sign.defineGlyph(r.nextBoolean() ? '♥' : '♦', picture);
        },
        (sign, r) -> sign.repaint(),
        (sign, r) -> sign.delay(Duration.ofMillis(1 + r.nextInt(50))),
        (sign, r) -> sign.buffer().load(text(r, 56)),
        (sign, r) -> sign.buffer().write(r.nextInt(56), text(r, 9)),
        (sign, r) -> sign.buffer().scrollTo(r.nextInt(sign.buffer().maxOffset() + 1)),
        (sign, r) -> sign.buffer().scrollBy(r.nextInt(5) - Math.min(2, sign.buffer().offset())),
        (sign, r) -> sign.clock().start(LocalTime.of(r.nextInt(24), 5)),
        (sign, r) -> sign.clock().start(ClockMode.COUNT_DOWN, LocalTime.of(r.nextInt(24), 55)),
        (sign, r) -> sign.clock().start(ClockMode.RUN, Duration.ofHours(r.nextInt(24))),
        (sign, r) -> sign.clock().countDown(Duration.ofSeconds(r.nextInt(20))),
        (sign, r) -> sign.clock().stop(),
        (sign, r) -> sign.clock().twelveHour(r.nextBoolean()),
        (sign, r) -> {
          DisplayMode[] bits = {
            DisplayMode.SAVE_DISPLAY, DisplayMode.SCROLL_BUFFER, DisplayMode.ALARM_TOGGLE
          };
          sign.registers().set(any(bits, r), r.nextBoolean());
        },
        (sign, r) -> sign.registers().set(any(OperatingMode.values(), r), r.nextBoolean()));
  }

  @Override
  protected List<Call<Cy308>> exchanges() {
    return List.of(
        (sign, r) -> sign.clock().gate(r.nextBoolean()).alarm(r.nextBoolean()),
        (sign, r) -> {
          sign.clock().read();
          sign.clock().readTime();
          sign.clock().readText(1 + r.nextInt(11));
        },
        (sign, r) -> sign.send(new Cy308Command.Text("XY")).show(text(r, 9)),
        (sign, r) -> sign.send(any(new Control[] {Control.CLEAR, Control.WINDOW_HOME}, r)).clear(),
        (sign, r) -> {
          Cy308Registers registers = sign.registers();
          registers.readBase();
          registers.readModules();
          registers.readDirectPosition();
          registers.readBufferPosition();
          registers.readDisplayMode();
          registers.displayMode();
          registers.readOperatingMode();
          registers.operatingMode();
          assertThat(sign.answers()).isTrue();
          assertThat(sign.ability(TextDisplay.Glyphs.class).isPresent())
              .isEqualTo(sign.glyphSlots() > 0)
              .isEqualTo(ModuleType.HDSP_211X.equals(sign.moduleType()));
        });
  }

  @Override
  protected Map<String, String> leftOut() {
    return Map.of(
        "Cy308.close", "the contract closes the driver",
        "Cy308.changeBaud", "a chip forgets the rate with its power, and may then be out of reach",
        "ModuleType.characters", "a value");
  }

  @Override
  protected List<?> state(FakeCy308 fake) {
    String shown = String.join("", fake.rows());
    return List.of(
        shown,
        shown
            .chars()
            .map(SLOTS::indexOf)
            .filter(slot -> slot >= 0)
            .mapToObj(slot -> fake.glyph(0, slot))
            .toList(),
        fake.brightnessPercent(3),
        fake.isBlinking(0),
        IntStream.range(0, shown.length()).filter(fake::isFlashing).boxed().toList(),
        fake.displayMode() & ~DisplayMode.SCROLL_BUFFER.mask,
        fake.operatingMode());
  }

  /** A clock's digits depend on when they are read, so it becomes a countdown that has run out. */
  @Override
  protected void freeze(Cy308 sign) {
    try {
      sign.buffer().write(-1, "");
    } catch (IllegalArgumentException | IllegalStateException refused) {
      if (refused.getMessage().contains("11 to 55")) { // The clock has positions 0 to 10.
        sign.clock().countDown(Duration.ZERO);
      }
    }
  }

  /** The chip's buffer may show older text as it is entered or moved. */
  @Override
  protected String passingCharacters() {
    return LETTERS + SLOTS + ":.?*";
  }

  @Override
  protected TextDisplay plainText(Cy308 sign) {
    return sign;
  }
}
