package dev.panelwire.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.panelwire.rio.fake.FakeBackpack;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The yardsticks against figures that were worked out, or measured, apart from this code. */
class YardsticksTest {
  private static List<Long> onSamples(ToLongFunction<Workload> count) {
    return Targets.BACKPACK_SAMPLES.stream().map(Workload::sample).map(count::applyAsLong).toList();
  }

  /** Lcdproc's rule: in each row, an address and all from the first change to the last. */
  static long lcdprocModel(Workload workload) {
    List<String> shown = Collections.nCopies(workload.rows(), " ".repeat(workload.columns()));
    long bytes = 0;
    for (List<String> frame : workload.frames()) {
      for (int row = 0; row < frame.size(); row++) {
        String before = shown.get(row);
        String after = frame.get(row);
        int[] changes =
            IntStream.range(0, after.length())
                .filter(i -> before.charAt(i) != after.charAt(i))
                .toArray();
        bytes += changes.length == 0 ? 0 : 2 + changes[changes.length - 1] - changes[0] + 1;
      }
      shown = frame;
    }
    return bytes;
  }

  @Test
  void theReferenceMinimumIsTheKnownOne() {
    assertThat(onSamples(ReferencePlan::minimum))
        .containsExactly(1229L, 2195L, 2968L, 6184L, 4378L);
  }

  @Test
  void theModelOfLcdprocSendsWhatVersion059Does() {
    assertThat(onSamples(YardsticksTest::lcdprocModel))
        .containsExactly(1743L, 3857L, 3019L, 6401L, 5357L);
  }

  @Test
  void aWrongScreenIsNeverMeasured() {
    Rig open = Device.BACKPACK.open();
    Rig crossed = new Rig(new FakeBackpack(), open.link(), open.display());
    assertThatIllegalStateException()
        .isThrownBy(() -> crossed.play(Workload.sample("clock-20x4")))
        .withMessageContaining("but the fake shows");
  }
}
