package dev.panelwire.driver;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Clock;
import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.recovery.RecoveryPolicy;
import dev.panelwire.internal.time.SystemClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a {@link Recovery} makes a connection do. */
class OutageTest {
  private final LinkException gone = new LinkException(LinkException.Reason.DISCONNECTED, "gone");

  private final VirtualClock virtual = new VirtualClock();
  private final List<Long> tries = new ArrayList<>();
  private final List<String> heard = new ArrayList<>();
  private final Recovery recovery =
      Recovery.reconnect().onLoss(e -> heard.add("lost")).onRecovery(() -> heard.add("back"));
  private Clock clock = virtual;
  private int failures;
  private int closes;
  private Consumer<String> duringOpen = step -> {};
  private Connection connection;
  private ScriptedPart part;

  private void open(Recovery wanted, Consumer<String> duringRestore) {
    Link link =
        new Link() {
          @Override
          public void write(byte[] bytes) {}

          @Override
          public void reconnect() {
            tries.add(virtual.elapsed().toMillis());
            if (failures-- > 0) {
              throw gone;
            }
          }

          @Override
          public Clock clock() {
            return clock;
          }

          @Override
          public void close() {
            closes++;
          }
        };
    part =
        Connection.builder(OutageTest.class, LineSettings.of(9600))
            .recovery(wanted)
            .open(link, made -> new ScriptedPart(made, duringOpen));
    connection = part.connection;
    part.duringStep =
        step -> {
          if (step.matches("RECONNECTED|REFRESH")) {
            duringRestore.accept(step);
          }
        };
  }

  @Test
  void waitsDoubleToTheLongestAndStartAgainAtTheNextLoss() {
    open(recovery, cause -> {});
    failures = 6;
    connection.lose(gone);
    clock.sleep(ofSeconds(60));
    connection.lose(gone);
    clock.sleep(ofSeconds(60));
    assertThat(tries).containsExactly(250L, 750L, 1750L, 3750L, 7750L, 12_750L, 17_750L, 60_250L);
    assertThat(heard).containsExactly("lost", "back", "lost", "back");
  }

  @Test
  void theBackOffCanBeSetAndNeverOverflows() {
    open(recovery.backOff(ofMillis(10), ofMillis(30)), cause -> {});
    failures = 3;
    connection.lose(gone);
    clock.sleep(ofSeconds(1));
    assertThat(tries).containsExactly(10L, 30L, 60L, 90L);
    assertThat(
            ((RecoveryPolicy) recovery.backOff(ofMillis(1), ofSeconds(Long.MAX_VALUE)))
                .waitBefore(Integer.MAX_VALUE))
        .isPositive();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recovery.backOff(ofSeconds(2), ofSeconds(1)));
  }

  @Test
  void aLossDuringARestoreIsPartOfTheSameOutage() {
    open(
        recovery,
        cause -> {
          if (tries.size() == 1) {
            connection.lose(gone);
          }
        });
    connection.lose(gone);
    clock.sleep(ofSeconds(60));
    assertThat(tries).hasSize(2);
    assertThat(heard).containsExactly("lost", "back");
  }

  @Test
  void anErrorInARestoreOrAListenerDoesNotEndTheTries() {
    open(
        recovery.onLoss(
            e -> {
              throw new AssertionError("listener");
            }),
        cause -> assertThat(tries).hasSize(2));
    connection.lose(gone);
    assertThatThrownBy(() -> clock.sleep(ofSeconds(60))).hasMessage("listener");
    assertThatThrownBy(() -> clock.sleep(ofSeconds(60))).isInstanceOf(AssertionError.class);
    assertThat(connection.isDown()).isTrue();
    clock.sleep(ofSeconds(60));
    assertThat(heard).containsExactly("back");
  }

  @Test
  void aLossDuringCloseStartsNothing() {
    open(recovery, cause -> {});
    part.duringStep = step -> connection.lose(gone);
    connection.close();
    clock.sleep(ofSeconds(60));
    assertThat(tries).isEmpty();
    assertThat(closes).isOne();
  }

  @Test
  void newsForAStuckListenerIsCappedAndStillAlternates() {
    open(
        recovery.onLoss(
            e -> {
              heard.add("lost");
              for (int i = 0; heard.size() == 1 && i < 500; i++) {
                clock.sleep(ofSeconds(1));
                connection.lose(gone);
              }
            }),
        cause -> {});
    connection.lose(gone);
    clock.sleep(Duration.ofMinutes(10));
    assertThat(heard).hasSizeBetween(64, 66);
    assertThat(String.join("", heard)).matches("(lostback)+");
  }

  @Test
  void theClockIsNeverCalledUnderTheLifecyclesMonitor() {
    List<Boolean> secondLossReturned = new ArrayList<>();
    clock =
        new Clock() {
          @Override
          public long nanoTime() {
            return virtual.nanoTime();
          }

          @Override
          public void sleep(Duration time) {
            virtual.sleep(time);
          }

          @Override
          public boolean await(Future<?> future, Duration timeout) {
            return virtual.await(future, timeout);
          }

          @Override
          public Worker newWorker(String name) {
            return new Worker() {
              @Override
              public Task schedule(Duration delay, Runnable task) {
                secondLossReturned.add(
                    Clock.system()
                        .await(
                            CompletableFuture.runAsync(() -> connection.lose(gone)),
                            ofSeconds(10)));
                return () -> {};
              }

              @Override
              public void close() {}
            };
          }
        };
    open(recovery, cause -> {});
    connection.lose(gone);
    assertThat(secondLossReturned).containsExactly(true, true);
  }

  @Test
  void closingFromAListenerThatThenFailsLeavesNoThread() throws Exception {
    clock = new SystemClock();
    List<Thread> before = List.copyOf(Thread.getAllStackTraces().keySet());
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    open(
        recovery.onLoss(
            e -> {
              connection.close();
              connection.close();
              closed.complete(true);
              throw new AssertionError("expected by the test");
            }),
        cause -> {});
    connection.lose(gone);
    closed.get(30, SECONDS);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!before.contains(thread) && thread.getName().startsWith("panelwire")) {
        thread.join(30_000);
        assertThat(thread.isAlive()).isFalse();
      }
    }
    assertThat(closes).isOne();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLossDoesNotFailTheCallAfterOneThatWasCutShort(boolean lostBefore) {
    open(recovery, cause -> {});
    assertThatThrownBy(
        () ->
            connection.run(
                () -> {
                  throw new LinkException(LinkException.Reason.INTERRUPTED, "cut short");
                }));
    if (lostBefore) {
      connection.lose(gone);
    }
    part.duringStep =
        step -> {
          connection.lose(gone);
          connection.requireUp();
        };
    assertThat(connection.call(() -> "kept")).isEqualTo("kept");
  }

  @Test
  void anOutageKeepsChangesAndRefusesExchanges() {
    open(recovery, cause -> {});
    connection.lose(gone);
    part.show(1);
    part.show(2);
    connection.repaint();
    assertThatThrownBy(() -> connection.exchange(() -> part.steps.add("query"))).hasMessage("gone");
    clock.sleep(ofSeconds(1));
    assertThat(part.steps).containsExactly("start", "RECONNECTED", "send 2");
  }

  @Test
  void aDeviceThatFallsSilentInAnUpdateIsAnOutage() {
    open(recovery, cause -> {});
    part.duringStep = this::silence;
    part.show(1);
    assertThat(heard).containsExactly("lost");
    part.duringStep = step -> {};
    clock.sleep(ofSeconds(1));
    assertThat(part.steps).containsExactly("start", "send 1", "RECONNECTED", "send 1");
    assertThat(heard).containsExactly("lost", "back");
  }

  private void silence(String step) {
    throw new DeviceTimeoutException("silent in " + step);
  }

  @Test
  void aMissingDeviceFailsTheFirstOpenUnlessItIsWaitedFor() {
    duringOpen = this::silence;
    assertThatThrownBy(() -> open(recovery, cause -> {})).hasMessage("silent in start");
    assertThat(closes).isOne();
    assertThat(heard).isEmpty();

    open(recovery.waitForDevice(), cause -> {});
    part.show(1);
    clock.sleep(ofSeconds(1));
    assertThat(part.steps).containsExactly("start", "start", "send 1");
    assertThat(heard).containsExactly("lost", "back");
  }

  @Test
  void aMissingPortCanBeWaitedFor(@TempDir Path folder) throws Exception {
    CompletableFuture<String> told = new CompletableFuture<>();
    String port = folder.resolve("ttyUSB9").toString();
    part =
        Connection.builder(OutageTest.class, LineSettings.of(9600))
            .recovery(Recovery.none().onLoss(e -> told.complete(e.getMessage())).waitForDevice())
            .open(port, made -> new ScriptedPart(made, step -> {}));
    part.show(1);
    assertThat(told.get(30, SECONDS)).contains(port, "no such port");
    assertThat(part.connection.isDown()).isTrue();
    part.connection.close();
    assertThat(part.steps).isEmpty();
  }

  /** The lock waits while bytes move, where a worker's close interrupts after two seconds. */
  @Test
  void closeWaitsForARefreshAsForAnyCall() throws Exception {
    FutureTask<Boolean> closing = new FutureTask<>(() -> connection.close(), true);
    Thread closer = new Thread(closing);
    List<String> waitsIn = new ArrayList<>();
    open(
        recovery.refreshEvery(ofSeconds(1)),
        cause -> {
          closer.start();
          while (closer.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
          }
          Stream.of(closer.getStackTrace()).forEach(frame -> waitsIn.add(frame.getClassName()));
        });
    clock.sleep(ofSeconds(1));
    closing.get(30, SECONDS);
    assertThat(waitsIn).contains(CallLock.class.getName());
    assertThat(closes).isOne();
  }
}
