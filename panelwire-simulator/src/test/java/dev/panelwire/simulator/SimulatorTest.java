package dev.panelwire.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.LineSettings;
import dev.panelwire.fake.FakeDevice;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private static final long MS = 1_000_000;

  /** A user's own fake, which draws on one image and breaks on {@code !}. */
  private static final class FakeLamp extends FakeDevice {
    private final BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    private int last;

    FakeLamp() {
      super(LineSettings.of(9600));
    }

    @Override
    protected void receive(int value) {
      last = value;
      image.setRGB(0, 0, value);
      decoded("'" + (char) value + "'");
      if (value == '!') {
        violate("shout", "too loud");
      }
    }

    @Override
    protected void powerOn() {}

    @Override
    public List<String> rows() {
      return List.of();
    }

    @Override
    public BufferedImage image() {
      if (last == '!') {
        throw new IllegalStateException("broken");
      }
      return image;
    }
  }

  @Test
  void aHeadlessMachineGetsAClearRefusal() {
    assertThatThrownBy(() -> SimulatorWindow.open(new FakeLamp()))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("needs a display");
  }

  @Test
  void aUsersFakeIsFilmedAndKeepsItsListener() {
    FakeLamp fake = new FakeLamp();
    List<String> traced = new ArrayList<>();
    fake.onTrace(traced::add);
    SnapshotReader reader = new SnapshotReader(fake);
    BufferedImage first = reader.take().picture();
    assertThat(reader.take().picture()).isSameAs(first);
    fake.feed(new byte[] {'H', 'i'});
    assertThat(reader.take().picture().getRGB(0, 0) & 0xFF).isEqualTo((int) 'i');
    assertThat(first.getRGB(0, 0) & 0xFF).isZero();
    fake.feed(new byte[] {'!'});
    Snapshot last = reader.take();
    assertThat(last.trace()).containsExactly("\"Hi!\"");
    assertThat(last.problems())
        .containsExactly(
            "byte 2: shout: too loud", "image() failed: java.lang.IllegalStateException: broken");
    assertThat(traced).hasSize(3);
    assertThat(new ControlSource().of(fake).title()).isEqualTo("Lamp");
  }

  @Test
  void commandsAndLengthEndARunOfText() {
    assertThat(SnapshotReader.merge(List.of("'a'", "'''", "CR", "'b'")))
        .containsExactly("\"a'\"", "CR", "\"b\"");
    assertThat(SnapshotReader.merge(List.of("text 'a'", "text ' '", "'b'")))
        .containsExactly("text \"a \"", "\"b\"");
    assertThat(SnapshotReader.merge(List.of("LCD data 48h \"H\"", "LCD data 69h \"i\"")))
        .containsExactly("LCD data \"Hi\"");
    assertThat(SnapshotReader.merge(IntStream.range(0, 41).mapToObj(i -> "'x'").toList()))
        .containsExactly("\"" + "x".repeat(40) + "\"", "\"x\"");
  }

  @Test
  void timeThatOthersSpendIsNotSpentTwice() {
    ClockSync sync = new ClockSync(0, 0);
    assertThat(sync.owed(10 * MS, 4 * MS)).hasMillis(6);
    assertThat(sync.owed(20 * MS, 110 * MS)).isZero();
    assertThat(sync.owed(120 * MS, 110 * MS)).hasMillis(10);
  }

  @Test
  void aJumpOfEitherClockIsForgiven() {
    ClockSync sync = new ClockSync(0, 0);
    assertThat(sync.owed(0, 60_000 * MS)).isZero();
    assertThat(sync.owed(260 * MS, 60_000 * MS)).hasMillis(10);
    assertThat(sync.owed(3_600_000 * MS, 60_010 * MS)).hasSeconds(5);
  }

  @Test
  void theScaleIsWholeUnlessThePictureIsTooWide() {
    assertThat(DeviceView.scale(3.7, 2.9)).isEqualTo(2);
    assertThat(DeviceView.scale(1.9, 0.2)).isEqualTo(1);
    assertThat(DeviceView.scale(0.8, 3)).isEqualTo(0.8);
  }

  @Test
  void theActionThreadMovesTimeOnlyIfAsked() throws InterruptedException {
    for (ActionThread.Time time : ActionThread.Time.values()) {
      FakeLamp fake = new FakeLamp();
      ActionThread actionThread = new ActionThread(fake, time);
      CountDownLatch done = new CountDownLatch(1);
      actionThread.start();
      actionThread.execute(() -> Thread.currentThread().interrupt());
      actionThread.execute(done::countDown);
      done.await();
      actionThread.stop();
      actionThread.awaitStop();
      assertThat(fake.clock().elapsed().isZero())
          .isEqualTo(time == ActionThread.Time.LEFT_TO_CALLER);
    }
  }
}
