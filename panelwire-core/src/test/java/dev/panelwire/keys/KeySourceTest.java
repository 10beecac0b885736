package dev.panelwire.keys;

import static dev.panelwire.keys.KeyEvent.Type.LONG_PRESS;
import static dev.panelwire.keys.KeyEvent.Type.PRESS;
import static dev.panelwire.keys.KeyEvent.Type.RELEASE;
import static dev.panelwire.keys.KeyEvent.Type.REPEAT;
import static java.time.Duration.ofNanos;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.panelwire.Clock;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.internal.press.DeviceKeys;
import dev.panelwire.internal.press.KeypadLabels;
import dev.panelwire.keys.Key.Action;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class KeySourceTest {
  private static final class Pad extends DeviceKeys {
    boolean refuses;

    Pad(Clock clock, Clock.Worker worker, String labels) {
      super("pad", clock, worker, KeypadLabels.meanings(labels));
    }

    @Override
    protected void start(Runnable setListener) {
      if (refuses) {
        throw new IllegalStateException("closed");
      }
      setListener.run();
    }

    @Override
    protected void stop() {}
  }

  private final VirtualClock clock = new VirtualClock();
  private final Pad left = new Pad(clock, clock.newWorker("left"), "12");
  private final Pad right = new Pad(clock, clock.newWorker("right"), "A#");
  private final List<KeyEvent> events = new ArrayList<>();

  @Test
  void mappingMaySwapKeys() {
    KeySource keys = right.mapped(Map.of(Key.soft(1), Action.SELECT, Action.SELECT, Action.BACK));
    keys.onEvent(events::add);
    right.tapped(0);
    clock.sleep(ofSeconds(1));
    assertThat(keys.keys()).containsExactly(Action.SELECT, Action.BACK);
    assertThat(events).containsExactly(new KeyEvent(Action.SELECT, PRESS));
  }

  @Test
  void repeatsDoNotPileUpBehindASlowListener() {
    left.onEvent(
        event -> {
          events.add(event);
          for (int i = 0; i < 10 && event.type() == PRESS; i++) {
            clock.sleep(ofSeconds(1));
            left.stillDown(0);
          }
        });
    left.pressed(0);
    clock.sleep(ofSeconds(20));
    assertThat(events).extracting(KeyEvent::type).containsExactly(PRESS, LONG_PRESS, REPEAT);
  }

  @Test
  void aFloodDropsPressesButNoReleaseOfOneThatIsKept() {
    left.onEvent(
        event -> {
          events.add(event);
          for (int i = 0; i < 2000 && events.size() == 1; i++) {
            left.pressed(1);
            left.released(1);
          }
          left.released(0);
        });
    left.pressed(0);
    clock.sleep(ofSeconds(1));
    List<KeyEvent.Type> types = events.stream().map(KeyEvent::type).toList();
    assertThat(Collections.frequency(types, RELEASE))
        .isEqualTo(Collections.frequency(types, PRESS))
        .isBetween(500, 600);
  }

  @Test
  void aJoinedListenerIsNotCalledInsideItsOwnWaitNorStoppedByItsFailure() {
    left.and(right)
        .onEvent(
            event -> {
              if (event.key().equals(Key.of('1'))) {
                right.tapped(1);
                clock.sleep(ofSeconds(1));
                events.add(event);
                throw new IllegalStateException("a fault in the user's listener, on purpose");
              }
              events.add(event);
            });
    left.tapped(0);
    clock.sleep(ofSeconds(2));
    assertThat(events).extracting(KeyEvent::key).containsExactly(Key.of('1'), Action.SELECT);
  }

  @Test
  void aJoinThatCannotStartLeavesNoListener() {
    right.refuses = true;
    assertThatIllegalStateException().isThrownBy(() -> left.and(right).onEvent(events::add));
    left.tapped(0);
    clock.sleep(ofSeconds(1));
    assertThat(events).isEmpty();
  }

  @Test
  void joinedSourcesOnRealThreadsGiveOneEventAtATime() throws InterruptedException {
    Clock real = Clock.system();
    try (Clock.Worker one = real.newWorker("one");
        Clock.Worker two = real.newWorker("two")) {
      Pad first = new Pad(real, one, "1");
      Pad second = new Pad(real, two, "2");
      AtomicInteger inside = new AtomicInteger();
      AtomicInteger most = new AtomicInteger();
      CountDownLatch heard = new CountDownLatch(1000);
      first
          .and(second)
          .onEvent(
              event -> {
                most.accumulateAndGet(inside.incrementAndGet(), Math::max);
                real.sleep(ofNanos(20_000));
                inside.decrementAndGet();
                heard.countDown();
              });
      for (int i = 0; i < 500; i++) {
        first.tapped(0);
        second.tapped(0);
      }
      assertThat(heard.await(30, TimeUnit.SECONDS)).isTrue();
      assertThat(most).hasValue(1);
    }
  }
}
