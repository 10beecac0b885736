package dev.panelwire.cy327.internal.provider;

import dev.panelwire.Size;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.screen.Align;
import dev.panelwire.screen.BarChart;
import dev.panelwire.screen.BigNumber;
import dev.panelwire.screen.DotFont;
import dev.panelwire.screen.FramedPanel;
import dev.panelwire.screen.Gauge;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Screen;
import dev.panelwire.screen.Trend;
import dev.panelwire.screen.Widget;
import java.util.function.Consumer;

/** The demo's scenes that are whole pages of widgets, with made-up readings. */
final class MachineDemo {
  private MachineDemo() {}

  static void filling(Cy327 lcd) {
    Widget weight = new BigNumber(0, 750).decimals(1).unit("ml").value(487.6);
    Widget tank = new Gauge(0, 100).label("Tank").unit("%").value(68);
    Widget heads = new BarChart(470, 510).limits(500).values(492, 485, 497, 506, 489, 481);
    Trend trend = new Trend(470, 510).limits(480, 500).span(48).scrolling();
    for (int fill = 0; fill < 48; fill++) {
      trend.add(490 + 18 * StrictMath.exp(-fill / 32.0) * StrictMath.sin(fill / 2.6));
    }
    draw(
        lcd,
        page -> {
          page.dots().fillRectangle(0, 0, 107, 11);
          page.dots().erasing().text(3, 2, DotFont.standard(), "FILLING    Line 2");
          page.add(2, 0, new Size(18, 4), weight).add(7, 0, new Size(18, 1), tank);
          page.add(0, 19, new Size(21, 4), heads).add(4, 19, new Size(21, 4), trend);
        });
  }

  static void boiler(Cy327 lcd) {
    Widget steam = new Gauge(0, 10).dial().unit("bar").limits(8.5).value(6.4);
    Widget water = new Gauge(20, 120).dial().unit("°C").limits(105).value(109);
    Widget alarm =
        new FramedPanel(
                inside -> {
                  int width = inside.size().columns();
                  inside.field(1, 0, width, Align.CENTRE, "Water is");
                  inside.field(2, 0, width, Align.CENTRE, "too hot");
                  inside.dots().fillRectangle(18, 28, 23, 11);
                  inside.dots().erasing().text(24, 30, DotFont.standard(), "OK");
                })
            .title("Alarm");
    draw(
        lcd,
        page -> {
          page.add(0, 0, new Size(13, 5), steam).add(0, 27, new Size(13, 5), water);
          page.add(6, 0, new Size(40, 1), new Gauge(0, 100).label("Fuel").unit("%").value(83));
          page.add(7, 0, new Size(40, 1), new Gauge(0, 100).label("Feed").unit("%").value(41));
          page.add(0, 14, new Size(12, 7), alarm);
        });
  }

  private static void draw(Cy327 lcd, Consumer<Page> painter) {
    try (Screen screen = Screen.on(lcd.clear())) {
      screen.draw(painter);
    }
  }
}
