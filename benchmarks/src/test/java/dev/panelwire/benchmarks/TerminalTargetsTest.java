package dev.panelwire.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.testing.Host;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The filling terminal's targets, on other values and moments than the report's. */
class TerminalTargetsTest {
  static List<AnswerTime.Case> keys() {
    return TerminalTargets.KEYS;
  }

  @Test
  void everyStepStaysWithinItsBytes() {
    assertThat(TerminalTargets.bytes(101, 3))
        .hasSize(15)
        .allSatisfy(
            (step, bytes) -> assertThat(bytes).as(step.name()).isBetween(1L, (long) step.most()));
  }

  @ParameterizedTest
  @MethodSource("keys")
  void anAnswerStartsInTimeUnderLiveValues(AnswerTime.Case key) {
    AnswerTime.Result result = AnswerTime.of(key, Host.FTDI, 5, 101);

    assertThat(result.busy()).isGreaterThan(0.5);
    assertThat(result.worstSeconds()).isBetween(0.01, TerminalTargets.ANSWER_SECONDS);
  }
}
