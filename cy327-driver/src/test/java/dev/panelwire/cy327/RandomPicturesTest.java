package dev.panelwire.cy327;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Bitmap;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Screen;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded pictures, under each reading and on each wiring, with buffers of 3 and 16 bytes. */
class RandomPicturesTest {
  private static final int READING_SETS = Cy327Reading.values().length + 2;

  /** For a longer run, set {@code -Dpanelwire.pictureSeeds}. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("panelwire.pictureSeeds", 3 * READING_SETS));
  }

  /** A chip and its driver, and a picture that changes at random. */
  private static final class Rig {
    final Random random;
    final FakeCy327 fake;
    final Wiring wiring;
    final Cy327 lcd;
    final int width;
    final boolean[][] dots;
    private final AtomicReference<Runnable> watcher = new AtomicReference<>(() -> {});

    Rig(int seed) {
      random = new Random(new Random(seed).nextLong());
      Cy327Reading[] all = Cy327Reading.values();
      int set = seed % READING_SETS;
      Cy327Reading[] readings =
          set > all.length ? all : Arrays.copyOfRange(all, set, Math.min(all.length, set + 1));
      boolean tall = random.nextInt(4) == 0;
      int panelWidth = tall ? 256 : 240;
      dots = new boolean[tall ? 128 : 64][panelWidth];
      fake =
          FakeCy327.builder()
              .panel(panelWidth, dots.length)
              .readings(readings)
              .bufferSize(random.nextBoolean() ? 3 : 16)
              .build();
      Cy327Builder builder = Cy327.builder().panel(panelWidth, dots.length).readings(readings);
      boolean wide = random.nextInt(4) == 0;
      builder.fontSize(wide ? FontSize.EIGHT_BY_EIGHT : FontSize.SIX_BY_EIGHT);
      Wiring[] wirings = {
        Wiring.TWO_WAY, Wiring.CY233, Wiring.TRANSMIT_ONLY, Wiring.CTS, Wiring.CY233
      };
      wiring = wirings[seed % wirings.length];
      lcd =
          wiring.open(
              random.nextBoolean() ? builder.binary() : builder,
              fake,
              random.nextBoolean() ? 2400 : 9600);
      width = lcd.size().columns() * (wide ? 8 : 6);
      fake.onTrace(command -> watcher.get().run());
    }

    /** Adds rectangles, outlines, curves, specks and noise, in either ink. */
    Bitmap change() {
      for (int i = 1 << random.nextInt(4); i > 0; i--) {
        int kind = random.nextInt(5);
        int left = Math.max(0, random.nextInt(width + 20) - 20);
        int top = Math.max(0, random.nextInt(dots.length + 10) - 10);
        int right = Math.min(width - 1, left + random.nextInt(kind == 4 ? 24 : width));
        int bottom = Math.min(dots.length - 1, top + random.nextInt(kind == 4 ? 12 : dots.length));
        boolean dark = random.nextInt(3) > 0;
        for (int x = left; x <= right; x++) {
          int curve = top + (int) ((bottom - top) * (1 + Math.sin(x / 17.0)) / 2);
          for (int y = top; y <= bottom; y++) {
            boolean inked =
                switch (kind) {
                  case 0 -> true;
                  case 1 -> x == left || x == right || y == top || y == bottom;
                  case 2 -> y == curve;
                  case 3 -> random.nextInt(200) == 0;
                  default -> random.nextBoolean();
                };
            dots[y][x] = inked ? dark : dots[y][x];
          }
        }
      }
      return Bitmap.of(width, dots.length, (x, y) -> dots[y][x]);
    }

    List<String> expected() {
      return Bitmap.of(dots[0].length, dots.length, (x, y) -> dots[y][x]).rows();
    }

    /** Runs a call, and checks after each command that every dot is as before or as expected. */
    void withoutFlicker(Runnable call) {
      List<String> before = fake.pixels();
      List<String> after = expected();
      int[] strays = {0};
      watcher.set(() -> strays[0] += strays(before, fake.pixels(), after));
      call.run();
      watcher.set(() -> {});
      assertThat(strays[0]).as("dots that were neither old nor new").isZero();
      assertThat(fake.pixels()).isEqualTo(after);
    }
  }

  private static int strays(List<String> before, List<String> now, List<String> after) {
    int count = 0;
    for (int y = 0; y < now.size(); y++) {
      boolean settled = now.get(y).equals(before.get(y)) || now.get(y).equals(after.get(y));
      for (int x = 0; !settled && x < now.get(y).length(); x++) {
        char dot = now.get(y).charAt(x);
        count += dot != before.get(y).charAt(x) && dot != after.get(y).charAt(x) ? 1 : 0;
      }
    }
    return count;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void picturesArriveDotForDot(int seed) {
    Rig rig = new Rig(seed);
    try (Cy327 lcd = rig.lcd) {
      for (int i = 0; i < 5; i++) {
        if (rig.random.nextInt(3) == 0) {
          lcd.write(rig.random.nextInt(8), rig.random.nextInt(20), "text to be covered");
        }
        lcd.screen().picture(rig.change());
        assertThat(rig.fake.pixels()).as("picture %d", i).isEqualTo(rig.expected());
        assertThat(rig.fake.text()).doesNotContain("text", "covered");
      }
    }
    assertThat(rig.fake.violations()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noDotBlinksWithoutFlickerOrInARepaint(int seed) {
    Rig rig = new Rig(seed);
    try (Cy327 lcd = rig.lcd;
        Screen screen = Screen.on(lcd, Screen.Option.NO_FLICKER)) {
      for (int i = 0; i < 3; i++) {
        Bitmap next = rig.change();
        rig.withoutFlicker(() -> screen.draw(page -> page.dots().bitmap(0, 0, next)));
      }
      // Watching a repaint is slow. On transmit-only wiring one begins by making sure of the
      // format,
      // with a plot string that erases 14 dots.
      if (seed % 4 == 0 && rig.wiring.answers()) {
        rig.withoutFlicker(lcd::repaint);
      }
    }
    assertThat(rig.fake.violations()).isEmpty();
  }

  @Test
  void aBlackScreenIsABoxAndAFill() {
    FakeCy327 fake = new FakeCy327();
    try (Cy327 lcd = Cy327.open(fake.transmitOnlyLink())) {
      fake.clearRecords();
      lcd.screen().picture(Bitmap.of(240, 64, (x, y) -> true));
      assertThat(fake.received()).asString().endsWith("B 0,63,239,0\r/I 2\r");
    }
  }

  @Test
  void aRepaintBlinksNeitherFramesNorTextAndSendsAFillAsAFill() {
    FakeCy327 fake = new FakeCy327();
    try (Cy327 lcd = Cy327.open(fake.link())) {
      lcd.window(1, 1, 10, 3).print("Pump");
      lcd.box(100, 60, 230, 3).fill();
      List<String> before = fake.pixels();
      int[] strays = {0};
      fake.onTrace(command -> strays[0] += strays(before, fake.pixels(), before));
      fake.clearRecords();
      lcd.repaint();
      assertThat(strays[0]).isZero();
      assertThat(fake.trace()).contains("/I 2");
    }
  }

  @Test
  void aCurveIsOnePlotString() {
    FakeCy327 fake = new FakeCy327();
    try (Cy327 lcd = Cy327.open(fake.link())) {
      fake.clearRecords();
      lcd.screen().picture(Bitmap.of(240, 64, (x, y) -> x >= 10 && x < 60 && y == x - 10));
      int[] heights = IntStream.range(0, 50).map(i -> 63 - i).toArray();
      assertThat(fake.received())
          .asString()
          .contains("M 12,9\r{" + (char) 50 + new String(heights, 0, 50))
          .doesNotContain("G ");
    }
  }

  @Test
  void aFillLeavesTheCharactersInsideItAlone() {
    FakeCy327 fake = new FakeCy327();
    try (Cy327 lcd = Cy327.open(fake.link());
        Screen screen = Screen.on(lcd)) {
      Consumer<Page> label = page -> page.text(3, 10, "Pump");
      screen.draw(label);
      List<String> before = fake.pixels();
      Consumer<Page> black = page -> page.dots().fillRectangle(0, 0, 240, 64);
      screen.draw(black.andThen(label));
      assertThat(fake.rows().get(3)).contains("Pump");
      Bitmap.Dots expected =
          (x, y) -> x < 60 || x >= 84 || y / 8 != 3 || before.get(y).charAt(x) == '#';
      assertThat(fake.pixels()).isEqualTo(Bitmap.of(240, 64, expected).rows());
    }
  }
}
