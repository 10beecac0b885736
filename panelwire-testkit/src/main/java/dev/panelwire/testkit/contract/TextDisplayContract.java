package dev.panelwire.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What every {@link TextDisplay} does. It writes digits and E, which every device can show. */
public abstract class TextDisplayContract {
  /** Whether the display adapts text, or refuses it. */
  public enum Mode {
    LENIENT,
    STRICT
  }

  /** For subclasses. */
  protected TextDisplayContract() {}

  /** Returns the fake that this test's display is on. */
  protected abstract FakeDevice fake();

  /** Opens the display on {@link #fake()}; called once in a test. It has at least five columns. */
  protected abstract TextDisplay open(Mode mode);

  /** Returns the fake's rows that belong to the display. */
  protected List<String> cells() {
    return fake().rows();
  }

  private List<String> shown() {
    fake().advance(Duration.ofMillis(200)); // A device may hold a frame back briefly.
    return cells().stream().map(String::stripTrailing).toList();
  }

  private void assertShows(TextDisplay display, String... rows) {
    List<String> expected = new ArrayList<>(List.of(rows));
    expected.addAll(Collections.nCopies(display.size().rows() - rows.length, ""));
    assertThat(shown()).isEqualTo(expected);
  }

  /** Starts with a letter, because a display may refuse to clip a number. */
  private static String filler(int length) {
    return ("E" + "1234567890".repeat(length / 10 + 1)).substring(0, length);
  }

  @AfterEach
  void nothingBrokeTheProtocol() {
    assertThat(fake().violations()).isEmpty();
  }

  @Test
  void showReplacesEverythingAndClearBlanksIt() {
    TextDisplay display = open(Mode.LENIENT);
    display.show((filler(display.size().columns()) + "\n").repeat(display.size().rows()));
    display.show("12");
    assertShows(display, "12");
    display.clear();
    assertShows(display);
  }

  @Test
  void everyCellCanBeFilledAndWhatIsOverIsClipped() {
    TextDisplay display = open(Mode.LENIENT);
    int columns = display.size().columns();
    int rows = display.size().rows();
    display.show((filler(columns + 8) + "\r\n").repeat(rows + 1));
    assertThat(shown()).hasSize(rows).containsOnly(filler(columns));
  }

  @Test
  void aLongWriteDoesNotSpillIntoAnotherRow() {
    TextDisplay display = open(Mode.LENIENT);
    display.write(0, 1, filler(display.size().columns() + 8));
    assertShows(display, " " + filler(display.size().columns() - 1));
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
      assertThat(shown()).isEqualTo(grid.stream().map(r -> r.toString().stripTrailing()).toList());
    }
  }

  @Test
  void noCharacterActs() {
    TextDisplay display = open(Mode.LENIENT);
    for (char c = 0; c < 0x100; c++) {
      display.show("12");
      display.write(0, 3, String.valueOf(c));
      display.write(0, 4, "5");
      assertThat(shown().get(0)).as("after U+%04X", (int) c).matches("12 .{1,2}5.*");
    }
  }

  @Test
  void lookalikesStandInAndAnEmojiIsOneCell() {
    TextDisplay display = open(Mode.LENIENT);
    display.show("\u1EB8E\u0323\uFF11");
    assertShows(display, "EE1");
    display.show("1\uD83D\uDC4D\uD83C\uDFFD2");
    assertThat(shown().get(0)).matches("1.2");
  }

  @Test
  void aCellOutsideIsRefusedBeforeAnyByte() {
    TextDisplay display = open(Mode.LENIENT);
    long sent = fake().receivedCount();
    int columns = display.size().columns();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> display.write(0, columns, "1"))
        .withMessageContaining("0 to " + (columns - 1));
    assertThatIllegalArgumentException().isThrownBy(() -> display.write(-1, 0, "1"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> display.write(display.size().rows(), 0, "1"));
    assertThat(fake().receivedCount()).isEqualTo(sent);
  }

  @Test
  void strictModeRefusesBeforeAnyByte() {
    TextDisplay display = open(Mode.STRICT);
    int columns = display.size().columns();
    display.show(filler(columns));
    assertShows(display, filler(columns));
    long sent = fake().receivedCount();
    for (String text :
        List.of(filler(columns + 1), "1\n".repeat(display.size().rows() + 1), "\u1EB8", "\003")) {
      assertThatIllegalArgumentException().isThrownBy(() -> display.show(text));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> display.write(0, columns - 1, "12"));
    assertThat(fake().receivedCount()).isEqualTo(sent);
    assertShows(display, filler(columns));
  }

  @Test
  void abilitiesLeaveTheTextAlone() {
    TextDisplay display = open(Mode.LENIENT).show("12");
    display
        .ability(TextDisplay.Dimmable.class)
        .ifPresent(
            dimmable -> {
              assertThatIllegalArgumentException().isThrownBy(() -> dimmable.brightness(1.5));
              dimmable.brightness(0.01).brightness(1);
            });
    display.ability(TextDisplay.Blinkable.class).ifPresent(b -> b.blink(true).blink(false));
    display
        .ability(TextDisplay.Glyphs.class)
        .ifPresent(glyphs -> glyphs.defineGlyph('♥', Bitmap.parse(".#.#.", "#####", "..#..")));
    display.write(0, 2, "3");
    assertShows(display, "123");
  }
}
