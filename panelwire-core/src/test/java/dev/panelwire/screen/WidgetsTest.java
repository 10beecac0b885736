package dev.panelwire.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.panelwire.Size;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.driver.TextMap;
import dev.panelwire.fake.VirtualClock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a 12x3 display of ASCII, where a character such as … takes three cells. */
class WidgetsTest {
  private static final TextMap ASCII = new TextMap(c -> c <= '~' ? c : TextMap.NONE, '?', false);

  private String shown = "";
  private final Connection connection = ConnectedDisplay.on(new VirtualClock()).connection;
  private final Screen screen =
      Screen.on(
          new Teletype() {
            @Override
            public <A extends Ability> Optional<A> ability(Class<A> type) {
              return ScreenSupport.of(connection, (text, flicker) -> shown = text, ASCII)
                  .or(type, Optional.empty());
            }
          });

  private String shown() {
    return shown.lines().map(String::stripTrailing).collect(Collectors.joining("|"));
  }

  private String drawn(Widget widget) {
    screen.draw(widget::draw);
    return shown();
  }

  @ParameterizedTest
  @CsvSource({
    "1234567, ######",
    "Temp 123, Temp #",
    "123456.7, ######",
    "T 123.45, T ####",
    "1 234 567, ######",
    "12\u202F345\u202F678, ######",
    "T 1’234, T ####",
    "1.25E10, ######",
    "T 1.0E-5, T ####",
    "T 1.25e+3, T ####",
    "１２３４５６７, ######",
    "T 1000³, T ####",
    "T 2024 365, T 2024",
    "Pump 2 10, Pump 2",
    "Pump 2Eco, Pump 2",
    "1480 rpm, 1480 r",
    "3 pumps on, 3 pump",
    "123456 V, 123456",
    "Pump 2. Ok, Pump 2"
  })
  void aFieldNeverCutsANumberIntoAnother(String text, String expected) {
    assertThat(drawn(page -> page.field(0, 0, 6, Align.LEFT, text))).isEqualTo(expected + "||");
  }

  @Test
  void aCharacterOfSeveralCellsIsWholeOrAbsent() {
    assertThat(drawn(page -> page.field(0, 0, 5, Align.RIGHT, "…"))).isEqualTo("  …||");
    assertThat(drawn(page -> page.text(0, 0, "…a").text(0, 1, "b"))).isEqualTo(" b a||");
    assertThat(drawn(page -> page.text(0, 9, "a…"))).isEqualTo("         a||");
    assertThat(drawn(page -> page.add(0, 0, new Size(4, 3), new Log().add("abc…d"))))
        .isEqualTo("abc|…d|");
  }

  @Test
  @Timeout(60)
  void aMillionInvisibleCharactersTakeNoCell() {
    assertThat(drawn(page -> page.text(0, 0, "a" + "\u00AD".repeat(1_000_000) + "b")))
        .isEqualTo("ab||");
  }

  @Test
  void bigDigitsFallBackToAsciiAndOverflowToDashes() {
    assertThat(drawn(page -> page.bigDigits(0, 0, "2:49")))
        .isEqualTo(String.join("|", " _       _", " _|.|_| |_|", "|_ .  |  _|"));
    assertThat(drawn(page -> page.bigDigits(0, 0, "1234"))).isEqualTo("| _   _   _|");
    assertThatIllegalArgumentException().isThrownBy(() -> drawn(p -> p.bigDigits(0, 0, "x")));
  }

  @Test
  void aBarIsHeldAtItsEnds() {
    assertThat(drawn(page -> page.bar(0, 0, 3, 7).bar(1, 0, 3, -1))).isEqualTo("===||");
    assertThatIllegalArgumentException().isThrownBy(() -> drawn(p -> p.bar(0, 0, 3, Double.NaN)));
    assertThatIllegalArgumentException().isThrownBy(() -> drawn(p -> p.bar(0, 10, 3, 1)));
  }

  @Test
  void aMenuTurnsPagesOpensSubmenusAndShowsSettings() {
    int[] level = {1};
    Menu menu = new Menu();
    Menu setup = new Menu().item(() -> "Level " + level[0], () -> level[0]++);
    setup.item("Done", menu::back).submenu("Top", menu);
    menu.item("A", () -> {}).item("B", () -> {}).item("C", () -> {}).submenu("Setup", setup);
    menu.showOn(screen);
    assertThat(shown()).isEqualTo(">A| B| C");
    menu.up();
    assertThat(shown()).isEqualTo(">Setup||");
    menu.select().select();
    assertThat(shown()).isEqualTo(">Level 2| Done| Top");
    menu.select(2);
    assertThat(shown()).isEqualTo(">A| B| C");
    menu.back().select(9).select(1);
    assertThat(menu.marked()).isEqualTo("Setup");
    menu.back().down();
    assertThat(shown()).isEqualTo(">A| B| C");
  }

  @Test
  void aHiddenMenuLeavesTheScreenAloneAndRunsNothing() {
    int[] runs = {0};
    Menu menu = new Menu();
    Menu tools = new Menu().item("Idle", () -> {});
    tools.item(
        "Test",
        () -> {
          runs[0]++;
          menu.hide();
          screen.show("Testing");
        });
    menu.submenu("Tools", tools).showOn(screen).select().select(1);
    assertThat(shown()).isEqualTo("Testing");
    menu.select().select(1).up().back();
    assertThat(shown()).isEqualTo("Testing");
    assertThat(runs[0]).isEqualTo(1);
    menu.showOn(screen);
    assertThat(shown()).isEqualTo(" Idle|>Test|");
    menu.up();
    assertThat(shown()).isEqualTo(">Idle| Test|");
  }

  @Test
  void aKeyPressedWhileAMenuIsOnItsWayIsShown() {
    Menu menu = new Menu().item("A", () -> {}).item("B", () -> {});
    Deque<Runnable> keys = new ArrayDeque<>();
    Consumer<Page> painter =
        page -> {
          page.add(menu);
          Optional.ofNullable(keys.poll()).ifPresent(Runnable::run);
        };
    keys.add(menu::down);
    menu.showOn(screen, painter);
    assertThat(shown()).isEqualTo(" A|>B|");
    keys.add(menu::down);
    menu.up();
    assertThat(shown()).isEqualTo(" A|>B|");
  }

  @Test
  void whatHappensDuringShowOnComesAfterIt() {
    Menu menu = new Menu().item("A", () -> {}).item("B", () -> {}).hide();
    Deque<Runnable> keys = new ArrayDeque<>(List.of(menu::down));
    Consumer<Page> painter =
        page -> {
          page.add(menu);
          Optional.ofNullable(keys.poll()).ifPresent(Runnable::run);
        };
    menu.showOn(screen, painter);
    assertThat(shown()).isEqualTo(" A|>B|");
    keys.add(menu::hide);
    assertThat(menu.showOn(screen, painter).up().marked()).isEqualTo("B");
  }

  @Test
  void anEmptyMenuTakesEveryKey() {
    assertThat(new Menu().showOn(screen).up().down().select().back().marked()).isEmpty();
    assertThat(shown()).isEqualTo("||");
  }
}
