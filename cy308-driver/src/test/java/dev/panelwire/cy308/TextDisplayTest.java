package dev.panelwire.cy308;

import dev.panelwire.TextDisplay;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.testkit.contract.TextDisplayContract;
import org.junit.jupiter.api.Nested;

class TextDisplayTest {
  abstract static class OnCy308 extends TextDisplayContract {
    private final FakeCy308 fake;
    private final Cy308Builder builder;

    OnCy308(FakeCy308 fake, Cy308Builder builder) {
      this.fake = fake;
      this.builder = builder;
    }

    @Override
    protected FakeDevice fake() {
      return fake;
    }

    @Override
    protected TextDisplay open(Mode mode) {
      return (mode == Mode.STRICT ? builder.strict() : builder).open(fake.link());
    }
  }

  @Nested
  class TheCyb308 extends OnCy308 {
    TheCyb308() {
      super(new FakeCy308(), Cy308.builder());
    }
  }

  @Nested
  class TwoRowsOfGenericModules extends OnCy308 {
    TwoRowsOfGenericModules() {
      super(
          FakeCy308.builder().generic(6, 4).rows(2).build(),
          Cy308.builder().binary().modules(6, ModuleType.generic(4, 0x23).upperCaseOnly()).rows(2));
    }
  }
}
