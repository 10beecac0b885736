package dev.panelwire.serial;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.serial.ScriptedPort.Call;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SerialLinkTest {
  /** A byte takes one millisecond. */
  private static final LineSettings PLAIN = LineSettings.of(10_000);

  private static final LineSettings CTS = PLAIN.withFlowControl(FlowControl.CTS);
  private static final Limits HASTY =
      new Limits(Duration.ofMillis(200), Duration.ofMillis(300), Duration.ofMillis(200));

  private final VirtualClock clock = new VirtualClock();
  private final ScriptedPort port = new ScriptedPort(clock);
  private Link link;

  private void open(LineSettings settings) {
    open(settings, Limits.DEFAULT);
  }

  private void open(LineSettings settings, Limits limits) {
    link = new SerialLink("ttyTest", port, settings, clock, limits, () -> {});
  }

  @AfterEach
  void closingLeavesNoThreadAndClosesThePortOnce() {
    link.close();
    link.close();
    assertThat(port.did()).containsOnlyOnce("close");
    assertThat(Thread.getAllStackTraces().keySet()).noneMatch(t -> t.getName().endsWith("ttyTest"));
  }

  private static LinkException fails(Reason reason, Runnable call) {
    LinkException e = catchThrowableOfType(LinkException.class, call::run);
    assertThat(e).hasMessageStartingWith("ttyTest: ");
    assertThat(e.reason()).isEqualTo(reason);
    return e;
  }

  private BlockingQueue<LinkException> listenForLoss() {
    BlockingQueue<LinkException> losses = new LinkedBlockingQueue<>();
    link.listen(
        new Link.Receiver() {
          @Override
          public void received(byte[] bytes) {}

          @Override
          public void lost(LinkException cause) {
            losses.add(cause);
          }
        });
    return losses;
  }

  @Test
  void smallWritesLeaveAtOnceAndUnmerged() {
    open(PLAIN);
    link.write(new byte[1]);
    link.write(new byte[0]);
    link.write(new byte[3]);
    assertThat(port.calls).containsExactly(new Call("write 1", 0), new Call("write 3", 0));
  }

  @Test
  void closeWaitsForTheWireAndAMargin() {
    open(PLAIN);
    link.write(new byte[40]);
    link.close();
    assertThat(port.calls).endsWith(new Call("close", 140));
    fails(Reason.CLOSED, () -> link.write(new byte[1]));
    fails(Reason.CLOSED, () -> link.configure(CTS));
  }

  @Test
  void anIdleLinkClosesWithoutWaiting() {
    open(PLAIN);
    link.write(new byte[40]);
    clock.sleep(Duration.ofSeconds(1));
    link.close();
    assertThat(port.calls).endsWith(new Call("close", 1000));
  }

  @Test
  void aLongWriteStaysAQuarterSecondAheadOfTheWire() {
    open(PLAIN);
    byte[] bytes = new byte[60_000];
    new Random(1).nextBytes(bytes);
    link.write(bytes);
    assertThat(clock.elapsed()).hasMillis(59_750);
    link.close();
    assertThat(port.calls).endsWith(new Call("close", 60_100));
    assertThat(port.sent.toByteArray()).isEqualTo(bytes);
  }

  @Test
  void theRestOfAShortWriteIsSentOnce() {
    open(PLAIN);
    port.perWrite = 24;
    byte[] bytes = new byte[32];
    new Random(2).nextBytes(bytes);
    link.write(bytes);
    assertThat(port.did()).containsExactly("write 24", "write 8");
    assertThat(port.sent.toByteArray()).isEqualTo(bytes);
  }

  @Test
  void aPortThatStopsShortIsLostAndTheErrorCountsTheRest() throws Exception {
    open(PLAIN);
    BlockingQueue<LinkException> losses = listenForLoss();
    port.room.set(24);
    assertThat(fails(Reason.DISCONNECTED, () -> link.write(new byte[32])))
        .hasMessageContaining("(8 of 32 bytes were not sent)");
    assertThat(losses.poll(30, SECONDS).reason()).isEqualTo(Reason.DISCONNECTED);
    fails(Reason.DISCONNECTED, () -> link.write(new byte[1]));
    link.close();
    assertThat(losses).isEmpty();
  }

  @Test
  void aLossFreesThePortAndEachReceiverHearsOfItOnce() throws Exception {
    open(PLAIN);
    BlockingQueue<LinkException> first = listenForLoss();
    port.unplugged = true;
    assertThat(first.poll(30, SECONDS)).isNotNull();
    assertThat(port.did()).containsExactly("close");
    BlockingQueue<LinkException> second = listenForLoss();
    assertThat(second.poll(30, SECONDS)).isNotNull();
    link.close();
    assertThat(first).isEmpty();
    assertThat(second).isEmpty();
  }

  @Test
  void aStalledWriteTimesOutAndCloseStillReturns() {
    open(PLAIN, HASTY);
    BlockingQueue<LinkException> losses = listenForLoss();
    port.stall();
    assertThat(fails(Reason.TIMEOUT, () -> link.write(new byte[5])))
        .hasMessageContaining("up to 5 of 5 bytes");
    link.close();
    assertThat(losses).isEmpty();
  }

  @Test
  void theLinkWorksAgainWhenCtsReturns() {
    open(CTS, HASTY);
    port.stall();
    assertThat(fails(Reason.TIMEOUT, () -> link.write(new byte[] {1})))
        .hasMessageContaining("CTS is wired");
    port.flowing.complete(true);
    link.write(new byte[] {2});
    assertThat(port.sent.toByteArray()).containsExactly(1, 2);
  }

  @Test
  void withCtsCloseWaitsForTheSystemsQueue() {
    open(CTS);
    port.queue = () -> clock.elapsed().toMillis() < 700 ? 5 : 0;
    link.write(new byte[5]);
    link.close();
    assertThat(port.calls).endsWith(new Call("close", 800));
  }

  @Test
  void closeReportsBytesThatNeverLeft() {
    open(CTS);
    port.queue = () -> 5;
    link.write(new byte[5]);
    fails(Reason.TIMEOUT, link::close);
    assertThat(port.calls)
        .as("after the deadline of the write")
        .endsWith(new Call("close", 10_000));
  }

  @Test
  void anInterruptEndsABlockedWrite() {
    open(CTS);
    port.stall();
    Thread self = Thread.currentThread();
    CompletableFuture<Void> interrupt = port.writing.thenRun(self::interrupt);
    fails(Reason.INTERRUPTED, () -> link.write(new byte[] {1}));
    assertThat(Thread.interrupted()).isTrue();
    interrupt.join();
    port.flowing.complete(true);
    link.write(new byte[] {2});
    assertThat(port.sent.toByteArray()).containsExactly(1, 2);
  }

  @Test
  void anInterruptedThreadCannotWriteButStillDrains() {
    open(PLAIN);
    link.write(new byte[10]);
    Thread.currentThread().interrupt();
    fails(Reason.INTERRUPTED, () -> link.write(new byte[1]));
    link.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(port.calls).containsExactly(new Call("write 10", 0), new Call("close", 110));
  }

  @Test
  void closeFreesAWriteThatIsStuckOnAnotherThread() throws Exception {
    open(PLAIN, new Limits(Duration.ofHours(1), Duration.ofHours(1), Duration.ofMillis(50)));
    port.stall();
    CompletableFuture<LinkException> writer =
        CompletableFuture.supplyAsync(() -> fails(Reason.CLOSED, () -> link.write(new byte[3])));
    port.writing.join();
    link.close();
    assertThat(writer.get(30, SECONDS)).hasMessageContaining("3 of 3 bytes");
  }

  @Test
  void configureDrainsFirstAndIgnoresNoChange() {
    open(PLAIN);
    link.write(new byte[20]);
    link.configure(PLAIN);
    assertThat(clock.elapsed()).isZero();
    link.configure(PLAIN.withBaud(300));
    assertThat(port.calls).containsExactly(new Call("write 20", 0), new Call("set 300 8N1", 120));
    assertThat(link.settings()).contains(PLAIN.withBaud(300));
  }

  @Test
  void refusedSettingsLeaveTheOldOnes() {
    open(PLAIN);
    port.takes = PLAIN::equals;
    assertThat(fails(Reason.UNSUPPORTED_SETTINGS, () -> link.configure(PLAIN.withBaud(51))))
        .hasMessageContaining("51 8N1");
    assertThat(port.did()).containsExactly("set 51 8N1", "set 10000 8N1");
    assertThat(link.settings()).contains(PLAIN);
    port.takes = settings -> false;
    fails(Reason.DISCONNECTED, () -> link.configure(CTS));
  }

  @Test
  void aReceiverThatThrowsGetsTheNextBytes() throws Exception {
    open(PLAIN);
    BlockingQueue<byte[]> got = new LinkedBlockingQueue<>();
    port.incoming.add(new byte[] {1});
    port.incoming.add(new byte[] {2, 3});
    link.listen(
        bytes -> {
          if (bytes[0] == 1) {
            throw new IllegalStateException("expected by the test");
          }
          got.add(bytes);
        });
    assertThat(got.poll(30, SECONDS)).containsExactly(2, 3);
  }

  @Test
  void aReceiverMayCloseTheLink() throws Exception {
    open(PLAIN);
    CompletableFuture<Thread> reader = new CompletableFuture<>();
    link.listen(
        bytes -> {
          link.close();
          link.close();
          reader.complete(Thread.currentThread());
        });
    port.incoming.add(new byte[1]);
    reader.get(30, SECONDS).join();
    assertThat(port.did()).containsExactly("close");
  }
}
