package dev.panelwire.examples;

import static dev.panelwire.testkit.FakeAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Clock;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.keys.Key;
import dev.panelwire.rio.RioMp;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.testkit.Operator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** The same uses on both devices. The snapshots are the pictures in docs/terminal.md. */
class FillingTerminalTest {
  @Nested
  class OnACy327 extends Uses {
    OnACy327() {
      FakeCy327 device = FillingDemo.fakeCy327();
      Cy327 lcd = FillingDemo.open(device);
      start("cy327", device, lcd, FillingDemo.terminalOn(lcd));
    }
  }

  @Nested
  class OnA20x4 extends Uses {
    OnA20x4() {
      FakeRioMp device = FillingDemo.fakeRioMp();
      RioMp board = FillingDemo.open(device);
      start("20x4", device, board, FillingDemo.terminalOn(board));
    }
  }

  @Test
  void worksFromSoftKeysOrCursorKeysAlone() {
    for (boolean soft : new boolean[] {true, false}) {
      FakeCy327 fake = new FakeCy327();
      try (Cy327 lcd = Cy327.open(fake.link())) {
        FillingTerminal panel =
            new FillingTerminal(
                lcd, soft ? lcd.softKeys().keySource() : lcd.cursorKeys().keySource());
        Operator operator = Operator.at(fake).look().pressLabelled("Start").pressLabelled("Set");
        assertThat(panel.running()).isTrue();
        assertThat(fake).showsText("Set-point");
        panel.jammed(1);
        operator.look().pressLabelled("OK");
        assertThat(fake).showsText("Set-point").hasNoViolations();
        assertThat(fake.text()).doesNotContain("jammed");
      }
    }
  }

  abstract static class Uses {
    private String name;
    private FakeDevice fake;
    private AutoCloseable driver;
    private FillingTerminal panel;
    private Operator operator;

    final void start(String name, FakeDevice fake, AutoCloseable driver, FillingTerminal panel) {
      this.name = name;
      this.fake = fake;
      this.driver = driver;
      this.panel = panel;
      panel.weighed(487.6);
      operator = Operator.at(fake).look();
    }

    @AfterEach
    void close() throws Exception {
      driver.close();
    }

    private Path picture(String page) {
      return Path.of("../docs/images/filling-" + name + "-" + page + ".png");
    }

    @Test
    void startsAndShowsTheWeightTheHeadsAndTheTrend() {
      for (int bottle = 0; bottle < 17; bottle++) {
        panel.filled(7 * StrictMath.sin(bottle / 2.0));
      }
      panel.filled(1, -5, 8, 4, -8, 0);
      operator.pressLabelled("Start");
      assertThat(panel.running()).isTrue();
      assertThat(fake).showsText("Filling").matchesSnapshot(picture("home"));
      operator.pressLabelled("Bars");
      assertThat(fake).matchesSnapshot(picture("heads"));
      operator.pressLabelled("Back").pressLabelled("Plot");
      assertThat(fake).matchesSnapshot(picture("trend"));
      operator.pressLabelled("Back");
      assertThat(fake).matchesSnapshot(picture("home")).hasNoViolations();
    }

    @Test
    void takesASetPointButNotOneOutOfRange() {
      operator.pressLabelled("Set").type("950").pressLabelled("OK");
      assertThat(fake).showsText("Only 50");
      assertThat(panel.setPoint()).isEqualTo(500);
      operator.pressLabelled("Esc").pressLabelled("Set").type("750.5");
      assertThat(fake).matchesSnapshot(picture("typing"));
      operator.pressLabelled("OK");
      assertThat(panel.setPoint()).isEqualTo(750.5);
      assertThat(fake).showsText("Set 750.5 g").hasNoViolations();
    }

    @Test
    void anAlarmLiesOverTheLiveWeightAndLeavesNoTrace() {
      List<String> before = fake.pixels();
      operator.pressLabelled("Start");
      panel.jammed(4);
      panel.weighed(123.4);
      operator.look();
      assertThat(fake).showsText("Head 4 jammed").matchesSnapshot(picture("alarm"));
      panel.weighed(487.6);
      operator.pressLabelled("OK");
      assertThat(fake.pixels()).isEqualTo(before);
      assertThat(panel.running()).isFalse();
      assertThat(fake).hasNoViolations();
    }

    @Test
    void anAlarmInTheMiddleOfTypingLosesNothing() {
      operator.pressLabelled("Set").type("75");
      panel.jammed(2);
      operator.look().pressLabelled("OK").type("0.5").press(Key.Action.SELECT);
      assertThat(panel.setPoint()).isEqualTo(750.5);
    }

    @Test
    void survivesAPowerCutInTheMiddleOfTyping() {
      operator.pressLabelled("Set").type("75");
      List<String> before = fake.pixels();
      fake.powerCycle();
      assertThat(fake.text()).doesNotContain("Set-point");
      fake.advance(Duration.ofSeconds(15));
      assertThat(fake.pixels()).isEqualTo(before);
      operator.type("0.5");
      assertThat(fake).matchesSnapshot(picture("typing"));
      operator.pressLabelled("OK").pressLabelled("Start");
      assertThat(panel.setPoint()).isEqualTo(750.5);
      assertThat(fake).showsText("Filling");
    }

    @Test
    void takesEveryKeyWhileTheWeightIsChanging() {
      operator.pressLabelled("Start");
      Clock.Worker machine = FillingDemo.simulate(panel, fake.clock());
      fake.advance(Duration.ofMillis(900));
      operator.press(Key.soft(2)).type("750.5").press(Key.Action.SELECT);
      machine.close();
      assertThat(panel.setPoint()).isEqualTo(750.5);
    }

    @Test
    void theDemosMachineRunsUntilAHeadJams() {
      operator.pressLabelled("Start");
      Clock.Worker machine = FillingDemo.simulate(panel, fake.clock());
      fake.advance(Duration.ofSeconds(30));
      machine.close();
      assertThat(panel.running()).isFalse();
      assertThat(fake).showsText("jammed").hasNoViolations();
    }
  }
}
