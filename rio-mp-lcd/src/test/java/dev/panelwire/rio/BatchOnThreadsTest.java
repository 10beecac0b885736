package dev.panelwire.rio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.rio.fake.FakeRioMp;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** A batch calls the board while another thread is waiting for that batch to end. */
class BatchOnThreadsTest {
  private final FakeRioMp fake = FakeRioMp.mega().build();
  private final Firmata firmata = Firmata.open(fake.link());
  private final RioMp board = RioMp.mega().open(firmata);

  private static Thread start(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void meet(Runnable inBatch, Runnable other) throws Exception {
    FutureTask<Boolean> second = new FutureTask<>(other, true);
    Runnable calls =
        () -> {
          Thread thread = start(second);
          while (thread.getState() == Thread.State.RUNNABLE) {
            Thread.onSpinWait();
          }
          inBatch.run();
        };
    FutureTask<Boolean> first = new FutureTask<>(() -> firmata.batch(calls), true);
    start(first);
    first.get(20, TimeUnit.SECONDS);
    second.get(20, TimeUnit.SECONDS);
  }

  @Test
  void ledsInABatchWhileButtonsArePolled() throws Exception {
    board.buttons().onPress(0, () -> board.leds().on(1));
    meet(() -> board.leds().toggle(0), () -> fake.pressButton(0));
    fake.advance(Duration.ofSeconds(1));
    assertThat(fake.isLedOn(0)).isTrue();
  }

  @Test
  void ledsInABatchWhileAnotherThreadSetsThem() throws Exception {
    meet(() -> board.leds().on(0), () -> board.leds().on(1));
    assertThat(fake.isLedOn(0)).isTrue();
    assertThat(fake.isLedOn(1)).isTrue();
  }

  @Test
  void theLcdInABatchWhileAnotherThreadWritesToIt() throws Exception {
    meet(() -> board.lcd().write(0, 0, "a"), () -> board.lcd().write(0, 1, "b"));
    assertThat(fake.text()).isEqualTo("ab");
  }
}
