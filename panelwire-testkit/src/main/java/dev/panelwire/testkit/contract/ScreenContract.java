package dev.panelwire.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.screen.Align;
import dev.panelwire.screen.Log;
import dev.panelwire.screen.Marquee;
import dev.panelwire.screen.Menu;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Tests that a {@link Screen} and its widgets work on a driver: every frame shows exactly, an
 * unchanged one costs no byte, and {@link Screen.Option#NO_FLICKER} holds after every byte.
 *
 * <pre>{@code
 * class PoleScreenTest extends ScreenContract {
 *   private final FakePole fake = new FakePole();
 *
 *   protected FakeDevice fake() { return fake; }
 *
 *   protected TextDisplay open(Link link) { return Pole.open(link); }
 * }
 * }</pre>
 *
 * <p>The driver must offer {@link ScreenSupport}. The display needs at least five columns, the
 * digits, the space, the minus sign and {@code E}. A frame must show within 200 ms of virtual time.
 * Any violation that the fake records fails the test.
 */
public abstract class ScreenContract {
  private static final Duration SETTLE = Duration.ofMillis(200);

  private WatchedLink link;
  private TextDisplay display;

  /** For subclasses. */
  @SuppressWarnings("NullAway.Init")
  protected ScreenContract() {}

  /** Returns this test's fake: new for each test, and the same one at every call. */
  protected abstract FakeDevice fake();

  /** Opens the display on the given link, which leads to {@link #fake()}; once for each test. */
  protected abstract TextDisplay open(Link link);

  /** Returns the display's rows, blanks included; by default all of the fake's. */
  protected List<String> cells() {
    return fake().rows();
  }

  /** For tests of your own: draws a frame, and returns what then shows, without trailing blanks. */
  protected final String drawn(Consumer<Page> painter) {
    Screen.on(display).draw(painter);
    return shown();
  }

  private String shown() {
    fake().advance(SETTLE); // A device may hold a frame back briefly.
    return text();
  }

  private String text() {
    return String.join("\n", cells().stream().map(String::stripTrailing).toList()).stripTrailing();
  }

  private Explanation why(String rule) {
    return Explanation.of(fake(), rule);
  }

  @BeforeEach
  void openTheDisplay() {
    link = new WatchedLink(fake().link());
    display = open(link);
    assertThat(display.ability(ScreenSupport.class))
        .as("The driver's ability method must offer ScreenSupport")
        .isPresent();
  }

  @AfterEach
  void nothingBrokeTheProtocol() {
    Explanation.assertNoViolations(fake());
  }

  @Test
  void everyFrameIsShownExactlyAndOnlyOnce() {
    Screen screen = Screen.on(display);
    RandomFrames frames = new RandomFrames(6, display.size());
    for (int i = 0; i < 300; i++) {
      frames.interfere(display);
      String frame = frames.next();
      screen.show(frame);
      fake().advance(SETTLE);
      assertThat(cells())
          .as(why("Frame " + i + " must show exactly, also after direct writes and clears"))
          .isEqualTo(frames.rows());
      long sent = fake().receivedCount();
      screen.show(frame).draw(page -> page.text(0, 0, frame));
      assertThat(fake().receivedCount())
          .as(why("A frame that is already showing must cost no byte"))
          .isEqualTo(sent);
    }
  }

  @Test
  void withoutFlickerACellIsOldOrNewAfterEveryByte() {
    Screen screen = Screen.on(display, Screen.Option.NO_FLICKER);
    RandomFrames frames = new RandomFrames(7, display.size());
    List<String> states = new ArrayList<>();
    link.afterEachByte(() -> states.add(String.join("\n", cells())));
    int checked = 0;
    for (int i = 0; i < 150; i++) {
      String before = String.join("\n", cells());
      String after = frames.next();
      states.clear();
      screen.show(after);
      fake().advance(SETTLE);
      assertThat(cells())
          .as(why("Frame " + i + " must show exactly under NO_FLICKER"))
          .isEqualTo(frames.rows());
      for (String state : states) {
        for (int cell = 0; cell < state.length(); cell++) {
          char now = state.charAt(cell);
          if (now != before.charAt(cell) && now != after.charAt(cell)) {
            throw new AssertionError(
                why("Under NO_FLICKER a cell must hold its old or its new character, so pass the screen's Flicker to the planner")
                        .value()
                    + "\nFrom\n"
                    + before
                    + "\nto\n"
                    + after
                    + "\nit went by\n"
                    + state);
          }
        }
      }
      checked += states.size();
    }
    assertThat(checked)
        .as("open must use the link that it is given; bytes seen on it")
        .isGreaterThan(150);
  }

  @Test
  void liveSendsOnlyTheNewestFrameAndCloseFlushes() {
    long start = fake().clock().nanoTime();
    try (Screen screen = Screen.on(display, Screen.Option.LIVE)) {
      for (int i = 0; i <= 9999; i++) {
        screen.show("E" + i);
      }
      assertThat(fake().clock().nanoTime())
          .as("A LIVE screen must not wait for the wire")
          .isEqualTo(start);
      List<String> states = new ArrayList<>();
      link.afterEachByte(() -> states.add(text()));
      assertThat(shown())
          .as(why("A LIVE screen must show its newest frame, on the link's clock"))
          .isEqualTo("E9999");
      assertThat(states)
          .as(why("A LIVE screen must skip older frames"))
          .allMatch(state -> state.matches("[E9 ]*"));
      screen.show("12");
    }
    assertThat(shown()).as(why("Closing a screen must send its newest frame")).isEqualTo("12");
  }

  @Test
  void closingTheDisplaySendsALiveScreensNewestFrame() throws Exception {
    Screen screen = Screen.on(display, Screen.Option.LIVE).show("1").show("23");
    List<String> states = new ArrayList<>();
    link.afterEachByte(() -> states.add(text())); // A device may go blank once it is closed.
    closeTheDisplay();
    states.add(shown());
    assertThat(states)
        .as(why("Closing must send a LIVE screen's newest frame first"))
        .contains("23");
    assertThat(catchThrowable(() -> screen.show("4")))
        .as("A screen must close with its display")
        .isInstanceOf(IllegalStateException.class);
    screen.close();
  }

  @Test
  void closingTheDisplayEndsAnAnimation() throws Exception {
    AtomicInteger painted = new AtomicInteger();
    Screen screen = Screen.on(display);
    screen.animate(Duration.ofSeconds(10), page -> painted.incrementAndGet());
    closeTheDisplay();
    fake().advance(Duration.ofMinutes(1));
    assertThat(painted).as("An animation must end when its display closes").hasValue(1);
    screen.close();
  }

  /** A part of a device, such as a window, has no close of its own. */
  private void closeTheDisplay() throws Exception {
    if (display instanceof AutoCloseable whole) {
      whole.close();
    } else {
      display.ability(ScreenSupport.class).orElseThrow().connection().close();
    }
  }

  @Test
  void aLiveProducerDrawsWhileTheDriverIsInTheMiddleOfAWrite() {
    Screen screen = Screen.on(display, Screen.Option.LIVE);
    Runnable producer =
        () -> screen.draw(page -> page.bar(0, 0, 5, 0.3).text(0, 0, "é€°")).show("42");
    link.afterEachByte(
        () -> {
          link.afterEachByte(null);
          CompletableFuture.runAsync(producer, task -> new Thread(task).start())
              .orTimeout(20, TimeUnit.SECONDS)
              .join();
        });
    screen.show("1");
    fake().advance(Duration.ofSeconds(1));
    assertThat(shown())
        .as(why("ScreenSupport's width and has must not wait for the driver's lock"))
        .isEqualTo("42");
    screen.close();
  }

  @Test
  void aLiveFailureIsThrownByTheNextCall() {
    Screen screen = Screen.on(display, Screen.Option.LIVE).show("1");
    link.close();
    fake().advance(SETTLE);
    assertThat(catchThrowable(screen::close))
        .as("The driver must pass on its link's failure")
        .isInstanceOf(LinkException.class);
  }

  @Test
  void aMarqueeMovesACellEachPeriodUntilAnotherFrameIsShown() {
    Marquee marquee = new Marquee("12");
    List<String> steps = new ArrayList<>();
    try (Screen screen = Screen.on(display)) {
      screen.animate(Duration.ofSeconds(10), page -> page.add(0, 1, new Size(3, 1), marquee));
      fake().advance(Duration.ofSeconds(5));
      for (int i = 0; i < 7; i++) {
        steps.add(text());
        fake().advance(Duration.ofSeconds(10));
      }
      screen.show("3");
      fake().advance(Duration.ofSeconds(30));
    }
    assertThat(steps)
        .as("An animation must step once a period, on the link's clock")
        .containsExactly("   1", "  12", " 12", " 2", "", "   1", "  12");
    assertThat(shown()).as(why("Another frame must end an animation")).isEqualTo("3");
  }

  @Test
  void fieldsAreAligned() {
    assertThat(drawn(page -> page.field(0, 1, 4, Align.LEFT, "12"))).isEqualTo(" 12");
    assertThat(drawn(page -> page.field(0, 1, 4, Align.CENTRE, "12"))).isEqualTo("  12");
    assertThat(drawn(page -> page.text(0, 0, "EEEEE").field(0, 1, 4, Align.RIGHT, "12")))
        .isEqualTo("E  12");
    assertThat(drawn(page -> page.field(0, 0, 4, Align.LEFT, "E 123"))).matches("E [^0-9 ]{2}");
  }

  @Test
  void aLogWrapsAndShowsItsNewestRows() {
    int rows = Math.min(2, display.size().rows());
    Log log = new Log().add("1").add("2345678");
    assertThat(drawn(page -> page.add(0, 0, new Size(4, rows), log)))
        .isEqualTo(rows == 1 ? "678" : "2345\n678");
    log.add("9\n");
    assertThat(drawn(page -> page.add(0, 0, new Size(4, rows), log)))
        .isEqualTo(rows == 1 ? "9" : "678\n9");
  }

  @Test
  void aMenuFollowsItsKeys() {
    List<String> chosen = new ArrayList<>();
    Menu menu = new Menu().item("E1", () -> chosen.add("1")).item("E2", () -> chosen.add("2"));
    menu.showOn(Screen.on(display));
    assertThat(shown()).matches("[>-]E1(\n E2)?");
    menu.down().select();
    assertThat(shown()).matches("( E1\n)?[>-]E2");
    assertThat(chosen).containsExactly("2");
  }
}
