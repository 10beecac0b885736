package dev.panelwire.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.panelwire.Bitmap;
import dev.panelwire.TextDisplay;
import dev.panelwire.fake.FakeDevice;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Tests that a driver does what {@link TextDisplay} promises: it shows, writes, clips and clears,
 * never lets text act as a command, and checks arguments before it sends.
 *
 * <pre>{@code
 * class PoleTextTest extends TextDisplayContract {
 *   private final FakePole fake = new FakePole();
 *
 *   protected FakeDevice fake() { return fake; }
 *
 *   protected TextDisplay open(Mode mode) { return Pole.open(fake.link(), mode == Mode.STRICT); }
 * }
 * }</pre>
 *
 * <p>The display needs at least five columns, the digits, the space and {@code E}. Text must show
 * within 200 ms of virtual time after a call. Any violation that the fake records fails the test.
 */
public abstract class TextDisplayContract {
  /** Whether the display adapts text, or refuses it. */
  public enum Mode {
    /** It replaces characters that the device lacks, and clips. */
    LENIENT,
    /** It throws {@link IllegalArgumentException} instead. */
    STRICT
  }

  /** For subclasses. */
  protected TextDisplayContract() {}

  /** Returns this test's fake: new for each test, and the same one at every call. */
  protected abstract FakeDevice fake();

  /** Opens the display on {@link #fake()}; called once in a test. */
  protected abstract TextDisplay open(Mode mode);

  /** Returns the display's rows, blanks included; by default all of the fake's. */
  protected List<String> cells() {
    return fake().rows();
  }

  private List<String> shown() {
    fake().advance(Duration.ofMillis(200)); // A device may hold a frame back briefly.
    return cells().stream().map(String::stripTrailing).toList();
  }

  private void assertShows(String rule, TextDisplay display, String... rows) {
    List<String> expected = new ArrayList<>(List.of(rows));
    expected.addAll(Collections.nCopies(display.size().rows() - rows.length, ""));
    assertThat(shown()).as(why(rule)).isEqualTo(expected);
  }

  private Explanation why(String rule) {
    return Explanation.of(fake(), rule);
  }

  private void assertRefusedBeforeAnyByte(String call, ThrowingCallable action) {
    long sent = fake().receivedCount();
    assertThat(catchThrowable(action))
        .as("%s must throw IllegalArgumentException", call)
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(fake().receivedCount())
        .as(why(call + " must check its arguments before it sends a byte"))
        .isEqualTo(sent);
  }

  /** Starts with a letter, because a display may refuse to clip a number. */
  private static String filler(int length) {
    return ("E" + "1234567890".repeat(length / 10 + 1)).substring(0, length);
  }

  @AfterEach
  void nothingBrokeTheProtocol() {
    Explanation.assertNoViolations(fake());
  }

  @Test
  void showReplacesEverythingAndClearBlanksIt() {
    TextDisplay display = open(Mode.LENIENT);
    display.show((filler(display.size().columns()) + "\n").repeat(display.size().rows()));
    display.show("12");
    assertShows("show must replace all that was shown", display, "12");
    display.clear();
    assertShows("clear must blank every cell", display);
  }

  @Test
  void everyCellCanBeFilledAndWhatIsOverIsClipped() {
    TextDisplay display = open(Mode.LENIENT);
    int columns = display.size().columns();
    int rows = display.size().rows();
    display.show((filler(columns + 8) + "\r\n").repeat(rows + 1));
    assertThat(shown())
        .as(why("show must fill every cell, and drop what is over without wrapping or scrolling"))
        .hasSize(rows)
        .containsOnly(filler(columns));
  }

  @Test
  void aLongWriteDoesNotSpillIntoAnotherRow() {
    TextDisplay display = open(Mode.LENIENT);
    display.write(0, 1, filler(display.size().columns() + 8));
    assertShows(
        "write must stop at the end of its row",
        display,
        " " + filler(display.size().columns() - 1));
  }

  @Test
  void randomWritesTouchOnlyTheirCells() {
    TextDisplay display = open(Mode.LENIENT);
    int columns = display.size().columns();
    List<StringBuilder> grid =
        IntStream.range(0, display.size().rows())
            .mapToObj(row -> new StringBuilder(" ".repeat(columns)))
            .toList();
    Random random = new Random(3);
    for (int i = 0; i < 200; i++) {
      int row = random.nextInt(grid.size());
      int column = random.nextInt(columns);
      String text =
          random
              .ints(random.nextInt(columns - column + 1), 0, 11)
              .mapToObj(n -> n == 10 ? " " : Integer.toString(n))
              .collect(Collectors.joining());
      display.write(row, column, text);
      grid.get(row).replace(column, column + text.length(), text);
      assertThat(shown())
          .as(
              why(
                  "write(%d, %d, \"%s\") must change those cells and no other"
                      .formatted(row, column, text)))
          .isEqualTo(grid.stream().map(r -> r.toString().stripTrailing()).toList());
    }
  }

  @Test
  void noCharacterActs() {
    TextDisplay display = open(Mode.LENIENT);
    for (char c = 0; c < 0x100; c++) {
      display.show("12");
      display.write(0, 3, String.valueOf(c));
      display.write(0, 4, "5");
      assertThat(shown().get(0))
          .as(why("U+%04X in text must fill its cell, and not act as a command".formatted((int) c)))
          .matches("12 .{1,2}5.*");
    }
  }

  @Test
  void lookalikesStandInAndAnEmojiIsOneCell() {
    TextDisplay display = open(Mode.LENIENT);
    display.show("\u1EB8E\u0323\uFF11");
    assertShows(
        "A character that the device lacks must become a look-alike, as with TextMap",
        display,
        "EE1");
    display.show("1\uD83D\uDC4D\uD83C\uDFFD2");
    assertThat(shown().get(0))
        .as(why("An emoji with its modifier must take one cell, as with TextMap"))
        .matches("1.2");
  }

  @Test
  void aCellOutsideIsRefusedBeforeAnyByte() {
    TextDisplay display = open(Mode.LENIENT);
    int columns = display.size().columns();
    assertRefusedBeforeAnyByte("write past the last column", () -> display.write(0, columns, "1"));
    assertRefusedBeforeAnyByte("write to row -1", () -> display.write(-1, 0, "1"));
    assertRefusedBeforeAnyByte(
        "write past the last row", () -> display.write(display.size().rows(), 0, "1"));
    assertThat(catchThrowable(() -> display.write(0, columns, "1")))
        .as("The error must give the range of columns")
        .hasMessageContaining("0 to " + (columns - 1));
  }

  @Test
  void strictModeRefusesBeforeAnyByte() {
    TextDisplay display = open(Mode.STRICT);
    int columns = display.size().columns();
    display.show(filler(columns));
    assertShows("A strict display must take text that fits", display, filler(columns));
    assertRefusedBeforeAnyByte(
        "A strict show of too long a line", () -> display.show(filler(columns + 1)));
    assertRefusedBeforeAnyByte(
        "A strict show of too many lines",
        () -> display.show("1\n".repeat(display.size().rows() + 1)));
    assertRefusedBeforeAnyByte("A strict show of U+1EB8", () -> display.show("\u1EB8"));
    assertRefusedBeforeAnyByte("A strict show of a control character", () -> display.show("\003"));
    assertRefusedBeforeAnyByte(
        "A strict write past the row's end", () -> display.write(0, columns - 1, "12"));
    assertShows("A refused call must change nothing", display, filler(columns));
  }

  @Test
  void abilitiesLeaveTheTextAlone() {
    TextDisplay display = open(Mode.LENIENT).show("12");
    display
        .ability(TextDisplay.Dimmable.class)
        .ifPresent(
            dimmable -> {
              assertThat(catchThrowable(() -> dimmable.brightness(1.5)))
                  .as("brightness(1.5) must throw IllegalArgumentException")
                  .isInstanceOf(IllegalArgumentException.class);
              dimmable.brightness(0.01).brightness(1);
            });
    display.ability(TextDisplay.Blinkable.class).ifPresent(b -> b.blink(true).blink(false));
    display
        .ability(TextDisplay.Glyphs.class)
        .ifPresent(glyphs -> glyphs.defineGlyph('♥', Bitmap.parse(".#.#.", "#####", "..#..")));
    display.write(0, 2, "3");
    assertShows("Brightness, blinking and glyphs must leave the text alone", display, "123");
  }
}
