package dev.panelwire.cy233;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RingThreadsTest {
  @Test
  void timersOfManyNodesThatFallDueTogetherShareAFewThreads() throws Exception {
    int nodes = 100;
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    CountDownLatch done = new CountDownLatch(nodes);
    try (Cy233Network network = Cy233Network.builder().baud(57_600).open(bytes -> {})) {
      List<Label> labels =
          IntStream.range(0, nodes).mapToObj(address -> Label.open(network.node(address))).toList();
      for (Label label : labels) {
        label
            .connection
            .timers()
            .execute(
                () -> {
                  most.accumulateAndGet(running.incrementAndGet(), Math::max);
                  label.show("the time is 12:00:00");
                  running.decrementAndGet();
                  done.countDown();
                });
      }
      assertThat(done.await(50, SECONDS)).isTrue();
      labels.forEach(label -> label.connection.close());
    }
    assertThat(most.get()).isLessThanOrEqualTo(8);
  }
}
