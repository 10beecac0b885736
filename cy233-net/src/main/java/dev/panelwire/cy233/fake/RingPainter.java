package dev.panelwire.cy233.fake;

import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.font.Font5x7;
import dev.panelwire.internal.provider.RingProvider;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Draws a ring's nodes one below another. Labels are in dots, so they need no installed font. */
final class RingPainter {
  private static final int DOT = 2;
  private static final int MARGIN = 8;
  private static final int CELL = (Font5x7.WIDTH + 1) * DOT;
  private static final int INK = 0xDDE2E7;

  private RingPainter() {}

  static BufferedImage paint(Map<Integer, FakeDevice> nodes, boolean labelled) {
    List<BufferedImage> images = new ArrayList<>();
    nodes.forEach(
        (address, device) -> {
          if (labelled) {
            images.add(label(RingProvider.label(address)));
          }
          images.add(device.image());
        });
    int width = images.stream().mapToInt(BufferedImage::getWidth).max().orElse(1);
    int height = Math.max(1, images.stream().mapToInt(BufferedImage::getHeight).sum());
    BufferedImage all = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = all.createGraphics();
    for (BufferedImage image : images) {
      graphics.drawImage(image, 0, 0, null);
      graphics.translate(0, image.getHeight());
    }
    graphics.dispose();
    return all;
  }

  private static BufferedImage label(String text) {
    BufferedImage image =
        new BufferedImage(
            2 * MARGIN + text.length() * CELL,
            2 * MARGIN + Font5x7.HEIGHT * DOT,
            BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < text.length(); i++) {
      for (int y = 0; y < Font5x7.HEIGHT * DOT; y++) {
        for (int x = 0; x < Font5x7.WIDTH * DOT; x++) {
          if (Font5x7.dot(text.charAt(i), x / DOT, y / DOT)) {
            image.setRGB(MARGIN + i * CELL + x, MARGIN + y, INK);
          }
        }
      }
    }
    return image;
  }
}
