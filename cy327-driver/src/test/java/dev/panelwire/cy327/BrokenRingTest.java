package dev.panelwire.cy327;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Recovery;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.fake.FakeCy327;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Panels that watch their own chips must not each report a break in the ring. */
class BrokenRingTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 255})
  void aBreakAtAnyMomentIsOneOutage(int mostNodes) {
    FakeCy327 near = new FakeCy327();
    FakeCy327 far = new FakeCy327();
    FakeCy233Ring ring = new FakeCy233Ring().add(1, near).add(2, far);
    List<String> told = new ArrayList<>();
    Recovery recovery =
        Recovery.reconnect().onLoss(cause -> told.add("loss")).onRecovery(() -> told.add("back"));
    Cy233Network network =
        Cy233Network.builder().nodes(mostNodes).recovery(recovery).open(ring.link());
    Cy327 first = Cy327.open(network.node(1));
    Cy327 second = Cy327.open(network.node(2));
    first.softKeys().onPress(key -> {});
    for (int round = 0; round < 12; round++) {
      ring.advance(ofMillis(3000 + 170L * round));
      told.clear();
      ring.breakAfter(1);
      second.show("round " + round);
      ring.advance(ofSeconds(40));
      ring.repair().advance(ofSeconds(60));
      assertThat(far.text()).isEqualTo("round " + round);
      assertThat(told).as("round %d", round).containsExactly("loss", "back");
    }
  }
}
