package dev.panelwire.cy327;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.screen.BarChart;
import dev.panelwire.screen.BigNumber;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Screen;
import dev.panelwire.screen.Trend;
import dev.panelwire.testing.Host;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Live frames that stop for keys. */
class GivingWayTest {
  private final FakeCy327 fake = new FakeCy327();

  private static Consumer<Page> scene(long seed) {
    return page -> {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      for (int i = 0; i < 5; i++) {
        int row = random.nextInt(5);
        int column = random.nextInt(24);
        Page area = page.area(row, column, new Size(16, 3));
        switch (random.nextInt(7)) {
          case 0 -> area.add(new BigNumber(0, 999).value(random.nextInt(999)));
          case 1 -> area.add(new BarChart(0, 1).values(random.doubles(4).toArray()));
          case 2 -> area.add(new Trend(0, 1).span(20).add(random.doubles(20).toArray()));
          case 3 -> area.inverseText(1, 0, "Füllung " + random.nextInt(99));
          case 4 -> area.clear().dots().rectangle(2, 2, 80, 18);
          default -> page.text(row + 3, 0, ("line " + random.nextInt(999) + " ").repeat(5));
        }
      }
    };
  }

  /** A frame that takes seconds, with text in its last row. */
  private static Consumer<Page> slow(String footer) {
    return page -> {
      for (int row = 0; row < 6; row++) {
        page.inverseText(row, 0, "The quick brown fox jumps over dog " + row);
      }
      page.text(7, 0, footer);
    };
  }

  private static List<String> alone(Consumer<Page> painter) {
    FakeCy327 other = new FakeCy327();
    try (Cy327 lcd = Cy327.builder().binary().open(other.link())) {
      Screen.on(lcd).draw(painter);
      return other.pixels();
    }
  }

  private void later(Duration delay, Runnable task) {
    fake.clock().newWorker("test").schedule(delay, task);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void framesThatKeysStopLeaveNoWrongDot(int seed) {
    Random random = new Random(seed);
    Cy327Builder builder = Cy327.builder().baud(seed % 4 == 3 ? 9600 : 2400);
    Host host = seed < 4 ? Host.IDEAL : Host.FTDI;
    try (Cy327 lcd = (seed % 2 == 0 ? builder.binary() : builder).open(host.connect(fake.link()))) {
      Screen screen =
          seed % 3 == 0
              ? Screen.on(lcd, Screen.Option.LIVE, Screen.Option.NO_FLICKER)
              : Screen.on(lcd, Screen.Option.LIVE);
      AtomicInteger shown = new AtomicInteger(1000 * seed);
      lcd.softKeys().onPress(key -> screen.draw(scene(shown.incrementAndGet())));
      for (int round = 0; round < 3; round++) {
        int last = shown.get() + 4;
        for (int i = 0; i < 3; i++) {
          fake.pressKeyAfter(ofMillis(i * 700 + random.nextInt(400)), 1 + i);
        }
        screen.draw(scene(shown.incrementAndGet()));
        fake.advance(ofSeconds(30));
        assertThat(shown.get()).isEqualTo(last);
        assertThat(fake.pixels()).isEqualTo(alone(scene(last)));
      }
    }
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void theCellsThatAKeyChangesGoBeforeTheRestOfTheFrame() {
    try (Cy327 lcd = Cy327.builder().binary().open(fake.link())) {
      Screen screen = Screen.on(lcd, Screen.Option.LIVE, Screen.Option.NO_FLICKER);
      Consumer<Page> answer = slow("").andThen(page -> page.inverseText(7, 30, " "));
      lcd.softKeys().onPress(key -> screen.draw(answer));
      long pressed = fake.clock().nanoTime() + ofSeconds(2).toNanos();
      List<Long> seen = new ArrayList<>();
      fake.onTrace(
          command -> {
            if (fake.pixel(180, 0)) {
              seen.add(fake.clock().nanoTime() - pressed);
            }
          });
      fake.pressKeyAfter(ofSeconds(2), 1);
      screen.draw(slow(""));
      fake.advance(ofSeconds(30));

      assertThat(seen.get(0)).isBetween(0L, ofMillis(250).toNanos());
      assertThat(fake.pixels()).isEqualTo(alone(answer));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"flush", "close", "close the display", "write"})
  void otherCallsFinishAFrameThatHasStopped(String call) {
    Cy327 lcd = Cy327.builder().binary().open(fake.link());
    Screen screen = Screen.on(lcd, Screen.Option.LIVE);
    List<List<String>> seen = new ArrayList<>();
    lcd.softKeys()
        .onPress(
            key -> {
              seen.add(fake.pixels());
              switch (call) {
                case "flush" -> screen.flush();
                case "close" -> screen.close();
                case "write" -> lcd.write(7, 0, "OK");
                default -> lcd.close();
              }
              seen.add(fake.pixels());
            });
    fake.pressKeyAfter(ofSeconds(1), 1);
    screen.draw(slow(""));
    fake.advance(ofSeconds(30));

    List<String> whole = alone(slow(call.equals("write") ? "OK" : ""));
    assertThat(seen.get(0)).isNotEqualTo(alone(slow("")));
    assertThat(seen.get(1)).isEqualTo(whole);
    assertThat(fake.pixels()).isEqualTo(whole);
    lcd.close();
  }

  @Test
  void anEraseIsNotDrawnOverByTheFrameBeforeIt() {
    try (Cy327 lcd = Cy327.builder().binary().open(fake.link())) {
      lcd.softKeys().onPress(key -> lcd.clear());
      fake.pressKeyAfter(ofSeconds(1), 1);
      Screen.on(lcd, Screen.Option.LIVE).draw(slow(""));
      fake.advance(ofSeconds(30));

      assertThat(fake.pixels()).noneMatch(row -> row.contains("#"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {900, 1050, 1100, 2500})
  void aPowerCutAroundAStopEndsInTheWholeFrame(int millis) {
    try (Cy327 lcd = Cy327.builder().binary().recovery(Recovery.reconnect()).open(fake.link())) {
      Screen screen = Screen.on(lcd, Screen.Option.LIVE);
      lcd.softKeys().onPress(key -> {});
      long cutAt = fake.clock().nanoTime() + ofMillis(millis).toNanos();
      AtomicInteger cuts = new AtomicInteger();
      fake.onTrace(
          command -> {
            if (fake.clock().nanoTime() >= cutAt && cuts.getAndIncrement() == 0) {
              later(Duration.ZERO, fake::powerCycle);
            }
          });
      fake.pressKeyAfter(ofSeconds(1), 1);
      screen.draw(slow("end"));
      fake.advance(ofSeconds(90));

      assertThat(fake.pixels()).isEqualTo(alone(slow("end")));
    }
  }

  @Test
  void aKeyThatIsHeldStarvesNoPartOfTheScreen() {
    try (Cy327 lcd = Cy327.builder().binary().open(fake.link())) {
      Screen screen = Screen.on(lcd, Screen.Option.LIVE);
      lcd.softKeys().onPress(key -> {});
      AtomicInteger frames = new AtomicInteger();
      fake.holdKey(1);
      screen.animate(
          ofMillis(100),
          page -> {
            String letter = Character.toString('a' + frames.incrementAndGet() % 26);
            page.text(0, 0, letter.repeat(40)).text(1, 0, letter.repeat(40));
            page.inverseText(7, 39, " ");
          });
      fake.advance(ofSeconds(14));

      assertThat(fake.pixel(239, 0)).isTrue();
    }
  }
}
