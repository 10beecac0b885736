package dev.panelwire.simulator;

import dev.panelwire.fake.FakeDevice;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.Consumer;

/** Takes a fake's pictures, and returns the same object for as long as the fake looks the same. */
final class PictureReader {
  private final FakeDevice fake;
  private BufferedImage picture = new BufferedImage(320, 80, BufferedImage.TYPE_INT_ARGB);

  PictureReader(FakeDevice fake) {
    this.fake = fake;
  }

  /**
   * Returns the picture as it is now; if the fake fails to draw, reports that and keeps the last.
   */
  BufferedImage take(Consumer<String> problems) {
    try {
      keepIfNew(fake.image());
    } catch (RuntimeException e) {
      problems.accept("image() failed: " + e);
    }
    return picture;
  }

  /** Returns the last picture taken, or a blank one. */
  BufferedImage last() {
    return picture;
  }

  /** Copies it, because a user's fake may go on drawing on the image that it returned. */
  private void keepIfNew(BufferedImage image) {
    BufferedImage copy =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = copy.createGraphics();
    g.drawImage(image, 0, 0, null);
    g.dispose();
    if (copy.getWidth() != picture.getWidth() || !Arrays.equals(pixels(copy), pixels(picture))) {
      picture = copy;
    }
  }

  private static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
