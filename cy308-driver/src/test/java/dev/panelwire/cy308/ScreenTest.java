package dev.panelwire.cy308;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.screen.Screen;
import dev.panelwire.testkit.contract.ScreenContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class ScreenTest {
  abstract static class OnCy308 extends ScreenContract {
    final FakeCy308 fake;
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
    protected TextDisplay open(Link link) {
      return builder.open(link);
    }
  }

  @Nested
  class TheCyb308 extends OnCy308 {
    TheCyb308() {
      super(new FakeCy308(), Cy308.builder());
    }

    @Test
    void aBarStepsByOneDot() {
      assertThat(drawn(page -> page.bar(0, 7, 4, 12 / 20.0))).matches(" {7}(\\S)\\1\\S");
      for (int module = 0; module < 2; module++) {
        assertThat(fake.glyph(module, 0).rows()).containsOnly("#####");
        assertThat(fake.glyph(module, 1).rows()).containsOnly("##...");
      }
    }
  }

  @Nested
  class TheScrollBuffer extends OnCy308 {
    TheScrollBuffer() {
      super(new FakeCy308(), Cy308.builder().binary());
    }

    @Override
    protected TextDisplay open(Link link) {
      Cy308 sign = (Cy308) super.open(link);
      sign.buffer().scrollTo(3);
      return sign;
    }
  }

  @Nested
  class TwoRowsOfGenericModules extends OnCy308 {
    TwoRowsOfGenericModules() {
      super(
          FakeCy308.builder().generic(6, 4).rows(2).build(),
          Cy308.builder().binary().modules(6, ModuleType.generic(4, 0x23).upperCaseOnly()).rows(2));
    }

    @Test
    void aBarHasTwoStepsACell() {
      assertThat(drawn(page -> page.bar(0, 0, 5, 0.5))).isEqualTo("==-");
    }
  }

  @Test
  void bigDigitsUseOnlyWhatAnUpperCaseModuleHas() {
    FakeCy308 fake = FakeCy308.builder().generic(3, 4).rows(3).build();
    ModuleType type = ModuleType.generic(4, 0x23).upperCaseOnly();
    try (Cy308 sign = Cy308.builder().modules(3, type).rows(3).strict().open(fake.link())) {
      Screen.on(sign).draw(page -> page.bigDigits(0, 0, "6"));
    }
    assertThat(fake.rows()).containsExactly(" _  ", "I_  ", "I_I ");
  }
}
