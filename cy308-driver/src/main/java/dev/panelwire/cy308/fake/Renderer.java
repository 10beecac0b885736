package dev.panelwire.cy308.fake;

import dev.panelwire.Bitmap;
import dev.panelwire.internal.font.Font5x7;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/** Draws red dot-matrix modules on a board. Whatever blinks or flashes is drawn lit. */
final class Renderer {
  private static final int PITCH = 4;
  private static final int BORDER = 12;
  private static final int MARGIN = 4;
  private static final int CELL_WIDTH = Font5x7.WIDTH * PITCH + 2 * MARGIN;
  private static final int CELL_HEIGHT = Font5x7.HEIGHT * PITCH + 4 * MARGIN;
  private static final int ROW_GAP = 4;
  private static final int BOARD = 0x1C2420;
  private static final int PACKAGE = 0x140506;
  private static final int UNLIT = 0x2A0C0C;
  private static final int LIT = 0xFF4830;

  private final int width;
  private final int[] rgb;

  private Renderer(int width, int height) {
    this.width = width;
    rgb = new int[width * height];
    Arrays.fill(rgb, BOARD);
  }

  static BufferedImage draw(Panel panel, Setup setup) {
    int across = setup.modules() / setup.rows();
    int moduleWidth = setup.width() * CELL_WIDTH;
    int width = across * moduleWidth + 2 * BORDER;
    int height = setup.rows() * (CELL_HEIGHT + ROW_GAP) - ROW_GAP + 2 * BORDER;
    Renderer renderer = new Renderer(width, height);
    for (int i = 0; i < setup.modules(); i++) {
      int left = BORDER + i % across * moduleWidth;
      renderer.module(panel.module(i), left, BORDER + i / across * (CELL_HEIGHT + ROW_GAP));
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, renderer.rgb);
    return image;
  }

  private void module(LedModule module, int left, int top) {
    fill(left, top, module.codes.length * CELL_WIDTH - 1, CELL_HEIGHT, PACKAGE);
    // The eye takes a quarter of the light for about half as bright.
    double light = Math.sqrt(module.brightnessPercent() / 100.0);
    for (int column = 0; column < module.codes.length; column++) {
      character(module.picture(column), left + column * CELL_WIDTH, top, light);
    }
  }

  private void character(Bitmap dots, int left, int top, double light) {
    int lit = mix(UNLIT, LIT, light);
    int glow = mix(PACKAGE, LIT, light * 0.3);
    for (int y = 0; y < dots.height(); y++) {
      for (int x = 0; x < dots.width(); x++) {
        int dotLeft = left + MARGIN + x * PITCH;
        int dotTop = top + 2 * MARGIN + y * PITCH;
        if (dots.isOn(x, y)) {
          fill(dotLeft - 1, dotTop - 1, PITCH + 1, PITCH + 1, glow);
        }
        fill(dotLeft, dotTop, PITCH - 1, PITCH - 1, dots.isOn(x, y) ? lit : UNLIT);
      }
    }
  }

  private void fill(int left, int top, int across, int down, int colour) {
    for (int y = top; y < top + down; y++) {
      Arrays.fill(rgb, y * width + left, y * width + left + across, colour);
    }
  }

  private static int mix(int from, int to, double part) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = (from >> shift) & 0xFF;
      colour |= (int) Math.round(start + (((to >> shift) & 0xFF) - start) * part) << shift;
    }
    return colour;
  }
}
