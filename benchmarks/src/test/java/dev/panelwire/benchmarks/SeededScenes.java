package dev.panelwire.benchmarks;

import static dev.panelwire.benchmarks.PictureWorkload.HEIGHT;
import static dev.panelwire.benchmarks.PictureWorkload.WIDTH;

import dev.panelwire.Bitmap;
import dev.panelwire.cy327.Box;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.internal.font.Font5x7;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Screens like the samples, at random places: tiles and level bars, a new page now and then, and a
 * pop-up on every other screen. It can also draw their rectangles as a programmer would.
 */
final class SeededScenes {
  private record Tile(int left, int top, int right, int bottom, boolean black, String label) {
    void drawByHand(Cy327 lcd, boolean overOthers) {
      Box box = lcd.box(left, HEIGHT - 1 - top, right, HEIGHT - 1 - bottom);
      if (black) {
        box.fill();
      } else if (overOthers) {
        box.erase();
      }
    }

    boolean covers(int x, int y) {
      return x >= left && x <= right && y >= top && y <= bottom;
    }

    boolean isDark(int x, int y) {
      int across = x - (left + right - 6 * label.length()) / 2;
      int down = y - (top + bottom - 6) / 2;
      boolean inLabel = across >= 0 && across < 6 * label.length() && down >= 0 && down < 7;
      boolean letter =
          inLabel && across % 6 < 5 && Font5x7.dot(label.charAt(across / 6), across % 6, down);
      return x == left || x == right || y == top || y == bottom || black != letter;
    }
  }

  private final Random random;
  private final List<List<Tile>> pages = new ArrayList<>();
  private final List<List<Tile>> popUps = new ArrayList<>();

  SeededScenes(long seed) {
    random = new Random(seed);
    for (int n = 0; n < 12; n++) {
      pages.add(n % 4 == 0 ? page() : pages.get(n - 1));
      popUps.add(n % 2 == 1 ? List.of(popUp()) : List.of());
    }
  }

  private List<Tile> page() {
    int columns = 1 + random.nextInt(4);
    int rows = 2 + random.nextInt(2);
    int gap = 2 + random.nextInt(4);
    List<Tile> tiles = new ArrayList<>();
    for (int i = 0; i < columns * rows; i++) {
      int left = i % columns * (WIDTH / columns) + 1;
      int top = i / columns * (HEIGHT / rows) + 1;
      int right = left + WIDTH / columns - gap;
      int bottom = top + HEIGHT / rows - gap;
      if (columns == 1) {
        tiles.add(new Tile(left, top, right, bottom, false, ""));
        tiles.add(new Tile(left + 2, top + 2, 20 + random.nextInt(200), bottom - 2, true, ""));
      } else {
        tiles.add(new Tile(left, top, right, bottom, random.nextInt(3) == 0, "T" + i));
      }
    }
    return tiles;
  }

  private Tile popUp() {
    int left = 10 + random.nextInt(80);
    int top = 4 + random.nextInt(20);
    int right = left + 70 + random.nextInt(60);
    return new Tile(left, top, right, top + 20 + random.nextInt(15), false, "Stop " + top);
  }

  PictureWorkload workload() {
    List<Bitmap> screens = new ArrayList<>();
    for (int n = 0; n < pages.size(); n++) {
      List<Tile> tiles = new ArrayList<>(pages.get(n));
      tiles.addAll(popUps.get(n));
      screens.add(Bitmap.of(WIDTH, HEIGHT, (x, y) -> isDark(tiles, x, y)));
    }
    return new PictureWorkload("seeded scenes", screens);
  }

  private static boolean isDark(List<Tile> backToFront, int x, int y) {
    boolean dark = false;
    for (Tile tile : backToFront) {
      dark = tile.covers(x, y) ? tile.isDark(x, y) : dark;
    }
    return dark;
  }

  /** Draws the rectangles of screen n over the screen before it. */
  void drawByHand(Cy327 lcd, int n) {
    if (!popUps.get(n).isEmpty()) {
      popUps.get(n).get(0).drawByHand(lcd, true);
    } else {
      lcd.clear();
      pages.get(n).forEach(tile -> tile.drawByHand(lcd, false));
    }
  }
}
