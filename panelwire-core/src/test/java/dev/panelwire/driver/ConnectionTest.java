package dev.panelwire.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.panelwire.Clock;
import dev.panelwire.DeviceException;
import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import dev.panelwire.fake.VirtualClock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.InOrder;

/** Opening, calls and closing. {@link OutageTest} has what a recovery adds. */
class ConnectionTest {
  private static final LineSettings LINE = LineSettings.of(9600);

  private static final class Lcd {}

  private static final class DebugLcd {}

  private static final class TraceLcd {}

  private final Link link = mock(Link.class, "COM3");
  private ScriptedPart part;
  private Connection connection;

  @AfterEach
  void close() {
    connection.close();
  }

  private void open(Link over) {
    open(Lcd.class, over);
  }

  private void open(Class<?> driver, Link over) {
    part = Connection.builder(driver, LINE).open(over, made -> newPart(made, step -> {}));
  }

  private ScriptedPart newPart(Connection made, Consumer<String> duringStep) {
    connection = made;
    return new ScriptedPart(made, duringStep);
  }

  private Link.Receiver receiver() {
    ArgumentCaptor<Link.Receiver> captor = ArgumentCaptor.forClass(Link.Receiver.class);
    verify(link).listen(captor.capture());
    return captor.getValue();
  }

  @Test
  void anUnstubbedMockIsATransmitOnlyLink() {
    open(link);
    assertThat(connection.canReceive()).isFalse();
    assertThat(connection.settings()).isEqualTo(LINE);
    part.show(1);
    part.show(1);
    connection.close();
    connection.close();
    InOrder order = inOrder(link);
    order.verify(link).write(new byte[] {1});
    order.verify(link).write(new byte[] {ScriptedPart.STOP});
    order.verify(link).close();
    order.verifyNoMoreInteractions();
    assertThatIllegalStateException()
        .isThrownBy(() -> part.show(4))
        .withMessage("Lcd on COM3 is closed");
  }

  @Test
  void nestedCallsAreOneUpdate() {
    open(link);
    connection.run(() -> IntStream.range(0, 3).forEach(part::show));
    assertThat(part.steps).containsExactly("start", "send 2");
  }

  @Test
  void nestedCallsFromManyThreadsReachALambdaWhole() throws InterruptedException {
    List<byte[]> writes = new ArrayList<>();
    open(writes::add);
    List<Thread> threads = new ArrayList<>();
    for (int id = 0; id < 4; id++) {
      int value = id;
      Runnable put = () -> connection.pacer().put(value, 0);
      Runnable call = () -> IntStream.range(0, 3).forEach(i -> connection.run(put));
      threads.add(new Thread(() -> IntStream.range(0, 100).forEach(i -> connection.run(call))));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(writes)
        .hasSize(400)
        .allSatisfy(w -> assertThat(w).containsExactly(w[0], w[0], w[0]));
  }

  @Test
  void onVirtualTimeTasksWaitForTheEndOfACall() {
    when(link.clock()).thenReturn(new VirtualClock());
    open(link);
    List<String> order = new ArrayList<>();
    connection.run(
        () -> {
          connection.listeners().execute(() -> order.add("task"));
          connection.pacer().put(1, 1_000_000);
          connection.pacer().awaitIdle();
          order.add("call");
        });
    assertThat(order).containsExactly("call", "task");
  }

  @Test
  void configureComesAfterWhatWasQueuedAndChangesThePace() {
    when(link.clock()).thenReturn(new VirtualClock());
    open(link);
    connection.run(
        () -> {
          connection.pacer().put(1, 0);
          connection.configure(LINE.withBaud(100));
          connection.pacer().awaitIdle();
          connection.pacer().put(2, 0);
          assertThat(connection.pacer().backlog()).hasMillis(100);
        });
    InOrder order = inOrder(link);
    order.verify(link).write(new byte[] {1});
    order.verify(link).configure(LINE.withBaud(100));
  }

  @Test
  void afterAnyFailureOfTheLinkTheNextCallResynchronises() {
    open(link);
    for (RuntimeException failure :
        List.of(
            new LinkException(Reason.TIMEOUT, "slow"),
            new UncheckedIOException(new IOException()))) {
      part.steps.clear();
      doThrow(failure).doNothing().when(link).write(any());
      assertThatThrownBy(() -> part.show(1)).isSameAs(failure);
      part.show(1);
      part.show(2);
      assertThat(part.steps).containsExactly("send 1", "CUT_SHORT", "send 1", "send 2");
    }
  }

  @Test
  void aResynchronisationThatFailsIsTriedAgain() {
    open(link);
    connection.markOutOfStep();
    part.duringStep =
        step -> {
          throw new DeviceTimeoutException("silent");
        };
    assertThatThrownBy(() -> part.show(2)).hasMessage("silent");
    part.duringStep = step -> {};
    part.show(3);
    assertThat(part.steps).containsExactly("start", "CUT_SHORT", "CUT_SHORT", "send 3");
  }

  @Test
  void anExchangeFindsTheDeviceUpToDate() {
    open(link);
    part.show(1);
    connection.markOutOfStep();
    assertThat(connection.exchange(() -> List.copyOf(part.steps)))
        .containsExactly("start", "send 1", "CUT_SHORT", "send 1");
  }

  @Test
  void aRepaintIsTheOrdinaryUpdateFromNothing() {
    open(link);
    part.show(1);
    connection.repaint();
    assertThat(part.steps).containsExactly("start", "send 1", "REFRESH", "send 1");
  }

  @Test
  void aLostLinkFailsCallsAndItsDeviceIsNotStopped() {
    open(link);
    receiver().lost(new LinkException(Reason.DISCONNECTED, "COM3: gone"));
    assertThatThrownBy(() -> part.show(1))
        .isInstanceOf(LinkException.class)
        .hasMessage("COM3: gone");
    connection.close();
    verify(link, never()).write(any());
    verify(link).close();
  }

  @Test
  void anInterruptedThreadStillStopsTheDevice() {
    open(link);
    connection.markOutOfStep();
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> part.show(1)).isInstanceOf(LinkException.class);
    connection.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(part.steps).containsExactly("start", "stop, cut short");
    verify(link).write(new byte[] {ScriptedPart.STOP});
  }

  @Test
  void aFailedStartClosesTheLinkAndKeepsItsOwnError() {
    RuntimeException closing = new UncheckedIOException(new IOException());
    doThrow(closing).when(link).close();
    assertThatThrownBy(
            () ->
                Connection.builder(Lcd.class, LINE)
                    .open(
                        link,
                        made ->
                            newPart(
                                made,
                                step -> {
                                  throw new DeviceException("nonsense");
                                })))
        .hasMessage("nonsense")
        .hasSuppressedException(closing);
  }

  @Test
  void aLinkThatRefusesToListenIsClosedUnwritten() {
    when(link.listen(any())).thenThrow(new UnsupportedOperationException("deaf"));
    assertThatThrownBy(() -> open(link)).hasMessage("deaf");
    verify(link, never()).write(any());
    verify(link).close();
  }

  @Test
  void aLossThatStoppingFindsIsNoFailureOfClosing() {
    open(link);
    doThrow(new LinkException(Reason.DISCONNECTED, "gone")).when(link).write(any());
    connection.close();
    verify(link).close();
  }

  @Test
  void lastBytesThatAreStuckAreAFailureOfClosing() {
    open(link);
    doThrow(new LinkException(Reason.TIMEOUT, "stuck")).when(link).write(any());
    assertThatThrownBy(connection::close).hasMessage("stuck");
    verify(link).close();
  }

  @Test
  void aSecondCloseReturnsWhenTheLinkIsClosed() throws Exception {
    open(link);
    FutureTask<Boolean> second =
        new FutureTask<>(
            () -> {
              connection.close();
              verify(link).close();
            },
            true);
    Thread thread = new Thread(second);
    part.duringStep =
        step -> {
          thread.start();
          while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
          }
        };
    connection.close();
    assertThat(second.get(30, SECONDS)).isTrue();
  }

  @Test
  void tasksBeforeCloseMayStillCallUnlessTakenBack() {
    open(link);
    connection.beforeClose(() -> part.show(1));
    connection.beforeClose(() -> part.show(2)).cancel();
    connection.close();
    assertThat(part.steps).containsExactly("start", "send 1", "stop");
    assertThatIllegalStateException().isThrownBy(() -> connection.beforeClose(() -> {}));
  }

  @Test
  void aTimerRunsWhileEveryListenerThreadAndOtherTimersAreBlocked() throws Exception {
    open(link);
    CompletableFuture<Boolean> ticked = new CompletableFuture<>();
    List<Connection> others = new ArrayList<>();
    try {
      for (int i = 0; i < 20; i++) {
        Connection other =
            Connection.builder(Lcd.class, LINE)
                .open(bytes -> {}, made -> new ScriptedPart(made, step -> {}))
                .connection;
        others.add(other);
        for (Clock.Worker worker : List.of(other.listeners(), other.timers())) {
          worker.execute(ticked::join);
        }
      }
      connection.timers().execute(() -> ticked.complete(true));
      assertThat(ticked.get(30, SECONDS)).isTrue();
    } finally {
      ticked.complete(false);
      others.forEach(Connection::close);
    }
  }

  @Test
  void debugLogsCommands() {
    assertThat(logOf(DebugLcd.class, "debug")).containsExactly("DebugLcd on COM3 > Clear");
  }

  @Test
  void traceLogsBytesBothWays() {
    assertThat(logOf(TraceLcd.class, "trace"))
        .containsExactly(
            "TraceLcd on COM3 > Clear", "TraceLcd on COM3 > 0B FF", "TraceLcd on COM3 < 23 0D");
  }

  private List<String> logOf(Class<?> driver, String level) {
    System.setProperty("org.slf4j.simpleLogger.log." + driver.getName(), level);
    open(driver, link);
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream err = System.err;
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      connection.logCommand("Clear");
      connection.run(() -> connection.pacer().put(new byte[] {0x0B, -1}, 0));
      receiver().received(new byte[] {'#', '\r'});
    } finally {
      System.setErr(err);
    }
    return log.toString(UTF_8)
        .lines()
        .map(line -> line.substring(line.indexOf(" - ") + 3))
        .toList();
  }
}
