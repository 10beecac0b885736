package dev.panelwire.internal.time;

import static java.time.Duration.ofMillis;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Clock;
import dev.panelwire.LinkException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SystemClockTest {
  private final Clock clock = new SystemClock();

  @Test
  void neitherSleepsNorTasksEndEarly() throws Exception {
    long start = clock.nanoTime();
    clock.sleep(Duration.ofNanos(300_000));
    assertThat(clock.nanoTime() - start).isGreaterThanOrEqualTo(300_000);
    try (Clock.Worker worker = clock.newWorker("test")) {
      CompletableFuture<Long> ran = new CompletableFuture<>();
      worker.schedule(ofMillis(20), () -> ran.complete(clock.nanoTime()));
      assertThat(ran.get(30, SECONDS) - start).isGreaterThanOrEqualTo(20_000_000);
    }
  }

  @Test
  void awaitSaysWhetherTheFutureIsDone() {
    assertThat(clock.await(new CompletableFuture<>(), ofMillis(1))).isFalse();
    assertThat(clock.await(CompletableFuture.failedFuture(new Exception()), ofMillis(1))).isTrue();
  }

  @Test
  void anInterruptEndsAWaitAndIsKept() {
    Duration hour = Duration.ofHours(1);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> clock.sleep(hour)).isInstanceOf(LinkException.class);
    assertThatThrownBy(() -> clock.await(new CompletableFuture<>(), hour))
        .isInstanceOf(LinkException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aWorkerKeepsItsOrderPastAFailure() throws Exception {
    List<Integer> order = new ArrayList<>();
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    try (Clock.Worker worker = clock.newWorker("test")) {
      worker.execute(
          () -> {
            throw new IllegalStateException("expected by the test");
          });
      IntStream.range(0, 500).forEach(i -> worker.execute(() -> order.add(i)));
      worker.execute(() -> done.complete(true));
      done.get(30, SECONDS);
    }
    assertThat(order).hasSize(500).isSorted();
  }

  @Test
  void slowWorkersDoNotDelayAnother() throws Exception {
    CompletableFuture<Boolean> quickRan = new CompletableFuture<>();
    List<Clock.Worker> slow =
        IntStream.range(0, 15).mapToObj(i -> clock.newWorker("slow")).toList();
    try (Clock.Worker quick = clock.newWorker("quick")) {
      slow.forEach(worker -> worker.execute(quickRan::join));
      quick.execute(() -> quickRan.complete(true));
      assertThat(quickRan.get(10, SECONDS)).isTrue();
    } finally {
      quickRan.complete(false);
      slow.forEach(Clock.Worker::close);
    }
  }

  @Test
  void noThreadOutlivesTheLastWorker() {
    for (int i = 0; i < 300; i++) {
      CompletableFuture<Thread> runner = new CompletableFuture<>();
      try (Clock.Worker worker = clock.newWorker("test")) {
        worker.execute(
            () -> {
              runner.complete(Thread.currentThread());
              clock.sleep(Duration.ofNanos(200_000));
            });
        runner.join();
      }
      assertThat(runner.join().isAlive()).as("round %d", i).isFalse();
    }
  }

  @Test
  void aTasksInterruptDoesNotReachTheNextTask() throws Exception {
    CompletableFuture<Boolean> queued = new CompletableFuture<>();
    CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
    try (Clock.Worker worker = clock.newWorker("test")) {
      worker.execute(
          () -> {
            queued.join();
            Thread.currentThread().interrupt();
          });
      worker.execute(() -> interrupted.complete(Thread.currentThread().isInterrupted()));
      queued.complete(true);
      assertThat(interrupted.get(30, SECONDS)).isFalse();
    }
  }

  @Test
  void closeInterruptsATaskThatWillNotEnd() throws Exception {
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    CompletableFuture<LinkException.Reason> ended = new CompletableFuture<>();
    try (Clock.Worker worker = clock.newWorker("test")) {
      worker.execute(
          () -> {
            started.complete(true);
            try {
              clock.sleep(Duration.ofHours(1));
            } catch (LinkException e) {
              ended.complete(e.reason());
            }
          });
      started.join();
    }
    assertThat(ended.get(30, SECONDS)).isEqualTo(LinkException.Reason.INTERRUPTED);
  }
}
