package dev.panelwire.rio.internal.provider;

import dev.panelwire.fake.Control;
import dev.panelwire.fake.Controls;
import dev.panelwire.rio.fake.FakeRioMp;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** The switches, buttons, keypad and potentiometers that are wired to a fake board. */
final class RioControls {
  private RioControls() {}

  static Controls of(FakeRioMp fake) {
    FakeRioMp.Controls wired = fake.controls();
    int columns = wired.keypadColumns();
    List<Control.Group> groups =
        List.of(
            posts("Switches", wired.switches(), n -> toggle(fake, n)),
            posts("Buttons", wired.buttons(), n -> button(fake, n)),
            Control.Group.of(
                "Keypad", columns, wired.keypadRows() * columns, n -> key(fake, n, columns)),
            Control.Group.of("Pots", 1, wired.pots(), n -> pot(fake, n)));
    return new Controls(
        "RIO-MP", groups.stream().filter(group -> !group.controls().isEmpty()).toList());
  }

  /** Number 0 is at the right, as in the picture. */
  private static Control.Group posts(String title, int count, IntFunction<Control> control) {
    return Control.Group.of(title, count, count, i -> control.apply(count - 1 - i));
  }

  private static Control toggle(FakeRioMp fake, int n) {
    return new Control.Key(
        hex(n), fake.isSwitchOn(n), () -> fake.setSwitch(n, !fake.isSwitchOn(n)), () -> {});
  }

  private static Control button(FakeRioMp fake, int n) {
    return new Control.Key(hex(n), false, () -> fake.holdButton(n), () -> fake.releaseButton(n));
  }

  private static Control key(FakeRioMp fake, int n, int columns) {
    int row = n / columns;
    int column = n % columns;
    return new Control.Key(
        fake.keypadLabels().substring(n, n + 1),
        false,
        () -> fake.holdKey(row, column),
        () -> fake.releaseKey(row, column));
  }

  private static Control pot(FakeRioMp fake, int n) {
    return new Control.Knob(hex(n), fake.pot(n), fraction -> fake.setPot(n, fraction));
  }

  private static String hex(int digit) {
    return Integer.toHexString(digit).toUpperCase(Locale.ROOT);
  }
}
