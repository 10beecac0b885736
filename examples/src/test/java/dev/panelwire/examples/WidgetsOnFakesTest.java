package dev.panelwire.examples;

import static dev.panelwire.testkit.FakeAssertions.assertThat;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Size;
import dev.panelwire.c10607.C10607;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.cherry.Cherry;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.Frame;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.rio.fake.FakeBackpack;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.screen.BarChart;
import dev.panelwire.screen.BigNumber;
import dev.panelwire.screen.FramedPanel;
import dev.panelwire.screen.Gauge;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Screen;
import dev.panelwire.screen.Trend;
import dev.panelwire.screen.Widget;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Core's widgets on the devices' fakes. The snapshots are the pictures in docs/screen.md. */
class WidgetsOnFakesTest {
  private static final Path IMAGES = Path.of("../docs/images");

  private final FakeCy327 fake = new FakeCy327();
  private final Cy327 lcd = Cy327.builder().binary().open(fake.link());
  private final Screen screen = Screen.on(lcd);

  private final BigNumber weight = new BigNumber(0, 750).decimals(1).unit("g").value(487.6);
  private final BarChart heads =
      new BarChart(480, 520).limits(490, 510).values(501, 495, 514, 505, 486, 499);
  private final Trend trend = new Trend(480, 520).limits(490, 510).span(56);

  WidgetsOnFakesTest() {
    for (int i = 0; i < 96; i++) {
      trend.add(i > 66 && i < 71 ? NaN : 500 + 16 * StrictMath.sin(i / 4.5));
    }
  }

  @AfterEach
  void close() {
    lcd.close();
    assertThat(fake).hasNoViolations();
  }

  private void machine(Page page) {
    int columns = page.size().columns();
    int half = page.size().rows() / 2;
    page.add(0, 0, new Size(20, half), weight);
    if (columns > 20) {
      page.add(half, 0, new Size(23, half), trend).add(0, 24, new Size(16, 2 * half), heads);
    } else {
      page.add(half, 0, new Size(11, half), heads).add(half, 12, new Size(8, half), trend);
    }
  }

  private void draw(int columns, int rows, Widget widget) {
    screen.draw(page -> page.add(0, 0, new Size(columns, rows), widget));
  }

  /** Returns the box around the dots that a new frame of the machine changes. */
  private Rectangle changedBy(Runnable change) {
    screen.draw(this::machine);
    List<String> before = fake.pixels();
    change.run();
    screen.draw(this::machine);
    List<String> after = fake.pixels();
    Rectangle box = new Rectangle(-1, -1);
    for (int y = 0; y < after.size(); y++) {
      for (int x = 0; x < after.get(y).length(); x++) {
        if (before.get(y).charAt(x) != after.get(y).charAt(x)) {
          box.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return box;
  }

  @Test
  void oneMachineOnACy327() {
    lcd.softKeys().label(1, "Start").label(2, "Stop").label(6, "Setup");
    Screen.on(lcd.window(0, 0, 39, 5, Frame.HIDDEN)).draw(this::machine);
    assertThat(fake).showsText("520").matchesSnapshot(IMAGES.resolve("widgets-cy327.png"));
  }

  @Test
  void theSameMachineOnACharacterLcd() {
    FakeBackpack backpack = new FakeBackpack();
    try (Hd44780 small = Hd44780.open(backpack.link())) {
      Screen.on(small).draw(this::machine);
      assertThat(backpack).matchesSnapshot(IMAGES.resolve("widgets-20x4.png")).hasNoViolations();
    }
  }

  @Test
  void allWidgetsTogetherFitEightGlyphs() {
    FakeBackpack backpack = new FakeBackpack();
    try (Hd44780 small = Hd44780.open(backpack.link())) {
      Screen.on(small)
          .draw(
              page -> {
                page.add(0, 0, new Size(20, 2), weight);
                page.add(2, 0, new Size(4, 1), new Trend(0, 3).add(0, 1, 2, 3));
                page.add(2, 5, new Size(15, 1), new Gauge(0, 100).value(32));
                page.add(3, 0, new Size(20, 1), new Gauge(0, 100).value(78));
              });
      assertThat(backpack).showsText("78").doesNotShowText("?").hasNoViolations();
    }
  }

  @Test
  void aSevenSegmentBoardShowsTheNumberOrThatItCannot() {
    FakeC10607 board = new FakeC10607();
    try (C10607 digits = C10607.open(board.link())) {
      Screen five = Screen.on(digits);
      five.draw(new BigNumber(-1000, 1000).decimals(1).value(-487.64)::draw);
      board.advance(Duration.ofSeconds(1));
      assertThat(board).showsExactly("-487.6");
      five.draw(new Gauge(0, 100).decimals(1).value(12345.6)::draw);
      board.advance(Duration.ofSeconds(1));
      assertThat(board).showsExactly("^^^^^");
      five.draw(new BarChart(0, 2).values(0, 1, 2, 3, -1)::draw);
      board.advance(Duration.ofSeconds(1));
      assertThat(board).showsExactly("_-^HL").hasNoViolations();
    }
  }

  @Test
  void aPointThatSharesACellLeavesTheNumberAtTheRight() {
    FakeCherry line = new FakeCherry();
    try (Cherry cherry = Cherry.open(line.link())) {
      Screen.on(cherry).draw(page -> page.add(0, 0, new Size(8, 1), weight));
      assertThat(line).showsExactly("  487.6 G").hasNoViolations();
    }
  }

  @Test
  void aLargeNumberHasASignAndAPointHeavierThanItsStrokes() {
    draw(6, 2, new BigNumber(-9, 9).decimals(1).value(-4.2));
    assertThat(fake)
        .showsPixels(
            0,
            0,
            """
            ....................................
            ............##....##.......########.
            ............##....##.......########.
            ............##....##.............##.
            ............##....##.............##.
            ............##....##.............##.
            ............##....##.............##.
            ..########..########.......########.
            ..########..########.......########.
            ..................##.......##.......
            ..................##.......##.......
            ..................##.......##.......
            ..................##..###..##.......
            ..................##..###..########.
            ..................##..###..########.
            ....................................""");
  }

  @Test
  void bigDigitsHaveASquarePoint() {
    screen.draw(page -> page.bigDigits(0, 0, "0.0"));
    String beside = "######......######";
    String point = ".......####.......";
    assertThat(fake).showsPixels(12, 18, beside, beside, point, point, point, point);
  }

  @Test
  void barsMarkWhatHasNoPlaceInTheirRange() {
    draw(7, 2, new BarChart(100, 113).limits(110).labels().values(100, 106, 113, 114, 99, NaN));
    assertThat(fake)
        .showsPixels(
            0,
            0,
            """
            #.................#####...#...............
            #.................#####..###..............
            #.................#####.#####.............
            #..#..............#####...................
            #.................#####.#####.............
            #.................#####.#####.............
            #.................#####.#####.............
            #...........#####.#####.#####.............
            #...........#####.#####.#####.......#...#.
            #...........#####.#####.#####........#.#..
            #...........#####.#####.#####.#####...#...
            #...........#####.#####.#####..###...#.#..
            #...........#####.#####.#####...#...#...#.
            #.....#####.#####.#####.#####.............
            ##########################################""");
  }

  @Test
  void aTrendJoinsItsSamplesButNotAcrossAGap() {
    draw(3, 1, new Trend(0, 5).span(9).scrolling().add(0, 2, 2, NaN, 3, NaN, 5, 9, 9));
    assertThat(fake)
        .showsPixels(
            0,
            0,
            """
            #............#####
            #..............###
            #........#.....###
            #..###............
            #.#...............
            ##................
            ##################""");
  }

  @Test
  void aGaugeHasAnArrowWhereItsValueLeftTheRange() {
    draw(8, 1, new Gauge(0, 100).limits(50).value(101));
    assertThat(fake)
        .showsText("101")
        .showsPixels(
            0,
            0,
            """
            #######################.
            #..........#......#...#.
            #.###############.##..#.
            #.###############.###.#.
            #.###############.##..#.
            #..........#......#...#.
            #######################.""");
  }

  @Test
  void oneBarChangesAlone() {
    Rectangle changed = changedBy(() -> heads.values(501, 495, 514, 483, 486, 499));
    assertThat(changed.width).isEqualTo(7);
    assertThat(changedBy(() -> heads.values(501, 495, 514, NaN, 486, 499)).width).isEqualTo(7);
  }

  @Test
  void aSweepChangesOnlyTheDotsAroundItsNewestSample() {
    assertThat(changedBy(() -> trend.add(500)).width).isBetween(2, 10);
  }

  @Test
  void aNumberKeepsItsPlacesAsItGainsADigit() {
    weight.value(90);
    assertThat(changedBy(() -> weight.value(190)).width).isEqualTo(5);
  }

  @Test
  void aPopUpHidesThePageAndLeavesNoTrace() {
    screen.draw(this::machine);
    List<String> page = fake.pixels();
    Widget alarm = new FramedPanel(inside -> {}).title("Alarm");
    screen.draw(over -> over.add(this::machine).add(2, 12, new Size(16, 4), alarm));
    assertThat(fake)
        .showsText("Alarm")
        .showsPixels(72, 24, ("..#" + ".".repeat(89) + "#...\n").repeat(16));
    screen.draw(this::machine);
    assertThat(fake.pixels()).isEqualTo(page);
    long sent = fake.receivedCount();
    screen.draw(this::machine);
    assertThat(fake.receivedCount()).isEqualTo(sent);
  }

  @Test
  void noValueCostsAFrameInAnAreaOfAnySize() {
    double[] values = {NaN, 1 / 0.0, -1 / 0.0, Double.MAX_VALUE, -1e9, -0.0, 4.9e-324, 55.5, 100};
    Random random = new Random(1);
    FakeBackpack backpack = new FakeBackpack();
    try (Hd44780 small = Hd44780.open(backpack.link())) {
      for (Screen each : List.of(screen, Screen.on(small))) {
        each.draw(
            page -> {
              for (int columns = 1; columns <= 20; columns++) {
                for (int rows = 1; rows <= 4; rows++) {
                  Page area = page.area(0, 0, new Size(columns, rows));
                  for (double value : values) {
                    double[] some =
                        random
                            .ints(1 + random.nextInt(columns), 0, values.length)
                            .mapToDouble(i -> values[i])
                            .toArray();
                    Gauge gauge = new Gauge(-5, 100).label("Tank").unit("°C").value(value);
                    area.add(gauge.limits(some)).add(gauge.dial()).add(weight.value(value));
                    area.add(new BarChart(0, 100).limits(some).values(some));
                    area.add(trend.span(2 + random.nextInt(60)).add(some));
                    area.add(new FramedPanel(gauge).title("Head 12"));
                  }
                }
              }
              page.clear().text(0, 0, "Done");
            });
      }
      assertThat(backpack).showsExactly("Done");
      assertThat(fake).showsExactly("Done");
    }
  }
}
