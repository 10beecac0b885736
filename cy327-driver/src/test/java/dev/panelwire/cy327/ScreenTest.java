package dev.panelwire.cy327;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.testkit.contract.ScreenContract;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class ScreenTest {
  abstract static class OnCy327 extends ScreenContract {
    final FakeCy327 fake = new FakeCy327();

    @Override
    protected FakeDevice fake() {
      return fake;
    }
  }

  @Nested
  class ThePanel extends OnCy327 {
    @Override
    protected TextDisplay open(Link link) {
      return Cy327.open(link);
    }

    @Test
    void barsAndBigDigitsAreMadeOfBlocks() {
      assertThat(drawn(page -> page.bigDigits(0, 0, "-2.47").bar(3, 0, 5, 0.5)))
          .isEqualTo(
              """
                  ▀▀█ █ █ ▀▀█
              ▀▀▀ █▀▀ ▀▀█   █
                  ▀▀▀.  ▀   ▀
              ██▌""");
    }
  }

  @Nested
  class AScrollingWindow extends OnCy327 {
    @Override
    protected TextDisplay open(Link link) {
      return Cy327.builder().binary().open(link).viewport(0x53).scroll();
    }

    @Override
    protected List<String> cells() {
      return fake.rows().subList(1, 4).stream().map(row -> row.substring(21, 39)).toList();
    }
  }
}
