package dev.panelwire.rio.internal.provider;

import dev.panelwire.driver.DemoScene;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Screen;
import java.util.List;
import java.util.function.Consumer;

/** The character LCD's demo. Smaller displays show the top left of each screen. */
final class RioLcdDemo {
  static final int COLUMNS = 16;

  private RioLcdDemo() {}

  static List<DemoScene<Hd44780, FakeDevice>> scenes() {
    return List.of(
        new DemoScene<>(
            "characters",
            "from the ROM, or drawn where it lacks them",
            lcd -> lcd.show("Boiler 71 °C\nÖl 4,20 €/h\nC:\\logs\\~today\n47 kΩ → 10 µF")),
        new DemoScene<>("bars", "bars in steps of one dot", RioLcdDemo::bars),
        new DemoScene<>(
            "terminal",
            "scrolling text, and the cursor",
            lcd ->
                lcd.clear()
                    .print("Self-test\nMemory ok\nKeypad ok\nMotors ok\nCode? 47")
                    .cursor(CursorStyle.BLINKING)),
        new DemoScene<>(
            "shift",
            "a line of 40, shifted by one cell",
            lcd ->
                lcd.cursor(CursorStyle.HIDDEN).clear().stream(
                        "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcd")
                    .shiftDisplay(Direction.LEFT, 1)),
        new DemoScene<>("big-digits", "big digits", RioLcdDemo::bigDigits));
  }

  private static void bars(Hd44780 lcd) {
    List<String> names = List.of("Tank", "Flow", "Heat", "Load");
    double[] levels = {0.71, 0.4, 0.87, 0.2};
    draw(
        lcd,
        page -> {
          for (int row = 0; row < page.size().rows(); row++) {
            page.text(row, 0, names.get(row)).bar(row, 5, COLUMNS - 5, levels[row]);
          }
        });
  }

  private static void bigDigits(Hd44780 lcd) {
    draw(
        lcd.clear(),
        page -> {
          if (page.size().rows() < page.bigDigitRows()) {
            page.text(0, 0, "71.5 °C");
          } else {
            page.bigDigits(0, 0, "71.5").text(1, 12, "°C");
          }
        });
  }

  private static void draw(Hd44780 lcd, Consumer<Page> painter) {
    try (Screen screen = Screen.on(lcd)) {
      screen.draw(painter);
    }
  }
}
