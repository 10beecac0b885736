package dev.panelwire.cy327;

import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.testkit.contract.FaultContract;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Nested;

class FaultsTest {
  abstract static class OnCy327 extends FaultContract<Cy327, FakeCy327> {
    @Override
    protected FakeCy327 newFake() {
      return new FakeCy327();
    }

    @Override
    protected void change(Cy327 lcd, Random random) {
      switch (random.nextInt(9)) {
        case 0 -> lcd.viewport(0xC5).erase().histogram(random.ints(4, 0, 40).toArray());
        case 1 -> lcd.viewport(0xD2).clear().plotString(random.ints(20, 1, 16).toArray());
        case 2 -> lcd.softKeys().label(1 + random.nextInt(6), "K" + random.nextInt(99));
        case 3 -> lcd.viewport(0xDE).show("T " + random.nextInt(999)).line(1, 3, 14, 20);
        case 4 -> lcd.ports().copySerialToBus(random.nextBoolean());
        case 5 -> lcd.write(2, 11 + random.nextInt(5), "" + random.nextInt(999));
        case 6 -> lcd.cursor(random.nextBoolean() ? CursorStyle.STEADY : CursorStyle.HIDDEN);
        default -> lcd.viewport(0x55).scroll().println("line " + random.nextInt(99));
      }
    }

    @Override
    protected List<?> state(FakeCy327 fake) {
      return List.of(
          fake.toString(),
          String.join("\n", fake.pixels()),
          List.of(fake.register(1), fake.register(2), fake.register(3)),
          fake.isScanning());
    }
  }

  @Nested
  class TwoWayInBinary extends OnCy327 {
    @Override
    protected Cy327 open(Link link, Recovery recovery) {
      return Cy327.builder().baud(9600).binary().recovery(recovery).open(link);
    }
  }

  @Nested
  class TransmitOnlyWithAdaptiveBaud extends OnCy327 {
    @Override
    protected FakeCy327 newFake() {
      return FakeCy327.builder().adaptiveBaud().build();
    }

    @Override
    protected Cy327 open(Link link, Recovery recovery) {
      return Cy327.builder().baud(9600).transmitOnly().recovery(recovery).open(link);
    }
  }

  @Nested
  class ThroughCy233 extends OnCy327 {
    @Override
    protected FakeDevice farEnd(FakeCy327 fake) {
      return new FakeCy233Ring().add(3, fake);
    }

    @Override
    protected Cy327 open(Link link, Recovery recovery) {
      Recovery port = recovery.reconnects() ? Recovery.reconnect() : Recovery.none();
      Cy233Network network = Cy233Network.builder().baud(9600).nodes(8).recovery(port).open(link);
      return Cy327.builder().recovery(recovery).open(network.node(3));
    }
  }
}
