package dev.panelwire.cli.device;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.WordFormat;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.Cy327Builder;
import dev.panelwire.cy327.Cy327Reading;
import dev.panelwire.cy327.fake.FakeCy327;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The CY327 graphic LCD controller. */
final class Cy327Device implements Device<Cy327, FakeCy327> {
  private static final int CELL_WIDTH = 6;
  private static final int CELL_HEIGHT = 8;

  @Override
  public String name() {
    return "cy327";
  }

  @Override
  public LineSettings defaultLine() {
    return LineSettings.of(2400);
  }

  @Override
  public Size defaultSize() {
    return new Size(40, 8);
  }

  @Override
  public Set<String> options() {
    return Set.of("--reading", "--binary", "--cts", "--address", "--transmit-only");
  }

  @Override
  public FakeCy327 newFake(Setup setup) {
    if (!setup.line().format().equals(WordFormat.EIGHT_N_ONE)) {
      throw new IllegalArgumentException(
          "word format must be 8N1 on cy327, but was " + setup.line().format());
    }
    return FakeCy327.builder()
        .readings(setup.readings(Cy327Reading.values()))
        .panel(width(setup.size()), height(setup.size()))
        .build();
  }

  @Override
  public Function<Link, Cy327> driver(Setup setup, Recovery recovery) {
    Cy327Builder builder =
        Cy327.builder()
            .recovery(recovery)
            .baud(setup.line().baud())
            .panel(width(setup.size()), height(setup.size()));
    if (setup.choices().containsKey("--reading")) {
      builder.readings(setup.readings(Cy327Reading.values()));
    }
    if (setup.choices().containsKey("--transmit-only")) {
      builder.transmitOnly();
    }
    return (setup.binary() ? builder.binary() : builder)::open;
  }

  @Override
  public void close(Cy327 driver) {
    driver.close();
  }

  @Override
  public List<Scene<Cy327, FakeCy327>> demo(Setup setup) {
    if (setup.size().columns() < 40 || setup.size().rows() < 8) {
      throw new IllegalArgumentException(
          "the cy327 demo needs a size of at least 40x8, but it was " + setup.size());
    }
    return Cy327Demo.scenes();
  }

  @Override
  public Optional<Painter<Cy327>> painter() {
    return Optional.of((lcd, image, dithering) -> lcd.screen().picture(image, dithering));
  }

  /** A panel is a whole number of bytes wide, which leaves out every fourth column count. */
  private static int width(Size size) {
    if (size.columns() > 42 || size.rows() > 16) {
      throw new IllegalArgumentException("size must be at most 42x16 on cy327, but was " + size);
    }
    int dots = (size.columns() * CELL_WIDTH + 7) / 8 * 8;
    if (dots / CELL_WIDTH != size.columns()) {
      throw new IllegalArgumentException(
          "no cy327 panel is %s, since its width is whole bytes; the next is %s"
              .formatted(size, new Size(dots / CELL_WIDTH, size.rows())));
    }
    return dots;
  }

  private static int height(Size size) {
    return size.rows() * CELL_HEIGHT;
  }
}
