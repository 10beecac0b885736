package dev.panelwire.cy327;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.panelwire.LinkException;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.fake.FakeCy327;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** CY327s behind CY233s. */
class RingTest {
  private final FakeCy327 two = new FakeCy327();
  private final FakeCy327 three = new FakeCy327();
  private final FakeCy233Ring ring = new FakeCy233Ring().add(2, two).add(3, three);

  private static String text(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  private static CompletableFuture<Void> inThread(Runnable task) {
    return CompletableFuture.runAsync(task, work -> new Thread(work).start());
  }

  @Test
  void theManualsKeyAndVerifyMessages() {
    List<Integer> keys = new ArrayList<>();
    Cy327 lcd = Cy327.open(Cy233Network.open(ring.link()).node(3));
    lcd.softKeys().verified().onPress(key -> keys.add(key.number()));
    ring.clearRecords();
    three.pressKey(2);
    assertThat(text(ring.replies())).isEqualTo("R03#2\rR03?7Dh\rR03?FFh\r");
    assertThat(text(ring.received())).isEqualTo("W03? 4\rW03K 2\rW03\003? 4\r");
    assertThat(keys).containsExactly(2);
  }

  @Test
  void theManualsAsciiKeyAndTransfer() {
    ring.feed("W02\003M 2,8\rW02M 3,0Ch\rW02I 5\rW02I 8,45h\r".getBytes(ISO_8859_1));
    three.feed("\003@\003A2B".getBytes(ISO_8859_1));
    assertThat(text(ring.replies())).isEqualTo("R02#E\rR03A\rR032\rR03B\r");
  }

  @Test
  void asciiKeysThatLookLikeFramingAndOurOwnOutput() {
    StringBuilder keys = new StringBuilder();
    StringBuilder output = new StringBuilder();
    Cy327 lcd = Cy327.open(Cy233Network.open(ring.link()).node(3));
    lcd.asciiKeys().onPress(key -> keys.append(key.charValue()));
    lcd.ports().onSerialOutput(value -> output.append((char) value)).writeBus('#').writeBus(13);
    "\r#?R".chars().forEach(key -> three.typeKey((char) key));
    assertThat(keys.toString()).isEqualTo("\r#?R");
    assertThat(output.toString()).isEqualTo("#\r");
  }

  @Property(tries = 40, seed = "233", shrinking = ShrinkingMode.OFF)
  void randomProgramsDrawAsOnADirectLinkThoughScansComeBetween(
      @ForAll long seed, @ForAll boolean fast) {
    FakeCy327 direct = new FakeCy327();
    FakeCy327 node = new FakeCy327();
    FakeCy233Ring net = new FakeCy233Ring().add(7, node);
    Cy233Network network =
        Cy233Network.builder().baud(fast ? 19_200 : 2400).decodedAddressing().open(net.link());
    RandomProgram first = new RandomProgram(seed, Cy327.open(direct.link()));
    RandomProgram second = new RandomProgram(seed, Cy327.open(network.node(7)));
    for (int i = 0; i < 120; i++) {
      first.step();
      second.step();
      if (i % 5 == 0) {
        assertThat(network.scan()).containsExactly(7);
      }
    }
    assertThat(net.violations()).isEmpty();
    assertThat(node.rows()).isEqualTo(direct.rows());
    assertThat(node.pixels()).isEqualTo(direct.pixels());
  }

  @Test
  void aReplyThatRunsIntoAnotherNodesKeyIsNoKeyOfThisNode() {
    TappedLink port = new TappedLink(ring.link());
    Cy233Network network = Cy233Network.open(port);
    List<Integer> keys = new ArrayList<>();
    Cy327.open(network.node(3)).softKeys().onPress(key -> keys.add(key.number()));
    network.node(2).send("see R04#1"); // From now on, no line is split.
    port.inject("R03?7R02#5\r");
    ring.advance(Duration.ofSeconds(1));
    assertThat(keys).isEmpty();
  }

  @Test
  void aRemovedNodeFailsAlone() {
    Cy233Network network = Cy233Network.open(ring.link());
    Cy327 kept = Cy327.open(network.node(2));
    Cy327 gone = Cy327.open(network.node(3));
    ring.remove(3);
    gone.show("lost");
    ring.advance(Duration.ofSeconds(1));
    for (Runnable call :
        List.<Runnable>of(() -> gone.show("x"), () -> Cy327.open(network.node(9)))) {
      assertThatExceptionOfType(LinkException.class)
          .isThrownBy(call::run)
          .withMessageContaining("no such node");
    }
    kept.show("fine");
    gone.close();
    ring.add(3, three);
    Cy327.open(network.node(3)).show("back");
    assertThat(List.of(two.text(), three.text())).containsExactly("fine", "back");
  }

  @Test
  void aStuckListenerHoldsUpNoOtherNode() throws InterruptedException {
    Cy233Network network = Cy233Network.open(ring.link());
    CountDownLatch entered = new CountDownLatch(1);
    CompletableFuture<Boolean> release = new CompletableFuture<>();
    List<Integer> keys = new ArrayList<>();
    Cy327.open(network.node(2))
        .softKeys()
        .onPress(
            key -> {
              entered.countDown();
              release.join();
            });
    Cy327.open(network.node(3)).softKeys().onPress(key -> keys.add(key.number()));
    CompletableFuture<Void> stuck = inThread(() -> two.pressKey(1));
    entered.await();
    three.pressKey(4);
    assertThat(keys).containsExactly(4);
    assertThat(three.isKeyboardLocked()).isFalse();
    release.complete(true);
    stuck.join();
  }

  @Test
  void anAcknowledgementOvertakesALongPicture() {
    TappedLink port = new TappedLink(ring.link());
    Cy233Network network = Cy233Network.open(port);
    Cy327 painter = Cy327.open(network.node(2));
    Cy327.open(network.node(3)).softKeys().onPress(key -> {});
    Thread presser = new Thread(() -> three.pressKey(1));
    port.beforeWrite =
        () -> {
          port.beforeWrite = () -> {};
          presser.start();
          while (presser.getState() != Thread.State.TIMED_WAITING) { // For the port we hold.
            Thread.onSpinWait();
          }
        };
    ring.clearRecords();
    painter.graphicsLines(0, 0, new int[64][40]);
    assertThat(text(ring.received()).split("\r", -1)[1]).isEqualTo("W03K 1");
    assertThat(ring.violations()).isEmpty();
  }

  @Test
  void threadsNeverInterleaveTheirMessages() {
    List<FakeCy327> fakes = IntStream.range(0, 8).mapToObj(i -> new FakeCy327()).toList();
    IntStream.range(0, 8).forEach(i -> ring.add(10 + i, fakes.get(i)));
    Cy233Network network = Cy233Network.builder().baud(9600).open(ring.link());
    IntStream.range(0, 8)
        .mapToObj(
            i ->
                inThread(
                    () -> {
                      Window log = Cy327.open(network.node(10 + i)).screen().scroll();
                      IntStream.range(0, 50).forEach(n -> log.println(i + " line " + n));
                    }))
        .toList()
        .forEach(CompletableFuture::join);
    IntStream.range(0, 8).forEach(i -> assertThat(fakes.get(i).text()).endsWith(i + " line 49"));
    assertThat(ring.violations()).isEmpty();
  }

  @Test
  void tenThousandKeysOn255NodesArriveOnceEach() {
    FakeCy233Ring big = new FakeCy233Ring();
    List<FakeCy327> fakes = IntStream.range(0, 255).mapToObj(i -> new FakeCy327()).toList();
    IntStream.range(0, 255).forEach(i -> big.add(i, fakes.get(i)));
    Cy233Network network = Cy233Network.builder().baud(9600).open(big.link());
    List<Cy327> lcds = IntStream.range(0, 255).mapToObj(i -> Cy327.open(network.node(i))).toList();
    List<List<Integer>> pressed = new ArrayList<>();
    List<List<Integer>> heard = new ArrayList<>();
    for (Cy327 lcd : lcds) {
      List<Integer> keys = new ArrayList<>();
      heard.add(keys);
      pressed.add(new ArrayList<>());
      lcd.softKeys().onPress(key -> keys.add(key.number()));
    }
    Random random = new Random(255);
    for (int i = 0; i < 10_000; i++) {
      int node = random.nextInt(255);
      int key = 1 + random.nextInt(6);
      pressed.get(node).add(key);
      fakes.get(node).pressKeyAfter(Duration.ofMillis(40L * i), key);
    }
    Duration end = big.clock().elapsed().plusSeconds(400);
    for (int i = 0; big.clock().elapsed().compareTo(end) < 0; i++) {
      lcds.get(random.nextInt(255)).write(i % 8, 0, "update " + i);
    }
    big.advance(Duration.ofMinutes(1));
    assertThat(heard).isEqualTo(pressed);
    assertThat(fakes).noneMatch(FakeCy327::isKeyboardLocked);
    assertThat(big.violations()).isEmpty();
    assertThat(network.droppedMessages()).isZero();
  }
}
