package dev.panelwire.c10607;

import dev.panelwire.TextDisplay;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.testkit.contract.TextDisplayContract;

class TextDisplayTest extends TextDisplayContract {
  private final FakeC10607 fake = new FakeC10607();

  @Override
  protected FakeDevice fake() {
    return fake;
  }

  @Override
  protected TextDisplay open(Mode mode) {
    return (mode == Mode.STRICT ? C10607.builder().strict() : C10607.builder()).open(fake.link());
  }
}
