package dev.panelwire.testkit.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.fake.FakeDevice;
import java.util.Random;
import org.example.broken.FlawedDriver;
import org.junit.jupiter.api.Test;

/** The contracts catch a flawed driver in any package, and say what is wrong with it. */
class FlawedDriverTest {
  private final FakeCy308 fake = new FakeCy308();

  private final TextDisplayContract text =
      new TextDisplayContract() {
        @Override
        protected FakeDevice fake() {
          return fake;
        }

        @Override
        protected TextDisplay open(Mode mode) {
          return new FlawedDriver(Cy308.open(fake.link()));
        }
      };

  private static FaultContract<FlawedDriver, FakeCy308> faults(boolean passesRecoveryOn) {
    return new FaultContract<>() {
      @Override
      protected FakeCy308 newFake() {
        return new FakeCy308();
      }

      @Override
      protected FlawedDriver open(Link link, Recovery recovery) {
        return new FlawedDriver(
            Cy308.builder().recovery(passesRecoveryOn ? recovery : Recovery.none()).open(link));
      }

      @Override
      protected void change(FlawedDriver driver, Random random) {
        driver.show(Integer.toString(random.nextInt(1000)));
      }
    };
  }

  @Test
  void aWrongScreenGivesTheRuleAndTheLastCommands() {
    assertThatThrownBy(text::showReplacesEverythingAndClearBlanksIt)
        .hasMessageContainingAll("clear must blank every cell", "Last commands: ", "\"12\"");
  }

  @Test
  void aMissingRefusalNamesTheCall() {
    assertThatThrownBy(text::strictModeRefusesBeforeAnyByte)
        .hasMessageContaining("A strict show of too long a line must throw");
  }

  @Test
  void anIgnoredRecoveryIsNamed() {
    assertThatThrownBy(faults(false)::withoutReconnectionCallsFailAtOnce)
        .hasMessageContaining("open must pass its Recovery on");
  }

  @Test
  void aLeakIsFoundInAnOutsidePackage() {
    assertThatThrownBy(faults(true)::aWeekOfRandomFaults)
        .hasMessageContaining("must not keep ever more objects");
  }
}
