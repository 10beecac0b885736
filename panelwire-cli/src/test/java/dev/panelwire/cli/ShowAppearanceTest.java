package dev.panelwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cherry.Cherry;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.screen.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wrapping, scrolling, brightness and blinking, and the options that {@code show} refuses. */
@Timeout(60)
class ShowAppearanceTest {
  @TempDir Path folder;

  private static List<String> on16x2(String text, String input, String option) {
    return Run.withInput(input.getBytes(UTF_8), "show", "rio-lcd", text, "--size", "16x2", option)
        .rows();
  }

  @Test
  void wrappedTextKeepsItsStartAndAStreamItsEnd() {
    String text = "Head four stopped at 750.5 ml of the batch";
    assertThat(on16x2(text, "", "--wrap")).containsExactly("Head four", "stopped at 750.5");
    assertThat(on16x2("-", text, "--wrap")).containsExactly("stopped at 750.5", "ml of the batch");
    assertThat(on16x2("-", "one\ntwo\n\n", "--wrap")).containsExactly("two", "");
  }

  @Test
  void wrappingCountsCellsAsTheDisplayDoes() {
    assertThat(Run.of("show", "cherry", "1.1 2.2 3.3 4.4 5.5 6.6 7.7 8.8", "--wrap").rows())
        .containsExactly("1.1 2.2 3.3 4.4 5.5 6.6 7.7");
  }

  @Test
  void aMarqueeOnAFakeScrollsToTheEndOfWhatOverflows() {
    String text = "Gate 12\nBoarding rows 20 to 34";
    assertThat(on16x2(text, "", "--marquee")).containsExactly("Gate 12", "ng rows 20 to 34");
    assertThat(on16x2("-", text, "--marquee")).containsExactly("Gate 12", "ng rows 20 to 34");
    assertThat(on16x2("Gate 12", "", "--marquee")).containsExactly("Gate 12", "");
  }

  @Test
  void aScrollingLineKeepsItsPlaceWhileOnlyItsNumbersChange() {
    FakeCherry fake = new FakeCherry();
    AppearanceOptions scrolling = new AppearanceOptions();
    scrolling.marquee = true;
    try (Cherry panel = Cherry.open(fake.link());
        Screen screen = Screen.on(panel)) {
      ShowLayout layout = new ShowLayout(panel, screen, scrolling, List.of(), true);
      layout.show("BOILER AT 71 DEGREES AND RISING");
      fake.advance(Duration.ofSeconds(2));
      layout.show("BOILER AT 72 DEGREES AND RISING");
      fake.advance(Duration.ofSeconds(1));
      assertThat(fake.rows()).containsExactly("OILER AT 72 DEGREES ");
      layout.show("BURNER HAS BEEN SWITCHED OFF");
      fake.advance(Duration.ofSeconds(1));
      assertThat(fake.rows()).containsExactly("BURNER HAS BEEN SWIT");
    }
  }

  private FakeCherry cherryAfter(String... options) throws IOException {
    Path capture = folder.resolve("sent.bin");
    Run.of(
            Stream.concat(
                    Stream.of("show", "cherry", "HI", "--capture", capture), Stream.of(options))
                .toArray())
        .rows();
    FakeCherry fake = new FakeCherry();
    fake.feed(Files.readAllBytes(capture));
    return fake;
  }

  @Test
  void brightnessAndBlinkingStayAfterTheCommand() throws IOException {
    FakeCherry plain = cherryAfter();
    FakeCherry changed = cherryAfter("--brightness", "0.3", "--blink");
    assertThat(plain.isFlashing()).isFalse();
    assertThat(changed.isFlashing()).isTrue();
    assertThat(changed.brightness()).isLessThan(plain.brightness());
  }

  /** The port is a file that is not there: to get as far as opening it would be status 1. */
  @ParameterizedTest
  @CsvSource({
    "cy327 Hi --brightness 0.5, this cy327 cannot be dimmed",
    "cy308 Hi --blink --module generic:4, this cy308 cannot blink",
    "cherry Hi --brightness 50, from 0 to 1",
    "cherry Hi --brightness NaN, from 0 to 1",
    "cherry Hi --wrap --marquee, give one of them",
    "cherry --frames - --marquee, does not go with --frames",
    "cherry Hi --keys soft, this cherry has no such keys",
    "cy327 Hi --keys hard, 'soft, cursor, ascii or matrix'",
    "cy327 Hi --keys soft --transmit-only, this cy327 is transmit-only",
    "cy327 Hi --count 1, --count needs --keys",
    "cy327 Hi --labels Yes, --labels needs --keys",
    "cy327 Hi --keys soft --count 0, 1 or more",
    "cy327 Hi --keys cursor --labels Yes, --keys cursor has none",
    "'cy327 Hi --keys soft --labels 1,2,3,4,5,6,7', only 6 soft keys",
    "cy327 Hi --keys soft --labels Yes --size 40x1, at least 6x2"
  })
  void refusesBeforeThePortIsOpened(String line, String error) {
    Stream<Object> rest = Stream.of("--port", folder.resolve("missing"));
    Run run = Run.of(Stream.concat(Stream.of(("show " + line).split(" ")), rest).toArray());
    run.failsWith(2, error);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void keysNeedAPort() {
    Run run = Run.of("show", "cy327", "Hi", "--keys", "soft");
    run.failsWith(2, "--keys needs --port", "panelwire emulate cy327");
    assertThat(run.out()).isEmpty();
  }
}
