package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Turns what Java 2D paints into dots, and explains its failures on a bare host. */
final class Java2d {
  /** Takes a dot that was painted. */
  interface Painted {
    void dot(int x, int y, boolean dark);
  }

  /*
   * Dots start a shade off black and white. So painting white on white shows as a change, which
   * matters over a character: the display's own font may have a dot where ours has none.
   */
  private static final int UNPAINTED_DARK = 0xFF010002;
  private static final int UNPAINTED_CLEAR = 0xFFFEFFFD;

  private Java2d() {}

  /** Runs a painter on a picture, and reports each dot that it painted. */
  static void paint(Bitmap before, boolean darkInk, Consumer<Graphics2D> painter, Painted painted) {
    int width = before.width();
    int height = before.height();
    int[] old = new int[width * height];
    Arrays.setAll(old, i -> before.isOn(i % width, i / width) ? UNPAINTED_DARK : UNPAINTED_CLEAR);
    Graphics2D graphics;
    BufferedImage image;
    try {
      image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
      image.getRaster().setDataElements(0, 0, width, height, old);
      graphics = image.createGraphics();
    } catch (AWTError | LinkageError e) {
      throw new IllegalStateException(
          "Java 2D cannot start on this host; run Java with -Djava.awt.headless=true", e);
    }
    try {
      graphics.setColor(darkInk ? Color.BLACK : Color.WHITE);
      graphics.setBackground(Color.WHITE);
      graphics.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_OFF);
      withFonts(
          () -> {
            painter.accept(graphics);
            return true;
          });
    } finally {
      graphics.dispose();
    }
    int[] now = (int[]) image.getRaster().getDataElements(0, 0, width, height, null);
    for (int i = 0; i < now.length; i++) {
      if (now[i] != old[i]) {
        painted.dot(i % width, i / width, isDark(now[i]));
      }
    }
  }

  /** Returns whether a colour, laid over white, is darker than middle grey (BT.601 weights). */
  private static boolean isDark(int argb) {
    int light = 299 * ((argb >> 16) & 0xFF) + 587 * ((argb >> 8) & 0xFF) + 114 * (argb & 0xFF);
    return 2 * (255_000 - light) * (argb >>> 24) > 255_000 * 255;
  }

  /** Runs work that may start AWT's font system, whose own errors do not say what is missing. */
  static <T> T withFonts(Supplier<T> work) {
    try {
      return work.get();
    } catch (InternalError | LinkageError | AWTError e) {
      if (Arrays.stream(e.getStackTrace()).noneMatch(Java2d::isFontCode)) {
        throw e;
      }
      throw new IllegalStateException(
          "Java cannot use fonts on this host; install fontconfig, FreeType and a font, or use"
              + " DotFont.standard() or DotFont.readBdf(), which need none",
          e);
    }
  }

  private static boolean isFontCode(StackTraceElement call) {
    return call.getClassName().startsWith("sun.font.")
        || call.getClassName().equals("java.awt.Font");
  }
}
