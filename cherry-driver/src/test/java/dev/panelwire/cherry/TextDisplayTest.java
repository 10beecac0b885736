package dev.panelwire.cherry;

import dev.panelwire.TextDisplay;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.testkit.contract.TextDisplayContract;

class TextDisplayTest extends TextDisplayContract {
  private final FakeCherry fake = new FakeCherry();

  @Override
  protected FakeDevice fake() {
    return fake;
  }

  @Override
  protected TextDisplay open(Mode mode) {
    CherryBuilder builder = Cherry.builder().baud(9600);
    return (mode == Mode.STRICT ? builder.strict() : builder).open(fake.link());
  }
}
