package dev.panelwire.c10607;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.TextDisplay;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.screen.Align;
import dev.panelwire.testkit.contract.ScreenContract;
import org.junit.jupiter.api.Test;

class ScreenTest extends ScreenContract {
  private final FakeC10607 fake = new FakeC10607();

  @Override
  protected FakeDevice fake() {
    return fake;
  }

  @Override
  protected TextDisplay open(Link link) {
    return C10607.open(link);
  }

  @Test
  void aBarHasTwoStepsADigit() {
    assertThat(drawn(page -> page.bar(0, 0, 5, 0.5))).isEqualTo("--_");
  }

  @Test
  void aPointSharesItsDigit() {
    assertThat(drawn(page -> page.field(0, 0, 4, Align.RIGHT, "1.5").text(0, 4, "C")))
        .isEqualTo("  1.5C");
  }
}
