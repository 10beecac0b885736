package dev.panelwire.cy233;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.fake.Fault;
import dev.panelwire.testing.ApiCoverage;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any calls, with faults anywhere. {@code -Dseeds=N} tries more seeds. */
class AnyCallsTest {
  private final Terminal plain = new Terminal();
  private final Terminal two = new Terminal();
  private final Terminal three = new Terminal();
  private final FakeCy233Ring ring = new FakeCy233Ring().add(1, plain).add(2, two).add(3, three);
  private final List<String> heard = new CopyOnWriteArrayList<>();
  private final List<String> told = new CopyOnWriteArrayList<>();
  private Cy233Network network;
  private List<Label> labels;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 4));
  }

  private void open(int seed) {
    Cy233Builder builder = Cy233Network.builder().baud(seed % 2 == 0 ? 9600 : 57_600).nodes(3);
    network =
        (seed % 4 == 3 ? builder : builder.decodedAddressing())
            .recovery(
                Recovery.reconnect()
                    .refreshEvery(ofSeconds(60))
                    .onLoss(cause -> told.add("loss"))
                    .onRecovery(() -> told.add("back")))
            .open(ring.link());
    labels = List.of(Label.open(network.node(2)), Label.open(network.node(3)));
    ring.advance(ofSeconds(2));
  }

  /** Node 1 is sent only the letter p, and the labels only digits. */
  private void anyCall(Random random) {
    String text = "p".repeat(random.nextInt(30));
    try {
      switch (random.nextInt(9)) {
        case 0 -> network.node(1).send(text);
        case 1 -> network.node(1).send(text.getBytes(ISO_8859_1));
        case 2 -> network.node(1).write((text + "\r" + text + "\r").getBytes(ISO_8859_1));
        case 3 -> network.node(1).onMessage(message -> anyCall(new Random(message.length())));
        case 4 -> network.node(1).close();
        case 5 -> assertThat(network.node(6).send(text).address()).isEqualTo(6);
        case 6 -> assertThat(network.scan()).isNotNull();
        case 7 -> assertThat(network.droppedMessages()).isNotNegative();
        default -> plain.say(text);
      }
    } catch (PanelwireException e) {
      assertThat(e).hasMessageNotContaining("no progress");
    }
  }

  @Test
  void everyPublicMethodIsDrawnFrom() {
    ApiCoverage.assertCallsAll(AnyCallsTest.class, Cy233Network.class, Map.of());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void afterAnyFaultEveryNodeWorksAgain(int seed) {
    Random random = new Random(seed * 233L);
    open(seed);
    for (int round = 0; round < 25; round++) {
      int trouble = random.nextInt(5);
      boolean noise = trouble == 4;
      two.clearRecords();
      plain.clearRecords();
      switch (trouble) {
        case 0 -> ring.injectAfter(ofMillis(random.nextInt(100)), new Fault.Unplug());
        case 1 -> ring.inject(new Fault.ShortWrite(random.nextInt(12)));
        case 2 -> ring.breakAfter(1 + random.nextInt(3));
        case 3 -> ring.remove(3);
        default -> ring.injectAfter(ofMillis(random.nextInt(100)), Fault.random(random));
      }
      String[] wanted = new String[2];
      for (int i = 0; i < 8; i++) {
        wanted[i % 2] = Integer.toString(random.nextInt(1_000_000));
        labels.get(i % 2).show(wanted[i % 2]);
        anyCall(random);
      }
      ring.advance(ofSeconds(2 + random.nextInt(10)));
      if (trouble == 3) {
        ring.add(3, three);
      }
      ring.repair().clearFaults();
      ring.advance(ofSeconds(noise ? 150 : 20));
      String when = "round %d, trouble %d".formatted(round, trouble);
      assertThat(new String[] {Label.shownOn(two), Label.shownOn(three)})
          .as(when)
          .isEqualTo(wanted);
      if (!noise) {
        assertThat(new String(two.received(), ISO_8859_1)).as(when).matches("[<>\\d\r\3\4]*");
        assertThat(new String(plain.received(), ISO_8859_1)).as(when).matches("[p\r\3\4]*");
      }
      assertThat(told.stream().filter("loss"::equals).count() * 2).as(when).isEqualTo(told.size());
      heard.clear();
      network.node(1).close();
      network.node(1).onMessage(heard::add).send("ppp");
      plain.say("hello");
      assertThat(plain.toString()).as(when).endsWith("ppp\r");
      assertThat(heard).as(when).containsExactly("hello");
      assertThat(network.scan()).as(when).containsExactly(1, 2, 3);
    }
    network.close();
  }

  @Test
  void callsListenersAndCloseNeverDeadlock() throws Exception {
    open(0);
    ExecutorService threads = Executors.newCachedThreadPool();
    CountDownLatch halfDone = new CountDownLatch(4);
    try {
      CompletableFuture.allOf(
              IntStream.range(0, 4)
                  .mapToObj(seed -> CompletableFuture.runAsync(() -> mix(seed, halfDone), threads))
                  .toArray(CompletableFuture<?>[]::new))
          .get(55, TimeUnit.SECONDS);
    } finally {
      threads.shutdownNow();
    }
    assertThat(halfDone.getCount()).isZero();
  }

  private void mix(int seed, CountDownLatch halfDone) {
    Random random = new Random(seed);
    for (int i = 0; i < 300; i++) {
      try {
        switch (random.nextInt(12)) {
          case 0 -> ring.inject(new Fault.Unplug());
          case 1, 2 -> ring.clearFaults();
          case 3, 4 -> ring.advance(ofSeconds(2));
          case 5, 6 -> labels.get(i % 2).show(Integer.toString(i));
          default -> anyCall(random);
        }
      } catch (PanelwireException | IllegalStateException e) {
        assertThat(e).hasMessageNotContaining("no progress");
      }
      if (i == 150) {
        halfDone.countDown();
      } else if (halfDone.getCount() == 0 && i > 200) {
        network.close();
      }
    }
  }
}
