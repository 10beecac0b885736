package dev.panelwire.c10607;

import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.testkit.contract.FaultContract;
import java.util.List;
import java.util.Random;

class FaultsTest extends FaultContract<C10607, FakeC10607> {
  @Override
  protected FakeC10607 newFake() {
    return new FakeC10607();
  }

  @Override
  protected C10607 open(Link link, Recovery recovery) {
    return C10607.builder().everyFrame().recovery(recovery).open(link);
  }

  @Override
  protected void change(C10607 display, Random random) {
    display.show(random.nextGaussian() * 1000);
  }

  @Override
  protected List<?> state(FakeC10607 fake) {
    return List.of(fake.rows(), fake.isFlashing());
  }
}
