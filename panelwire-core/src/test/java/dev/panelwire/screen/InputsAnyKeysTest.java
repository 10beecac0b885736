package dev.panelwire.screen;

import static dev.panelwire.screen.Presses.ASCII;
import static dev.panelwire.screen.Presses.FOUR_KEYS;
import static dev.panelwire.screen.Presses.KEYPAD;
import static dev.panelwire.screen.Presses.SOFT_KEYS;
import static dev.panelwire.screen.Presses.TWELVE_KEYS;
import static dev.panelwire.screen.Presses.enter;
import static dev.panelwire.screen.Presses.set;
import static dev.panelwire.screen.Presses.shown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.keys.Key;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InputsAnyKeysTest {
  private static final List<Set<Key>> KEYBOARDS =
      List.of(KEYPAD, TWELVE_KEYS, FOUR_KEYS, SOFT_KEYS, ASCII, set("0123456789①②"), set(""));
  private static final List<Key> ANY =
      Presses.keys("0123456789.,-aZ \r\b\u001b\ud83dé↑↓✓✓✓✓←⌫①②③④");

  private final AtomicInteger delivered = new AtomicInteger();

  private List<Input> inputs(Random random) {
    int decimals = random.nextInt(4);
    int low = random.nextInt(3000) - 1000;
    double min = BigDecimal.valueOf(low, decimals).doubleValue();
    double max = BigDecimal.valueOf(low + random.nextInt(5000), decimals).doubleValue();
    NumberInput number = new NumberInput("Number", min, max).decimals(decimals).unit("1/min");
    if (random.nextBoolean()) {
      number.step(0.007 + random.nextInt(30));
    }
    number.onAccept(
        value -> {
          assertThat(value).isBetween(min, max);
          assertThat(BigDecimal.valueOf(value).stripTrailingZeros().scale())
              .isLessThanOrEqualTo(decimals);
          delivered.incrementAndGet();
        });
    return List.of(
        number,
        new TextInput("Text", 5)
            .characters("AB2 é")
            .minLength(2)
            .onAccept(text -> assertThat(text).matches("[AB2 é]{2,5}")),
        new PinInput("PIN", 3)
            .check(pin -> !pin.startsWith("1"))
            .onAccept(pin -> assertThat(pin).matches("[02-9]\\d\\d")),
        new ChoiceInput<>("Choice", List.of("", "Two")),
        new SwitchInput("Switch"));
  }

  private Menu menu(List<Input> inputs) {
    Menu menu = new Menu();
    inputs.forEach(menu::item);
    return menu;
  }

  @Test
  void noKeysDeliverABadValueOrThrowInAnyArea() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 42); seed++) {
      Random random = new Random(seed);
      Set<Key> keys = KEYBOARDS.get(seed % KEYBOARDS.size());
      List<Input> inputs = new ArrayList<>(inputs(random));
      inputs.add(menu(inputs(random)));
      for (Input input : inputs) {
        input.open(keys);
        for (int i = 0; i < 100; i++) {
          if (!input.press(ANY.get(random.nextInt(ANY.size())))) {
            input.open(keys);
          }
          shown(input, 1 + random.nextInt(22), 1 + random.nextInt(3));
          assertThat(input.hints())
              .hasSizeLessThanOrEqualTo(4)
              .allMatch(hint -> hint.label().length() <= 5);
        }
      }
    }
    assertThat(delivered).hasValueGreaterThan(50);
  }

  @Test
  void oneThreadDrawsWhileAnotherPresses() {
    Random random = new Random(1);
    Menu menu = menu(inputs(random));
    menu.open(KEYPAD);
    CompletableFuture<Void> drawing =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 1000; i++) {
                assertThat(shown(menu, 20, 3)).isNotEmpty();
              }
            });
    while (!drawing.isDone()) {
      menu.press(ANY.get(random.nextInt(ANY.size())));
    }
    drawing.join();
  }

  @Test
  void aListenerHoldsNoLockThatAnotherThreadNeeds() {
    NumberInput number = new NumberInput("N", 0, 9);
    Menu menu = new Menu().item(number);
    number.onAccept(
        value ->
            CompletableFuture.runAsync(
                    () -> {
                      menu.open(KEYPAD);
                      enter(number.unit("g"), KEYPAD, "④");
                    })
                .join());
    enter(menu, KEYPAD, "✓7✓");
    assertThat(shown(menu, 8, 1)).isEqualTo(">N   7 g");
  }
}
