package dev.panelwire.benchmarks;

import dev.panelwire.Bitmap;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import java.util.List;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A whole picture workload on a CY327, in binary at 9600 baud. The fake's time is included, since
 * the plan depends on a chip that answers.
 */
@State(Scope.Thread)
public class PictureBenchmark {
  /** A sample, or noise. */
  @Param({"gauge", "bars", "dialog", "pages", "noise"})
  public String screens = "gauge";

  private final Cy327 lcd = PictureWorkload.open(new FakeCy327(), true, 9600);
  private List<Bitmap> pictures = List.of();

  static PictureWorkload workload(String screens) {
    return screens.equals("noise")
        ? new PictureWorkload(
            screens, LongStream.range(0, 4).mapToObj(PictureTargets::noise).toList())
        : PictureWorkload.sample(screens);
  }

  /** Loads the pictures. */
  @Setup
  public void load() {
    pictures = workload(screens).screens();
  }

  /** Shows them all. */
  @Benchmark
  public void play() {
    pictures.forEach(lcd.screen()::picture);
  }
}
