package dev.panelwire.cy327;

import static dev.panelwire.driver.Planner.Flicker.ALLOWED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Bitmap;
import dev.panelwire.Recovery;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.fake.Fault;
import dev.panelwire.internal.dots.DotFrames;
import dev.panelwire.internal.font.Font5x7;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotFramesTest {
  private static final Bitmap NONE = Bitmap.of(240, 64, (x, y) -> false);
  private static final Bitmap BORDER =
      Bitmap.of(240, 64, (x, y) -> x == 0 || x == 239 || y == 0 || y == 63);

  private final FakeCy327 fake = new FakeCy327();

  private int bytesOf(Runnable call) {
    int before = fake.received().length;
    call.run();
    return fake.received().length - before;
  }

  @ParameterizedTest
  @CsvSource({
    "TWO_WAY, SIX_BY_EIGHT, false",
    "CTS, EIGHT_BY_EIGHT, true",
    "TRANSMIT_ONLY, SIX_BY_EIGHT, true",
    "CY233, EIGHT_BY_EIGHT, false"
  })
  void randomFramesArriveDotForDotAndSpareTheRest(Wiring wiring, FontSize font, boolean binary) {
    Cy327 lcd = wiring.open(binary ? Cy327.builder().binary() : Cy327.builder(), fake, 9600);
    lcd.fontSize(font).show(("#".repeat(30) + "\n").repeat(8));
    Window window = lcd.window(3, 2, 12, 5);
    DotFrames frames = window.ability(DotFrames.class).orElseThrow();
    int width = frames.cellWidth();
    assertThat(width).isEqualTo(font == FontSize.SIX_BY_EIGHT ? 6 : 8);
    List<String> around = fake.pixels();
    Random random = new Random(wiring.name().hashCode());
    Bitmap dark = NONE;
    Bitmap light = NONE;
    for (int frame = 0; frame < 25; frame++) {
      if (random.nextBoolean()) {
        Bitmap over = patch(random, 10 * width, pick(random, 1, 1, 3));
        Bitmap under = patch(random, 10 * width, 1);
        dark = over;
        light = Bitmap.of(10 * width, 32, (x, y) -> under.isOn(x, y) && !over.isOn(x, y));
      }
      List<String> lines = new ArrayList<>();
      for (int row = 0; row < 4; row++) {
        StringBuilder line = new StringBuilder();
        random.ints(10, 0, 8).forEach(i -> line.append("    aW°7".charAt(i)));
        lines.add(line.toString());
      }
      switch (random.nextInt(8)) {
        case 0 -> window.scroll().println("x°y").println().println();
        case 1 -> window.line(2, 2, 30, 20);
        case 2 -> lcd.repaint();
        default -> {}
      }
      String text = String.join("\n", lines);
      frames.show(text, dark, light, random.nextBoolean() ? ALLOWED : Flicker.FORBIDDEN);

      List<String> expected = new ArrayList<>(around);
      for (int y = 0; y < 32; y++) {
        StringBuilder row = new StringBuilder(around.get(16 + y));
        for (int x = 0; x < 10 * width; x++) {
          boolean letter = Font5x7.dot(lines.get(y / 8).charAt(x / width), x % width, y % 8);
          row.setCharAt(
              3 * width + x, dark.isOn(x, y) || (letter && !light.isOn(x, y)) ? '#' : '.');
        }
        expected.set(16 + y, row.toString());
      }
      assertThat(fake.pixels()).as("frame %d", frame).isEqualTo(expected);
      int before = fake.received().length;
      frames.show(text, dark, light, ALLOWED);
      assertThat(fake.received()).as("frame %d again", frame).hasSize(before);
    }
    assertThat(fake.violations()).isEmpty();
  }

  private static int pick(Random random, int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A rectangle in which one dot in so many is on. */
  private static Bitmap patch(Random random, int width, int oneIn) {
    int left = random.nextInt(width);
    int top = random.nextInt(32);
    int right = left + random.nextInt(24);
    int bottom = top + random.nextInt(16);
    return Bitmap.of(
        width,
        32,
        (x, y) -> x >= left && x <= right && y >= top && y <= bottom && random.nextInt(oneIn) == 0);
  }

  @Test
  void changedTextAmongDotsCostsNoMoreThanShow() {
    Cy327 lcd = Cy327.open(fake.link());
    DotFrames frames = lcd.ability(DotFrames.class).orElseThrow();
    List<String> texts =
        List.of(
            "\n  Set 1\n  Boiler is 70",
            "\n  Set 12\n  Boiler is 70",
            "\n  Set 12\n  Boiler is 71");
    lcd.show("\n  Set\n  Boiler is 6").show("\n  Set\n  Boiler is 70");
    List<Integer> byShow = texts.stream().map(text -> bytesOf(() -> lcd.show(text))).toList();
    frames.show("\n  Set\n  Boiler is 6", BORDER, NONE, ALLOWED);
    frames.show("\n  Set\n  Boiler is 70", BORDER, NONE, ALLOWED);
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      assertThat(bytesOf(() -> frames.show(text, BORDER, NONE, ALLOWED)))
          .isBetween(1, byShow.get(i));
    }
  }

  @Test
  void aClosedPopUpLeavesNoTrace() {
    DotFrames frames = Cy327.open(fake.link()).ability(DotFrames.class).orElseThrow();
    String page = "\n" + " Boiler 71 °C, pump running\n".repeat(6);
    frames.show(page, BORDER, NONE, ALLOWED);
    List<String> pixels = fake.pixels();
    List<String> rows = fake.rows();
    Bitmap.Dots popUp = (x, y) -> x >= 33 && x <= 100 && y >= 11 && y <= 42;
    Bitmap dark =
        Bitmap.of(240, 64, (x, y) -> BORDER.isOn(x, y) || (popUp.isOn(x, y) && y % 31 == 11));
    Bitmap light = Bitmap.of(240, 64, (x, y) -> popUp.isOn(x, y) && !dark.isOn(x, y));
    frames.show(page, dark, light, ALLOWED);
    assertThat(fake.pixels().get(20).substring(33, 101)).doesNotContain("#");
    frames.show(page, BORDER, NONE, ALLOWED);
    assertThat(fake.pixels()).isEqualTo(pixels);
    assertThat(fake.rows()).isEqualTo(rows);
  }

  @Test
  void aFrameGivenInAnOutageIsRestoredAfterAPowerCut() {
    Cy327 lcd = Cy327.builder().baud(9600).recovery(Recovery.reconnect()).open(fake.link());
    DotFrames frames = lcd.ability(DotFrames.class).orElseThrow();
    frames.show("\n Привет", NONE, NONE, ALLOWED);
    fake.inject(new Fault.Unplug());
    fake.powerCycle();
    Bitmap hole = Bitmap.of(240, 64, (x, y) -> y == 10 && x > 0 && x < 9);
    frames.show("\nA 71 °C\n Ωμέγα", BORDER, hole, ALLOWED);
    fake.inject(new Fault.Replug());
    fake.advance(Duration.ofMinutes(1));

    FakeCy327 twin = new FakeCy327();
    DotFrames direct = Cy327.open(twin.link()).ability(DotFrames.class).orElseThrow();
    direct.show("\nA 71 °C\n Ωμέγα", BORDER, hole, ALLOWED);
    assertThat(fake.pixels()).isEqualTo(twin.pixels());
    assertThat(fake.text()).contains("71 °C", "Ωμέγα");
    fake.clearRecords();
    frames.show("\nA 71 °C\n Ωμέγα", BORDER, hole, ALLOWED);
    assertThat(fake.trace()).isEmpty();
  }

  @Test
  void thePanelsFramesFollowItsFontSize() {
    Cy327 lcd = Cy327.open(fake.link());
    DotFrames frames = lcd.ability(DotFrames.class).orElseThrow();
    lcd.fontSize(FontSize.EIGHT_BY_EIGHT);
    frames.show("", BORDER, NONE, ALLOWED);
    assertThat(frames.cellWidth()).isEqualTo(8);
    assertThat(fake.pixels()).isEqualTo(BORDER.rows());
  }
}
