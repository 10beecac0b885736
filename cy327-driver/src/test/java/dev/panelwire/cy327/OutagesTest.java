package dev.panelwire.cy327;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Bitmap;
import dev.panelwire.Recovery;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Outages, and drawing where features meet. */
class OutagesTest {
  private final FakeCy327 fake = new FakeCy327();
  private final FakeCy327 large = FakeCy327.builder().panel(256, 128).build();
  private final FakeCy233Ring ring = new FakeCy233Ring();

  private static Cy327Builder reconnecting() {
    return Cy327.builder().baud(9600).recovery(Recovery.reconnect());
  }

  private Cy327 asNode(Cy327Builder builder, FakeCy327 chip) {
    Cy233Network network =
        Cy233Network.builder()
            .baud(9600)
            .nodes(1)
            .recovery(Recovery.reconnect())
            .open(ring.add(3, chip).link());
    return builder.open(network.node(3));
  }

  private static void inOutage(FakeDevice end, Runnable calls) {
    end.inject(new Fault.Unplug());
    calls.run();
    end.inject(new Fault.Replug());
    end.advance(ofMinutes(1));
  }

  /** Returns the dark pixels, as x and the line from the top. */
  private static List<String> dots(FakeCy327 chip) {
    List<String> lines = chip.pixels();
    List<String> dots = new ArrayList<>();
    for (int y = 0; y < lines.size(); y++) {
      for (int x = lines.get(y).indexOf('#'); x >= 0; x = lines.get(y).indexOf('#', x + 1)) {
        dots.add(x + "," + y);
      }
    }
    return dots;
  }

  private static void assertAsOnAPerfectCable(FakeCy327 chip, Consumer<Cy327> calls) {
    int width = chip.pixels().get(0).length();
    int height = chip.pixels().size();
    FakeCy327 twin = FakeCy327.builder().panel(width, height).build();
    calls.accept(Cy327.builder().panel(width, height).open(twin.link()));
    List<String> actual = dots(chip);
    List<String> expected = dots(twin);
    assertThat(actual.stream().filter(dot -> !expected.contains(dot)).limit(5))
        .as("extra")
        .isEmpty();
    assertThat(expected.stream().filter(dot -> !actual.contains(dot)).limit(5))
        .as("missing")
        .isEmpty();
  }

  private List<Integer> cursor() {
    return List.of(fake.register(6), fake.register(7));
  }

  @Test
  void aChipSwitchedOnAfterOpeningIsPaintedAndItsKeysWork() {
    fake.inject(new Fault.Drop(Fault.Direction.TO_DEVICE, Integer.MAX_VALUE));
    List<Integer> keys = new ArrayList<>();
    Cy327 lcd = reconnecting().open(fake.link());
    lcd.show("Ready").softKeys().onPress(key -> keys.add(key.number()));
    fake.advance(ofMinutes(1));
    fake.clearFaults();
    fake.powerCycle();
    fake.advance(ofMinutes(1));
    assertThat(fake.text()).isEqualTo("Ready");
    assertThat(lcd.answers()).isTrue();
    fake.pressKey(2);
    fake.pressKey(5);
    assertThat(keys).containsExactly(2, 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x31, 0xC5, 0xD5})
  void aPowerCutJustBeforeAWindowsFirstLineLeavesItItsOwnGeometry(int viewport) {
    Window window = reconnecting().open(fake.link()).viewport(viewport).print("a");
    List<Integer> size = List.of(window.width(), window.height());
    fake.powerCycle();
    fake.advance(ofMillis(500)); // The chip answers again, and no check has noticed yet.
    window.line(1, 1, 20, 9);
    fake.advance(ofMinutes(1));
    window.line(1, 20, 30, 12);
    assertThat(List.of(window.width(), window.height())).isEqualTo(size);
    assertAsOnAPerfectCable(
        fake, lcd -> lcd.viewport(viewport).print("a").line(1, 1, 20, 9).line(1, 20, 30, 12));
  }

  @Test
  void clearingInAnOutageReachesThePixelsBeyondTheLastWholeCell() {
    Cy327 lcd = reconnecting().panel(256, 128).open(large.link());
    lcd.box(200, 100, 255, 10).fill();
    inOutage(large, lcd::clear);
    assertThat(dots(large).stream().limit(9)).isEmpty();
  }

  @Test
  void hidingAFrameInAnOutageReachesThePixelsBeyondTheLastWholeCell() {
    Window window = reconnecting().panel(256, 128).open(large.link()).window(41, 2, 41, 2);
    inOutage(large, () -> window.frame(Frame.HIDDEN));
    assertThat(dots(large)).isEmpty();
  }

  @Test
  void aLineOnATransmitOnlyNodeIsWhereItIsOnADirectLink() {
    Consumer<Cy327> calls = lcd -> lcd.viewport(0xC5).line(28, 20, 16, 11);
    calls.accept(asNode(Cy327.builder().transmitOnly(), fake));
    assertAsOnAPerfectCable(fake, calls);
  }

  @Test
  void aLineDrawnOnANodeInAnOutageIsWhereItIsOnADirectLink() {
    Cy327 node = asNode(reconnecting(), fake);
    Consumer<Cy327> calls = lcd -> lcd.screen().line(65, 41, 150, 2);
    inOutage(ring, () -> calls.accept(node));
    assertAsOnAPerfectCable(fake, calls);
  }

  @ParameterizedTest
  @ValueSource(strings = {"clear", "show", "picture"})
  void replacingAWindowsContentsRemovesALineJustInsideItsFrame(String how) {
    Consumer<Window> replace =
        switch (how) {
          case "clear" -> Window::clear;
          case "show" -> window -> window.show("Hi");
          default -> window -> window.picture(Bitmap.parse(".#", "#."));
        };
    replace.accept(Cy327.open(fake.link()).window(1, 1, 20, 3).line(1, 1, 1, 20));
    assertAsOnAPerfectCable(fake, lcd -> replace.accept(lcd.window(1, 1, 20, 3)));
  }

  @Test
  void aRepaintThatAnOutageCutsShortSucceeds() {
    Cy327 lcd = reconnecting().open(fake.link()).show("Ready");
    for (int millis : List.of(0, 5, 50)) {
      fake.injectAfter(ofMillis(millis), new Fault.Unplug());
      lcd.repaint();
      fake.inject(new Fault.Replug());
      fake.advance(ofMinutes(1));
      assertThat(fake.text()).isEqualTo("Ready");
    }
  }

  @Test
  void aCursorShownBeforeAnyWindowIsUsedIsAtTheTopLeft() {
    Cy327 lcd = Cy327.builder().transmitOnly().open(fake.link()).cursor(CursorStyle.STEADY);
    assertThat(cursor()).containsExactly(0, 0);
    lcd.repaint();
    assertThat(cursor()).containsExactly(0, 0);
  }

  @Test
  void aRepaintLeavesAVisibleCursorAloneAfterTheScreenIsAskedFor() {
    Cy327 lcd = Cy327.open(fake.link()).cursor(CursorStyle.STEADY);
    lcd.window(14, 5, 26, 6);
    lcd.screen();
    List<Integer> before = cursor();
    lcd.repaint();
    assertThat(cursor()).isEqualTo(before);
  }

  @Test
  void aRepaintLeavesAVisibleCursorInARawWindow() {
    Cy327 lcd = Cy327.open(fake.link()).cursor(CursorStyle.STEADY);
    lcd.send(new Cy327Command.Window(2, 2, 9, 4)).repaint();
    assertThat(cursor()).containsExactly(2, 2);
  }

  @Test
  void rawTextStraightAfterOpeningSurvivesARepaint() {
    asNode(Cy327.builder().transmitOnly(), fake).send(new Cy327Command.Text("raw")).repaint();
    assertThat(fake.text()).isEqualTo("raw");
  }

  /** Makes the same calls on a twin, without the repaint between them. */
  private void assertARepaintChangesNothing(
      FakeCy327 chip, Consumer<Cy327> before, Consumer<Cy327> after) {
    Cy327 lcd =
        Cy327.builder()
            .panel(chip.pixels().get(0).length(), chip.pixels().size())
            .open(chip.link());
    before.accept(lcd);
    after.accept(lcd.repaint());
    assertAsOnAPerfectCable(chip, before.andThen(after));
  }

  @Test
  void aRawPlotStraightAfterOpeningSurvivesARepaint() {
    Cy327 lcd = Cy327.builder().panel(256, 128).open(large.link());
    lcd.send(new Cy327Command.Plot(3, 8));
    List<String> before = dots(large);
    large.powerCycle();
    large.advance(ofMinutes(1));
    lcd.repaint();
    assertThat(dots(large)).hasSize(1).isEqualTo(before);
  }

  @Test
  void aFrameThatAFillHasReachedIsStillDrawnAgainAfterARepaint() {
    assertARepaintChangesNothing(
        fake,
        lcd -> {
          lcd.window(5, 2, 10, 3);
          lcd.screen().fill();
        },
        lcd -> lcd.write(1, 5, "title").window(5, 2, 10, 3));
  }

  @Test
  void aRawEraseReachesThePanelsEdgeAfterARepaint() {
    assertARepaintChangesNothing(
        fake,
        lcd -> {
          lcd.window(0, 0, 3, 1);
          lcd.window(0, 1, 12, 4, Frame.HIDDEN);
        },
        lcd -> lcd.send(Cy327Command.Switch.ERASE_BOX.negated()));
  }

  @Test
  void whilePinsAreWatchedARawEraseActsOnTheSameBoxAfterARepaint() {
    assertARepaintChangesNothing(
        fake,
        lcd -> {
          lcd.screen().watchLogicPins();
          lcd.window(2, 2, 9, 4);
          lcd.box(130, 60, 150, 40).fill();
        },
        lcd -> lcd.send(Cy327Command.Switch.ERASE_BOX));
  }
}
