package dev.panelwire.c10607;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Clock;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.fake.Fault;
import dev.panelwire.screen.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

/** Outages, busy neighbours, and opening and closing that go wrong. */
class OutageTest {
  private final FakeC10607 fake = new FakeC10607();

  @Test
  void theKeepAliveGoesOnWhileTwentyAnimatedScreensHoldEveryWorker() throws Exception {
    Semaphore frames = new Semaphore(0);
    CountDownLatch workersHeld = new CountDownLatch(16);
    CompletableFuture<Void> release = new CompletableFuture<Void>().orTimeout(55, SECONDS);
    List<Screen> screens = new ArrayList<>();
    List<C10607> neighbours = new ArrayList<>();
    Thread test = Thread.currentThread();
    try (C10607 display =
        C10607.builder().keepAlive(ofMillis(50)).open(bytes -> frames.release())) {
      display.show(1);
      try {
        for (int i = 0; i < 20; i++) {
          neighbours.add(C10607.open(bytes -> {}));
        }
        for (C10607 neighbour : neighbours) {
          Screen screen = Screen.on(neighbour);
          screens.add(screen);
          screen.animate(
              ofMillis(10),
              page -> {
                if (!Thread.currentThread().equals(test)) {
                  workersHeld.countDown();
                  release.join();
                }
              });
        }
        assertThat(workersHeld.await(20, SECONDS)).isTrue();
        frames.drainPermits();
        assertThat(frames.tryAcquire(3, 20, SECONDS)).isTrue();
      } finally {
        release.complete(null);
        screens.forEach(Screen::close);
        neighbours.forEach(C10607::close);
      }
    }
  }

  @Test
  void aValueFromAnOutageIsSentOnceEvenWithoutAKeepAlive() {
    C10607 display =
        C10607.builder().noKeepAlive().recovery(Recovery.reconnect()).open(fake.link());
    fake.inject(new Fault.Unplug());
    display.show(1).show(2);
    fake.advance(ofSeconds(3));
    fake.clearRecords();
    fake.inject(new Fault.Replug());
    fake.advance(ofSeconds(10));
    assertThat(fake.trace()).containsExactly("show \"    2\"");
  }

  @Test
  void aRestoreDoesNotReviveAStaleValue() {
    C10607
        .builder()
        .staleAfter(ofSeconds(1))
        .recovery(Recovery.reconnect())
        .open(fake.link())
        .show(1);
    fake.inject(new Fault.Unplug());
    fake.advance(ofSeconds(3));
    fake.clearRecords();
    fake.inject(new Fault.Replug());
    fake.advance(ofSeconds(10));
    assertThat(fake.trace()).isEmpty();
  }

  @Test
  void aBoardThatIsWaitedForGetsWhatWasShownMeanwhile() {
    Link link = fake.link();
    fake.inject(new Fault.Unplug());
    C10607.builder().recovery(Recovery.reconnect().waitForDevice()).open(link).show(42);
    fake.inject(new Fault.Replug());
    fake.advance(ofSeconds(10));
    assertThat(fake.rows()).containsExactly("   42");
  }

  @Test
  void aMissingPortIsWaitedForOnlyOnRequest() {
    C10607Builder builder = C10607.builder().recovery(Recovery.reconnect());
    assertThatThrownBy(() -> builder.open("no-such-port")).isInstanceOf(LinkException.class);
    builder.recovery(Recovery.reconnect().waitForDevice());
    try (C10607 display = builder.open("no-such-port")) {
      assertThat(display.show(1).toString()).contains("no-such-port");
    }
  }

  @Test
  void aLinkWhoseListenThrowsIsClosedAndGetsNoKeepAlive() {
    List<String> events = new ArrayList<>();
    Link link =
        new Link() {
          @Override
          public void write(byte[] bytes) {
            events.add("written");
          }

          @Override
          public boolean listen(Receiver receiver) {
            throw new UnsupportedOperationException("expected by the test");
          }

          @Override
          public Clock clock() {
            return fake.clock();
          }

          @Override
          public void close() {
            events.add("closed");
          }
        };
    assertThatThrownBy(() -> C10607.open(link)).hasMessage("expected by the test");
    fake.advance(ofSeconds(5));
    assertThat(events).containsExactly("closed");
  }

  @Test
  void closingShowsALiveScreensNewestFrame() {
    C10607 display = C10607.open(fake.link());
    Screen.on(display, Screen.Option.LIVE).show("1").show("2");
    display.close();
    assertThat(fake.text()).isEqualTo("2");
  }
}
