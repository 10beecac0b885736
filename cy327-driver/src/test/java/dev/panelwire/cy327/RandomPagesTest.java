package dev.panelwire.cy327;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Bitmap;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pages with dots, from the painter to the fake's panel. */
class RandomPagesTest {
  private static final int FRAMES = 6;

  /** No other reading, each one alone, and all together. */
  private static final int READING_SETS = Cy327Reading.values().length + 2;

  /** For a longer run, set {@code -Dpanelwire.pageSeeds}. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("panelwire.pageSeeds", 4 * READING_SETS));
  }

  private static Cy327Reading[] readings(int seed) {
    Cy327Reading[] all = Cy327Reading.values();
    int set = seed / 2 % READING_SETS;
    return set < all.length
        ? new Cy327Reading[] {all[set]}
        : set == all.length ? all : new Cy327Reading[0];
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pagesArriveDotForDot(int seed) {
    Random random = new Random(new Random(seed).nextLong());
    boolean tall = random.nextInt(3) == 0;
    int width = tall ? 256 : 240;
    int height = tall ? 128 : 64;
    FakeCy327 fake = FakeCy327.builder().panel(width, height).readings(readings(seed)).build();
    Cy327Builder builder = Cy327.builder().panel(width, height).readings(readings(seed));
    builder.fontSize(random.nextBoolean() ? FontSize.SIX_BY_EIGHT : FontSize.EIGHT_BY_EIGHT);
    Wiring wiring = random.nextInt(3) == 0 ? Wiring.CY233 : Wiring.TWO_WAY;
    try (Cy327 lcd = wiring.open(seed % 2 == 0 ? builder : builder.binary(), fake, 9600)) {
      int cellWidth = width / lcd.size().columns();
      if (random.nextBoolean()) {
        drawFrames(random, fake, lcd, cellWidth, 0, 0);
      } else {
        // A window's page must leave alone what stands around it.
        lcd.show(("#".repeat(lcd.size().columns()) + "\n").repeat(lcd.size().rows()));
        int left = random.nextInt(10);
        int top = random.nextInt(3);
        Window window =
            lcd.window(
                left,
                top,
                left + 8 + random.nextInt(12),
                top + 1 + random.nextInt(5),
                Frame.HIDDEN);
        drawFrames(random, fake, window, cellWidth, left * cellWidth, top * 8);
      }
    }
    assertThat(fake.violations()).isEmpty();
  }

  private static void drawFrames(
      Random random, FakeCy327 fake, TextDisplay display, int cellWidth, int left, int top) {
    Bitmap before = panel(fake);
    int right = left + display.size().columns() * cellWidth;
    int bottom = top + display.size().rows() * 8;
    List<Long> steps = new ArrayList<>(random.longs(12).boxed().toList());
    AtomicReference<Bitmap> model = new AtomicReference<>();
    Consumer<Page> painter =
        page -> {
          RandomPage drawn = new RandomPage(page, cellWidth);
          steps.forEach(drawn::step);
          model.set(drawn.expected());
        };
    Bitmap.Dots expected =
        (x, y) ->
            (x >= left && x < right && y >= top && y < bottom)
                ? model.get().isOn(x - left, y - top)
                : before.isOn(x, y);
    try (Screen screen =
        random.nextBoolean() ? Screen.on(display) : Screen.on(display, Screen.Option.NO_FLICKER)) {
      for (int frame = 0; frame < FRAMES; frame++) {
        screen.draw(painter);
        assertThat(panel(fake))
            .as("frame %d", frame)
            .isEqualTo(Bitmap.of(before.width(), before.height(), expected));
        long sent = fake.receivedCount();
        screen.draw(painter);
        assertThat(fake.receivedCount()).as("frame %d again", frame).isEqualTo(sent);
        // From a small change to a whole new page.
        for (int changes = 1 << random.nextInt(5); changes > 0; changes--) {
          steps.set(random.nextInt(steps.size()), random.nextLong());
        }
      }
    }
  }

  @Test
  void closingAPopUpIsNotDrawingIt() {
    FakeCy327 fake = new FakeCy327();
    try (Cy327 lcd = Cy327.open(fake.link());
        Screen screen = Screen.on(lcd)) {
      Consumer<Page> background =
          page -> page.text(3, 2, "Boiler at 71 °C, and rising").dots().circle(120, 32, 30);
      screen.draw(background);
      Bitmap before = panel(fake);
      screen.draw(
          background.andThen(
              page -> {
                Page popUp = page.area(2, 12, new Size(16, 3)).clear();
                popUp.text(1, 2, "Pump stopped");
                popUp.dots().rectangle(0, 0, 96, 24);
              }));
      assertThat(fake.rows().get(3)).contains("Pump stopped").doesNotContain("rising");
      screen.draw(background);
      assertThat(panel(fake)).isEqualTo(before);
    }
    assertThat(fake.violations()).isEmpty();
  }

  private static Bitmap panel(FakeCy327 fake) {
    return Bitmap.parse(fake.pixels().toArray(String[]::new));
  }
}
