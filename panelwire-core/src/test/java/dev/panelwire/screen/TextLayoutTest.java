package dev.panelwire.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.panelwire.Size;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.driver.TextMap;
import dev.panelwire.fake.VirtualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a 12x3 display of ASCII, where a character such as … takes three cells. */
class TextLayoutTest {
  private static final TextMap ASCII = new TextMap(c -> c <= '~' ? c : TextMap.NONE, '?', false);
  private static final Duration STEP = Duration.ofMillis(100);

  private String shown = "";
  private final VirtualClock clock = new VirtualClock();
  private final Connection connection = ConnectedDisplay.on(clock).connection;
  private final Screen screen =
      Screen.on(
          new Teletype() {
            @Override
            public <A extends Ability> Optional<A> ability(Class<A> type) {
              return ScreenSupport.of(connection, (text, flicker) -> shown = text, ASCII)
                  .or(type, Optional.empty());
            }
          });

  private String drawn(Widget widget) {
    screen.draw(widget::draw);
    return shown.lines().map(String::stripTrailing).collect(Collectors.joining("|"));
  }

  @ParameterizedTest
  @CsvSource({
    "Head four is jammed again, Head four is|jammed again|",
    "Head four     jammed, Head four|jammed|",
    "'  Indented text here', '  Indented|text here|'",
    "'     Unindentable', Unindentable||",
    "'Twelve cells   \nnext', Twelve cells|next|",
    "'a\n\nb\nc', a||b",
    "Set the over-fill, Set the|over-fill|",
    "Check over-fill, Check over-|fill|",
    "A Donaudampfschiff, A|Donaudampfsc|hiff",
    "Please wait…, Please|wait…|",
    "Calibrating…, Calibrating|…|",
    "Volume 750\u00A0ml, Volume|750\u00A0ml|",
    "Total 1 234 567 g, Total|1 234 567 g|",
    "temperature=-12.5, temperature=|-12.5|",
    "pressure=-12.5, pressure=|-12.5|",
    "x=1.25E-10;y=2, x=1.25E-10;y|=2|",
    "12345678901234, 123456789012|34|",
    "'a\nb\n12345678901234', a|b|############",
    "'a\nb\nWeight is 750.5', a|b|Weight is"
  })
  void wrapsBetweenWords(String text, String rows) {
    assertThat(drawn(page -> page.wrapped(0, 0, text))).isEqualTo(rows);
  }

  @Test
  void everyRowStartsInTheColumnAndOtherCellsStay() {
    assertThat(drawn(page -> page.text(2, 0, "!").wrapped(1, 4, "Door is open wide")))
        .isEqualTo("|    Door is|!   open");
    assertThatIllegalArgumentException().isThrownBy(() -> drawn(page -> page.wrapped(3, 0, "")));
  }

  @Test
  void wrappingLosesNothingButSpacesAtAnyWidth() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      List<String> line =
          random
              .ints(random.nextInt(30), 0, 9)
              .mapToObj(i -> "ab12.-  E".substring(i, i + 1))
              .toList();
      int width = 1 + random.nextInt(8);
      List<WordWrap.Row> rows = WordWrap.rows(line, width, Integer.MAX_VALUE);
      assertThat(rows).isNotEmpty().allMatch(row -> row.length() <= width);
      assertThat(rows.stream().flatMap(row -> row.cells().stream()).filter(c -> !c.isBlank()))
          .containsExactlyElementsOf(line.stream().filter(c -> !c.isBlank()).toList());
    }
  }

  @Test
  void aCharacterWiderThanTheRowIsBlank() {
    assertThat(drawn(page -> page.wrapped(0, 10, "a…b"))).isEqualTo("          a||          b");
  }

  @Test
  void aLogWrapsWordsOnlyWhenAsked() {
    Log log = new Log().add("first").add("second").add("Filled to 750.5 ml");
    assertThat(drawn(log)).isEqualTo("second|Filled to 75|0.5 ml");
    assertThat(drawn(log.wrapWords())).isEqualTo("second|Filled to|750.5 ml");
  }

  private List<String> frames(Marquee marquee, int count, Duration period) {
    List<String> frames = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      frames.add(drawn(page -> page.add(0, 0, new Size(4, 1), marquee)).replace("|", ""));
      clock.sleep(period);
    }
    return frames;
  }

  private static Marquee marquee(String text) {
    return new Marquee(text).onlyOnOverflow(STEP, STEP.multipliedBy(3));
  }

  @Test
  void aMarqueeThatFitsStandsStill() {
    assertThat(frames(marquee("abcd"), 9, STEP)).containsOnly("abcd");
  }

  @Test
  void aMarqueeThatOverflowsPausesAtBothEnds() {
    assertThat(String.join(" ", frames(marquee("abcdefg"), 12, STEP)))
        .isEqualTo("abcd abcd abcd bcde cdef defg defg defg abcd abcd abcd bcde");
  }

  @Test
  void extraFramesDoNotHurryItAndLateOnesSkipNothing() {
    assertThat(frames(marquee("abcdefg"), 40, STEP.dividedBy(10))).containsOnly("abcd", "bcde");
    assertThat(frames(marquee("abcdefg"), 5, STEP.multipliedBy(10)))
        .containsExactly("abcd", "bcde", "cdef", "defg", "abcd");
  }

  @Test
  void newTextKeepsItsPlaceAsFarAsItCan() {
    Marquee marquee = marquee("abcdefghij");
    frames(marquee, 5, STEP);
    assertThat(frames(marquee.text("ABCDEFGHIJ"), 1, STEP)).containsExactly("DEFG");
    assertThat(frames(marquee.text("ABCDE"), 1, STEP)).containsExactly("BCDE");
    assertThat(frames(marquee.text("AB"), 1, STEP)).containsExactly("AB");
    assertThat(frames(marquee.text("abcdef"), 3, STEP)).containsOnly("abcd");
  }

  @Test
  void aMarqueeRefusesATimeOfZero() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Marquee("").onlyOnOverflow(Duration.ZERO, STEP))
        .withMessageContaining("step");
  }
}
