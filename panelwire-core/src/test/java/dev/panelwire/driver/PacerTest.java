package dev.panelwire.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.panelwire.fake.VirtualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacerTest {
  private static final long BYTE = 10;

  enum Writes {
    RETURN_AT_ONCE,
    BLOCK,
    STALL_THEN_BLOCK,
    STALL_THEN_RETURN,
    BLOCK_THEN_DRAIN
  }

  /** A wire and a device that is busy for as many nanoseconds as each byte's value. */
  private static final class Model {
    final VirtualClock clock = new VirtualClock();
    final List<Long> dueWaits = new ArrayList<>();
    final Pacer pacer = new Pacer(clock, BYTE, this::write, dueWaits::add);
    final List<Integer> writeSizes = new ArrayList<>();
    final List<Long> starts = new ArrayList<>();
    final Writes writes;
    final int buffer;
    long wireFreeAt;
    long busyUntil;
    int overruns;

    Model(int buffer, Writes writes) {
      this.buffer = buffer;
      this.writes = writes;
      pacer.bufferSize(buffer);
    }

    void write(byte[] bytes) {
      writeSizes.add(bytes.length);
      if (writes == Writes.STALL_THEN_BLOCK
          || (writes == Writes.STALL_THEN_RETURN && writeSizes.size() > 1)) {
        clock.sleep(Duration.ofNanos(writeSizes.size() * 37L % 90));
      }
      for (byte value : bytes) {
        long arrival = Math.max(wireFreeAt, clock.nanoTime()) + BYTE;
        wireFreeAt = arrival;
        starts.add(Math.max(arrival, busyUntil));
        busyUntil = Math.max(arrival, busyUntil) + value;
        long waiting = starts.stream().filter(start -> start > arrival).count();
        overruns += buffer != Pacer.UNLIMITED && waiting > buffer ? 1 : 0;
      }
      if (writes != Writes.RETURN_AT_ONCE && writes != Writes.STALL_THEN_RETURN) {
        clock.sleep(Duration.ofNanos(wireFreeAt - clock.nanoTime()));
      }
      if (writes == Writes.BLOCK_THEN_DRAIN) {
        clock.sleep(Duration.ofNanos(4 * BYTE - clock.nanoTime() % (4 * BYTE)));
      }
    }

    void put(int... costs) {
      for (int cost : costs) {
        pacer.put(cost, cost);
      }
    }
  }

  @Property(seed = "1", tries = 500)
  void neverOverrunsHoweverWritesBehave(
      @ForAll @Size(max = 60) List<@IntRange(max = 60) Integer> costs,
      @ForAll @IntRange(max = 6) int buffer,
      @ForAll Writes writes,
      @ForAll @IntRange(min = 1, max = 20) int callLength) {
    Model model = new Model(buffer, writes);
    for (int i = 0; i < costs.size(); i++) {
      model.put(costs.get(i));
      if (i % callLength == 0) {
        model.pacer.flush();
        model.clock.sleep(Duration.ofNanos(i % 3 * 25L));
      }
    }
    model.pacer.awaitIdle();
    assertThat(model.starts).hasSameSizeAs(costs);
    assertThat(model.overruns).isZero();
    assertThat(model.clock.nanoTime()).isGreaterThanOrEqualTo(model.busyUntil);
  }

  @Property(seed = "2", tries = 300)
  void finishesAsSoonAsTheWireAndTheDeviceAllow(
      @ForAll @Size(max = 60) List<@IntRange(max = 60) Integer> costs,
      @ForAll @IntRange(max = 6) int buffer) {
    Model paced = new Model(buffer, Writes.BLOCK);
    costs.forEach(paced::put);
    paced.pacer.awaitIdle();
    // The earliest schedule: a byte arrives one byte time after the last, or when there is room.
    List<Long> starts = new ArrayList<>();
    long arrival = 0;
    long end = 0;
    for (int cost : costs) {
      int leaving = starts.size() - buffer;
      long room = buffer == 0 ? end : leaving < 0 ? 0 : starts.get(leaving);
      arrival = Math.max(arrival + BYTE, room);
      starts.add(Math.max(arrival, end));
      end = Math.max(arrival, end) + cost;
    }
    assertThat(paced.clock.nanoTime()).isEqualTo(end);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 16})
  void aDeviceWithABufferKeepsWorkingWhileAWriteDrains(int buffer) {
    Model model = new Model(buffer, Writes.BLOCK_THEN_DRAIN);
    for (int i = 0; i < 300; i++) {
      model.put(42);
    }
    model.pacer.awaitIdle();
    assertThat(model.overruns).isZero();
    assertThat(model.clock.nanoTime()).isLessThan(300 * 42 * 105 / 100);
  }

  @Test
  void bytesThatNeedNoPauseShareAWrite() {
    Model model = new Model(0, Writes.BLOCK);
    model.put(5, 10, 50, 0, 0);
    model.pacer.flush();
    assertThat(model.writeSizes).containsExactly(3, 2);
  }

  @Test
  void aDeviceWithFlowControlIsNeverWaitedFor() {
    Model model = new Model(Pacer.UNLIMITED, Writes.RETURN_AT_ONCE);
    model.put(100, 100, 100);
    assertThat(model.pacer.backlog()).hasNanos(310);
    assertThat(model.writeSizes).containsExactly(3);
  }

  @Test
  void aCommandIsBusyAfterItsLastByteUntilProvedIdle() {
    Model model = new Model(0, Writes.BLOCK);
    model.pacer.put(new byte[3], 1000);
    assertThat(model.pacer.backlog()).hasNanos(1000);
    model.pacer.provedIdle();
    assertThat(model.pacer.backlog()).isZero();
  }

  @Test
  void settingTheBufferSizeDoesNotForgetWhatIsInTheBuffer() {
    Model model = new Model(2, Writes.BLOCK);
    model.put(100, 100, 100);
    model.pacer.bufferSize(2);
    model.put(100, 100);
    model.pacer.bufferSize(1);
    model.put(100, 100);
    model.pacer.flush();
    assertThat(model.overruns).isZero();
  }

  @Test
  void everyWaitForABusyDeviceIsAnnounced() {
    Model model = new Model(0, Writes.BLOCK);
    model.pacer.put(100, 100);
    model.pacer.put(70, 70);
    model.pacer.awaitIdle();
    assertThat(model.dueWaits).containsExactly(100 - BYTE, 70L);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRestOfAWriteThatIsCutShortIsNotWaitedFor(boolean lost) {
    VirtualClock clock = new VirtualClock();
    AtomicBoolean down = new AtomicBoolean();
    Pacer pacer =
        new Pacer(
            clock,
            Duration.ofMillis(10).toNanos(),
            bytes -> {
              clock.sleep(Duration.ofSeconds(1));
              down.set(lost);
              if (!lost) {
                throw new IllegalStateException("cut short");
              }
            },
            wait -> {});
    pacer.discardWhile(down::get);
    pacer.bufferSize(8);
    pacer.put(0, Duration.ofMillis(50).toNanos());
    pacer.put(new byte[6000], 0);
    assertThat(catchThrowable(pacer::flush) == null).isEqualTo(lost);
    assertThat(pacer.backlog()).as("the link's tail, and the slow byte").hasMillis(550);
  }
}
