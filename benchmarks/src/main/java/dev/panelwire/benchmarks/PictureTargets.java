package dev.panelwire.benchmarks;

import static dev.panelwire.benchmarks.PictureWorkload.HEIGHT;
import static dev.panelwire.benchmarks.PictureWorkload.WIDTH;

import dev.panelwire.Bitmap;
import dev.panelwire.benchmarks.PictureWorkload.Cost;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.screen.DotFont;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The exact targets for the CY327's dots, which the report prints and the tests assert. */
final class PictureTargets {
  static final double OVER_BY_HAND = 1.25;
  static final int PLAIN_SCREEN_BYTES = 60;
  static final double BAR_SECONDS = 0.060;

  /** What noise takes as raster lines alone, in binary format. */
  static final int NOISE_BYTES = 3569;

  static final Bitmap BLACK = Bitmap.of(WIDTH, HEIGHT, (x, y) -> true);
  static final Bitmap BORDER =
      Bitmap.of(
          WIDTH, HEIGHT, (x, y) -> x % (WIDTH - 1) == 0 || y % (HEIGHT - 1) == 0 || x == WIDTH / 2);

  private static final int BARS = 8;
  private static final int TALLEST_BAR = 48;

  /**
   * A sample, and its cost at 9600 baud for a programmer who knows the scene: its rectangles go as
   * box, fill and erase, and the rest as raster lines.
   */
  enum Sample {
    GAUGE("gauge", new Cost(5059, 6.2), new Cost(10_367, 11.7)),
    BARS("bars", new Cost(1804, 4.3), new Cost(3211, 5.6)),
    DIALOG("dialog", new Cost(2704, 11.1), new Cost(5183, 13.5)),
    PAGES("pages", new Cost(7816, 19.2), new Cost(14_943, 26.4));

    private final String file;

    @SuppressWarnings("ImmutableEnumChecker") // Records of numbers.
    private final Cost binaryByHand;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Cost asciiByHand;

    Sample(String file, Cost binaryByHand, Cost asciiByHand) {
      this.file = file;
      this.binaryByHand = binaryByHand;
      this.asciiByHand = asciiByHand;
    }

    PictureWorkload workload() {
      return PictureWorkload.sample(file);
    }

    Cost byHand(boolean binary) {
      return binary ? binaryByHand : asciiByHand;
    }

    /** Returns its bytes at 2400 baud, and its time at 9600. */
    Cost planned(boolean binary) {
      PictureWorkload workload = workload();
      return new Cost(workload.play(binary, 2400).bytes(), workload.play(binary, 9600).seconds());
    }
  }

  /** The longest that a change of one bar took, and whether any dot outside the change moved. */
  record BarChanges(double worstSeconds, boolean othersChanged) {}

  private PictureTargets() {}

  /** Returns the bytes of one screen on a blank panel, at 2400 baud. */
  static long bytes(Bitmap screen, boolean binary) {
    return new PictureWorkload("one screen", List.of(screen)).play(binary, 2400).bytes();
  }

  static Bitmap noise(long seed) {
    int[] dots = new Random(seed).ints(WIDTH * HEIGHT, 0, 2).toArray();
    return Bitmap.of(WIDTH, HEIGHT, (x, y) -> dots[y * WIDTH + x] == 1);
  }

  /**
   * Changes one of eight bars at a time, in binary at 9600 baud. The changes follow without a
   * pause, so each waits for the chip to finish the one before. The dots are watched after every
   * command.
   */
  static BarChanges barChanges(long seed) {
    Random random = new Random(seed);
    int[] heights = random.ints(BARS, 0, TALLEST_BAR + 1).toArray();
    FakeCy327 fake = new FakeCy327();
    List<List<String>> seen = new ArrayList<>();
    double worst = 0;
    boolean othersChanged = false;
    try (Cy327 lcd = PictureWorkload.open(fake, true, 9600)) {
      lcd.screen().picture(bars(heights));
      fake.advance(Duration.ofSeconds(2)); // The chart is finished.
      fake.onTrace(command -> seen.add(fake.pixels()));
      for (int i = 0; i < 24; i++) {
        List<String> before = fake.pixels();
        int bar = random.nextInt(BARS);
        // The first changes are the largest that there can be.
        heights[i < 4 ? 0 : bar] = i < 4 ? i % 2 * TALLEST_BAR : random.nextInt(TALLEST_BAR + 1);
        Bitmap next = bars(heights);
        seen.clear();
        worst = Math.max(worst, Cost.of(fake, () -> lcd.screen().picture(next)).seconds());
        PictureWorkload.expect(fake, next);
        othersChanged |= seen.stream().anyMatch(now -> strays(before, now, next.rows()));
      }
    }
    return new BarChanges(worst, othersChanged);
  }

  private static Bitmap bars(int[] heights) {
    return Bitmap.of(
        WIDTH,
        HEIGHT,
        (x, y) -> {
          boolean frame = y <= 53 && (x % (WIDTH - 1) == 0 || y % 53 == 0);
          boolean inBar = x >= 8 && x < 8 + BARS * 29 && (x - 8) % 29 < 21;
          return frame || (inBar && y <= 51 && y > 51 - heights[(x - 8) / 29]);
        });
  }

  private static boolean strays(List<String> before, List<String> now, List<String> after) {
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        char dot = now.get(y).charAt(x);
        if (dot != before.get(y).charAt(x) && dot != after.get(y).charAt(x)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the bytes of drawing a page with text, dots and large numbers a second time. */
  static long unchangedPageBytes() {
    FakeCy327 fake = new FakeCy327();
    try (Cy327 lcd = PictureWorkload.open(fake, true, 2400)) {
      Screen screen = Screen.on(lcd);
      screen.draw(PictureTargets::paint);
      if (fake.pixels().stream().noneMatch(row -> row.contains("#"))) {
        throw new IllegalStateException("the page is blank");
      }
      return Cost.of(fake, () -> screen.draw(PictureTargets::paint)).bytes();
    }
  }

  private static void paint(Page page) {
    page.inverseText(0, 1, " Tank 2, 71 °C ");
    page.bigDigits(2, 2, "487.6");
    page.dots().rectangle(0, 10, WIDTH, HEIGHT - 10);
    page.dots().text(140, 24, DotFont.standard().scaled(3), "13.9");
  }
}
