package dev.panelwire.cy327;

import dev.panelwire.TextDisplay;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.testkit.contract.TextDisplayContract;
import java.util.List;
import org.junit.jupiter.api.Nested;

class TextDisplayTest {
  abstract static class OnCy327 extends TextDisplayContract {
    final FakeCy327 fake = new FakeCy327();

    @Override
    protected FakeDevice fake() {
      return fake;
    }

    Cy327 lcd(Mode mode) {
      return (mode == Mode.STRICT ? Cy327.builder().strict() : Cy327.builder()).open(fake.link());
    }
  }

  @Nested
  class ThePanel extends OnCy327 {
    @Override
    protected TextDisplay open(Mode mode) {
      return lcd(mode);
    }
  }

  @Nested
  class AScrollingWindow extends OnCy327 {
    @Override
    protected TextDisplay open(Mode mode) {
      return lcd(mode).viewport(0x53).scroll();
    }

    @Override
    protected List<String> cells() {
      return fake.rows().subList(1, 4).stream().map(row -> row.substring(21, 39)).toList();
    }
  }
}
