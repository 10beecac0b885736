package dev.panelwire.cy327.internal.provider;

import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.SoftKeys;
import dev.panelwire.cy327.StripChart;
import dev.panelwire.cy327.Viewport;
import dev.panelwire.cy327.Viewport.Span;
import dev.panelwire.cy327.Window;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.driver.DemoScene;
import dev.panelwire.screen.Screen;
import java.util.List;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The CY327's demo. The second and third scenes are the instruments of Application Note 1. */
final class Cy327Demo {
  private static final Logger LOG = LoggerFactory.getLogger(Cy327Demo.class);
  private static final List<String> KEYS = List.of("Start", "Stop", "Up", "Down", "Log", "Setup");

  private Cy327Demo() {}

  static List<DemoScene<Cy327, FakeCy327>> scenes() {
    return List.of(
        new DemoScene<>("giant-text", "giant text", Cy327Demo::title),
        new DemoScene<>("logic-analyser", "a logic analyser", Cy327Demo::logicAnalyser),
        new DemoScene<>("four-windows", "text, bars, logic and an analogue wave", Cy327Demo::meter),
        new DemoScene<>("soft-keys", "a soft-key menu", Cy327Demo::menu, fake -> fake.pressKey(2)),
        new DemoScene<>("widgets", "big digits, bars, a strip chart and lines", Cy327Demo::widgets),
        new DemoScene<>("filling-machine", "a filling machine's panel", MachineDemo::filling),
        new DemoScene<>("pop-up", "dials, gauges and a pop-up", MachineDemo::boiler));
  }

  private static void title(Cy327 lcd) {
    Window title = lcd.clear().viewport(Viewport.of(Span.FULL_WIDTH, 1, 6));
    title.cursor(0, 5).giantText("PANELWIRE").write(4, 7, "Serial displays for Java");
  }

  private static void logicAnalyser(Cy327 lcd) {
    Window names = lcd.clear().viewport(0xC6);
    for (int row = 0; row < 6; row++) {
      names.write(row, 0, "Signal " + (row + 1));
    }
    lcd.viewport(0x76).logicWaves(counter(64));
  }

  private static void meter(Cy327 lcd) {
    lcd.clear().viewport(0xC6).show("Pump 2\n\n1480 rpm\n 4.2 bar\n  71 C\nRunning");
    lcd.viewport(0xD6).scaledHistogram(3, 6, 11, 18, 23, 17, 9, 4);
    lcd.viewport(0xE6).logicWaves(counter(24));
    Window scope = lcd.viewport(0xF6);
    scope.plotString(ringing(scope, 2));
  }

  private static void menu(Cy327 lcd) {
    Window status = lcd.clear().viewport(Viewport.of(Span.LEFT_HALF, 1, 5));
    status.giantText("71.5").write(3, 13, "deg C").write(4, 0, "Press a key");
    Window trend = lcd.viewport(Viewport.of(Span.RIGHT_HALF, 1, 5));
    trend.plotString(ringing(trend, 3));
    SoftKeys keys = lcd.softKeys();
    for (int key = 1; key <= KEYS.size(); key++) {
      keys.label(key, KEYS.get(key - 1));
    }
    try {
      keys.onPress(key -> status.write(4, 0, "Key %d: %-5s".formatted(key.number(), key.label())));
    } catch (IllegalStateException e) {
      LOG.warn(
          "{}", e.getMessage()); // The wiring is transmit-only: the menu is still worth seeing.
    }
  }

  private static void widgets(Cy327 lcd) {
    try (Screen screen = Screen.on(lcd.clear().viewport(Viewport.of(Span.LEFT_HALF, 1, 6)))) {
      screen.draw(
          page -> {
            page.bigDigits(0, 1, "71.5").text(2, 13, "deg C");
            page.text(4, 0, "Tank").bar(4, 5, 13, 0.8).text(5, 0, "Flow").bar(5, 5, 13, 0.35);
          });
    }
    Window trend = lcd.viewport(Viewport.of(Span.RIGHT_HALF, 1, 6));
    StripChart chart = trend.stripChart(-2, 2, StripChart.Motion.SCROLL);
    chart.add(IntStream.range(0, 150).mapToDouble(t -> Math.sin(t / 7.0) * t / 120).toArray());
    trend.line(1, 38, trend.width(), 43).line(1, 11, trend.width(), 6);
  }

  /** Returns the outputs of a six-bit counter. */
  private static int[] counter(int samples) {
    return IntStream.range(0, samples).map(count -> (count + 20) % 64).toArray();
  }

  /** Returns a dying sine wave that fills a window. */
  private static int[] ringing(Window window, int cycles) {
    int width = window.width();
    double middle = (window.height() + 1) / 2.0;
    return IntStream.range(0, width)
        .mapToDouble(x -> x / (double) width)
        .map(time -> Math.exp(-1.2 * time) * Math.sin(2 * Math.PI * cycles * time))
        .mapToInt(level -> (int) Math.round(middle + (middle - 2) * level))
        .toArray();
  }
}
