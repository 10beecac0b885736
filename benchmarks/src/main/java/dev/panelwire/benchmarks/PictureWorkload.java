package dev.panelwire.benchmarks;

import dev.panelwire.Bitmap;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.Cy327Builder;
import dev.panelwire.cy327.fake.FakeCy327;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A run of screens of 240x64 dots. */
record PictureWorkload(String name, List<Bitmap> screens) {
  static final int WIDTH = 240;
  static final int HEIGHT = 64;

  /** What something took on the virtual wire. */
  record Cost(long bytes, double seconds) {
    static final Cost NONE = new Cost(0, 0);

    Cost plus(Cost other) {
      return new Cost(bytes + other.bytes, seconds + other.seconds);
    }

    static Cost of(FakeCy327 fake, Runnable work) {
      long bytes = fake.receivedCount();
      long start = fake.clock().nanoTime();
      work.run();
      return new Cost(fake.receivedCount() - bytes, (fake.clock().nanoTime() - start) / 1e9);
    }
  }

  /** Reads one of the sample files, in which the screens are one under another. */
  static PictureWorkload sample(String name) {
    String path = "/workloads/pictures/" + name + ".png";
    try (InputStream in = PictureWorkload.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalArgumentException("there is no picture workload " + name);
      }
      BufferedImage image = ImageIO.read(in);
      return new PictureWorkload(
          name,
          IntStream.range(0, image.getHeight() / HEIGHT).mapToObj(n -> screen(image, n)).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Bitmap screen(BufferedImage image, int n) {
    return Bitmap.of(WIDTH, HEIGHT, (x, y) -> (image.getRGB(x, n * HEIGHT + y) & 0xFF) < 128);
  }

  static Cy327 open(FakeCy327 fake, boolean binary, int baud) {
    Cy327Builder builder = Cy327.builder().baud(baud);
    return (binary ? builder.binary() : builder).open(fake.link());
  }

  /** Gives each screen to {@code picture} on a blank panel. Opening is excluded. */
  Cost play(boolean binary, int baud) {
    return play(binary, baud, (lcd, n) -> {});
  }

  /** The same, with some calls before screen n. Each screen is checked dot for dot. */
  Cost play(boolean binary, int baud, ObjIntConsumer<Cy327> first) {
    FakeCy327 fake = new FakeCy327();
    try (Cy327 lcd = open(fake, binary, baud)) {
      return Cost.of(
          fake,
          () -> {
            for (int n = 0; n < screens.size(); n++) {
              first.accept(lcd, n);
              lcd.screen().picture(screens.get(n));
              expect(fake, screens.get(n));
            }
          });
    }
  }

  static void expect(FakeCy327 fake, Bitmap screen) {
    if (!fake.pixels().equals(screen.rows())) {
      throw new IllegalStateException("the panel does not show the picture");
    }
    Rig.expectNoViolation(fake);
  }

  @Override
  public String toString() {
    return name;
  }
}
