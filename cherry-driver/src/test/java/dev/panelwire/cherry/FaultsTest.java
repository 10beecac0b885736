package dev.panelwire.cherry;

import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.testkit.contract.FaultContract;
import java.util.List;
import java.util.Random;

class FaultsTest extends FaultContract<Cherry, FakeCherry> {
  @Override
  protected FakeCherry newFake() {
    return new FakeCherry();
  }

  @Override
  protected Cherry open(Link link, Recovery recovery) {
    return Cherry.builder().baud(9600).recovery(recovery).open(link).brightnessLevel(3);
  }

  @Override
  protected void change(Cherry display, Random random) {
    switch (random.nextInt(7)) {
      case 0 -> display.brightnessLevel(1 + random.nextInt(5));
      case 1 -> display.blink(random.nextBoolean());
      case 2 -> display.endOfLine(EndOfLine.SCROLL).print("NEWS " + random.nextInt());
      case 3 -> display.write(0, random.nextInt(20), random.nextInt(99) + ".5");
      case 4 -> display.brightness(random.nextInt(3) / 2.0);
      default -> display.show("TOTAL " + random.nextInt(9999) + ",00");
    }
  }

  @Override
  protected List<?> state(FakeCherry fake) {
    return List.of(fake.rows(), fake.brightness(), fake.isFlashing(), fake.isBlanked());
  }
}
