package dev.panelwire;

import dev.panelwire.internal.check.Checks;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.IOException;
import java.nio.file.Path;

/** Turns pictures into dots. A black pixel is a dot that is on, and transparency is white. */
public final class Pictures {
  /** The most pixels that {@link #read} takes from a file. */
  public static final long MAX_PIXELS = 50_000_000;

  /** The greatest width or height that {@link #read} takes from a file. */
  public static final int MAX_SIDE = 65_535;

  private Pictures() {}

  /**
   * Reads a PNG, JPEG, GIF, BMP or TIFF file; of an animation, the first frame. A JPEG is turned as
   * its Exif data says. A picture more than 2,048 pixels wide or high comes back reduced.
   *
   * @throws IOException if the file is missing, damaged, of another kind, or by its header over
   *     {@link #MAX_PIXELS} or {@link #MAX_SIDE}; the message says which
   */
  public static BufferedImage read(Path file) throws IOException {
    return PictureFile.read(file);
  }

  /** Scales a picture to fit the given dots, keeping its shape, and centres it on white. */
  public static Bitmap fit(BufferedImage image, int width, int height, Dithering dithering) {
    Checks.range("width", width, 1, 4096);
    Checks.range("height", height, 1, 4096);
    double scale = Math.min((double) width / image.getWidth(), (double) height / image.getHeight());
    int across = (int) Math.max(1, Math.round(image.getWidth() * scale));
    int down = (int) Math.max(1, Math.round(image.getHeight() * scale));
    float[][] darkness = resample(image, across, down);
    Bitmap dots =
        switch (dithering) {
          case THRESHOLD -> Bitmap.of(across, down, (x, y) -> darkness[y][x] > 0.5);
          case ORDERED -> Bitmap.of(across, down, (x, y) -> darkness[y][x] > bayer(x, y));
          case FLOYD_STEINBERG -> Bitmap.of(across, down, (x, y) -> diffuse(darkness, x, y));
        };
    int left = (width - across) / 2;
    int top = (height - down) / 2;
    return Bitmap.of(width, height, (x, y) -> dots.isOn(x - left, y - top));
  }

  /** Averages the pixels under each dot; 0 is white and 1 black. */
  private static float[][] resample(BufferedImage image, int across, int down) {
    float[][] darkness = new float[down][across];
    int width = image.getWidth();
    int height = image.getHeight();
    for (int y = 0; y < down; y++) {
      int fromY = (int) ((long) y * height / down);
      int toY = Math.max(fromY + 1, (int) ((y + 1L) * height / down));
      for (int row = fromY; row < toY; row++) {
        float[] line = darknessOfRow(image, row);
        for (int x = 0; x < across; x++) {
          int fromX = (int) ((long) x * width / across);
          int toX = Math.max(fromX + 1, (int) ((x + 1L) * width / across));
          float sum = 0;
          for (int column = fromX; column < toX; column++) {
            sum += line[column];
          }
          darkness[y][x] += sum / (toX - fromX) / (toY - fromY);
        }
      }
    }
    return darkness;
  }

  private static float[] darknessOfRow(BufferedImage image, int y) {
    float[] line = new float[image.getWidth()];
    ColorModel model = image.getColorModel();
    if (model.getNumColorComponents() == 1) {
      // getRGB takes grey samples for linear light, and would lighten them.
      float[] parts = new float[2];
      for (int x = 0; x < line.length; x++) {
        model.getNormalizedComponents(image.getRaster().getDataElements(x, y, null), parts, 0);
        line[x] = (1 - parts[0]) * (model.hasAlpha() ? parts[1] : 1);
      }
      return line;
    }
    int[] argb = image.getRGB(0, y, line.length, 1, null, 0, line.length);
    for (int x = 0; x < line.length; x++) {
      int pixel = argb[x];
      int light = 299 * (pixel >> 16 & 255) + 587 * (pixel >> 8 & 255) + 114 * (pixel & 255);
      line[x] = (1 - light / 255_000f) * (pixel >>> 24) / 255f;
    }
    return line;
  }

  /** Returns the threshold at a dot in the 8x8 Bayer pattern. */
  private static float bayer(int x, int y) {
    int rank = 0;
    for (int bit = 0; bit < 3; bit++) {
      rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return (rank + 0.5f) / 64;
  }

  /** Decides one dot, and passes its error on to those that come later. */
  private static boolean diffuse(float[][] darkness, int x, int y) {
    boolean on = darkness[y][x] > 0.5;
    float share = (darkness[y][x] - (on ? 1 : 0)) / 16;
    add(darkness, x + 1, y, 7 * share);
    add(darkness, x - 1, y + 1, 3 * share);
    add(darkness, x, y + 1, 5 * share);
    add(darkness, x + 1, y + 1, share);
    return on;
  }

  private static void add(float[][] darkness, int x, int y, float error) {
    if (y < darkness.length && x >= 0 && x < darkness[y].length) {
      darkness[y][x] += error;
    }
  }
}
