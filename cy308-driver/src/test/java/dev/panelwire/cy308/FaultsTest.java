package dev.panelwire.cy308;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Bitmap;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.testkit.contract.FaultContract;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class FaultsTest {
  abstract static class OnCy308 extends FaultContract<Cy308, FakeCy308> {
    @Override
    protected FakeCy308 newFake() {
      return new FakeCy308();
    }

    @Override
    protected void change(Cy308 sign, Random random) {
      int dot = random.nextInt(35);
      switch (random.nextInt(8)) {
        case 0 -> sign.brightness(random.nextDouble()).blink(random.nextBoolean());
        case 1 -> sign.flash(0, random.nextInt(30), 2, random.nextBoolean());
        case 2 ->
            sign.defineGlyph('♥', Bitmap.of(5, 7, (x, y) -> y * 5 + x == dot)).write(0, 0, "♥");
        case 3 -> sign.buffer().load("x".repeat(dot) + random.nextLong()).scrollTo(dot % 25);
        case 4 -> sign.clear();
        case 5 -> sign.write(0, dot % 32, "" + random.nextInt());
        default -> sign.show("Gate " + random.nextInt(99));
      }
    }

    @Override
    protected List<?> state(FakeCy308 fake) {
      return List.of(
          fake.rows(),
          fake.brightnessPercent(3),
          fake.isBlinking(0),
          IntStream.range(0, 32).filter(fake::isFlashing).boxed().toList(),
          fake.text().contains("⓪") ? fake.glyph(0, 0) : "");
    }
  }

  @Nested
  class TwoWayInBinary extends OnCy308 {
    @Override
    protected Cy308 open(Link link, Recovery recovery) {
      return Cy308.builder().baud(9600).binary().recovery(recovery).open(link);
    }
  }

  @Nested
  class TransmitOnlyWithAdaptiveBaud extends OnCy308 {
    @Override
    protected FakeCy308 newFake() {
      return FakeCy308.builder().adaptiveBaud().build();
    }

    @Override
    protected Cy308 open(Link link, Recovery recovery) {
      return Cy308.builder().transmitOnly().recovery(recovery).open(link);
    }
  }

  @Nested
  class ThroughCy233 extends OnCy308 {
    @Override
    protected FakeDevice farEnd(FakeCy308 fake) {
      return new FakeCy233Ring().add(3, fake);
    }

    @Override
    protected Cy308 open(Link link, Recovery recovery) {
      Recovery port = recovery.reconnects() ? Recovery.reconnect() : Recovery.none();
      Cy233Network network = Cy233Network.builder().decodedAddressing().recovery(port).open(link);
      return Cy308.builder().recovery(recovery).open(network.node(3));
    }
  }

  @Test
  void theClockComesBackAtTheRightTimeAndAnAlarmIsNotSoundedAgain() {
    FakeCy308 fake = new FakeCy308();
    Cy308 sign = Cy308.open(fake.link());
    sign.clock().start(LocalTime.of(23, 0));
    sign.write(0, 12, "Oslo");
    fake.advance(Duration.ofMinutes(90));
    fake.powerCycle();
    sign.repaint();
    assertThat(fake.text()).matches("00:30:00\\.\\d\\d Oslo");

    sign.clock().countDown(Duration.ofMinutes(1));
    fake.advance(Duration.ofMinutes(2));
    fake.powerCycle();
    sign.repaint();
    fake.advance(Duration.ofSeconds(1));
    assertThat(fake.text()).isEqualTo("00:00:00.00 Oslo");
    assertThat(fake.alarmPin()).isTrue();
  }
}
