package dev.panelwire.cy308.internal.provider;

import dev.panelwire.Bitmap;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.driver.DemoScene;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;

/** The CY308's demo. */
final class Cy308Demo {
  static final int COLUMNS = 32;

  /** The chip's clock works only through its buffer, so only on a display that is no longer. */
  private static final int BUFFER_SIZE = 56;

  private static final String BARS = "▁▂▃▄▅▆▇";
  private static final Duration STEP = Duration.ofMillis(200);

  private Cy308Demo() {}

  static List<DemoScene<Cy308, FakeCy308>> scenes(Size size) {
    List<DemoScene<Cy308, FakeCy308>> scenes = new ArrayList<>();
    scenes.add(
        new DemoScene<>("text", "text", sign -> sign.show("Panelwire: serial LEDs for Java")));
    scenes.add(
        new DemoScene<>("glyphs", "custom glyphs, dimmed, and a flashing word", Cy308Demo::bars));
    if (size.columns() * size.rows() <= BUFFER_SIZE) {
      scenes.add(new DemoScene<>("clock", "the chip's own clock", Cy308Demo::clock));
    }
    scenes.add(
        new DemoScene<>(
            "marquee",
            "a marquee",
            Cy308Demo::marquee,
            fake -> fake.advance(STEP.multipliedBy(28))));
    return scenes;
  }

  private static void bars(Cy308 sign) {
    boolean glyphs = sign.glyphSlots() > 0;
    for (int i = 0; glyphs && i < BARS.length(); i++) {
      int top = BARS.length() - 1 - i;
      sign.defineGlyph(BARS.charAt(i), Bitmap.of(5, 7, (x, y) -> y >= top));
    }
    dim(sign, 0.4);
    sign.show("Load " + (glyphs ? "▁▂▂▃▅▄▃▂▃▄▅▆▅▆▇▇" : "___-=--_--=*=*##") + " 97% HIGH");
    if (sign.ability(TextDisplay.Blinkable.class).isPresent()) {
      sign.flash(0, 26, 4, true);
    }
  }

  private static void dim(Cy308 sign, double fraction) {
    sign.ability(TextDisplay.Dimmable.class).ifPresent(modules -> modules.brightness(fraction));
  }

  private static void clock(Cy308 sign) {
    dim(sign.clear(), 1);
    sign.clock().start(LocalTime.of(10, 48));
    sign.write(0, 13, "Gate 12 is boarding");
  }

  private static void marquee(Cy308 sign) {
    dim(sign.clear(), 1);
    sign.marquee("Text of any length slides through the modules, a character at a time.", STEP);
  }
}
