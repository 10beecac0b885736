package dev.panelwire.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;

class FailuresTest {
  private final List<String> logged = new ArrayList<>();
  private final Failures failures =
      new Failures(
          mock(
              Logger.class,
              call -> {
                logged.add(Arrays.toString(call.getArguments()));
                return null;
              }),
          "Panel");

  @Test
  void aSecretsFailureIsLoggedWithoutItsMessage() {
    failures.handling(new NumberFormatException("918273"), true);
    failures.handling(new NumberFormatException("750"), false);
    assertThat(logged.get(0)).contains("NumberFormatException").doesNotContain("918273");
    assertThat(logged.get(1)).contains("750");
  }

  @Test
  void aPaintersFailureIsLoggedOnce() {
    for (int frame = 0; frame < 3; frame++) {
      failures.drawing(new IllegalStateException("frame " + frame));
    }
    failures.drawing(new ArithmeticException());
    assertThat(logged).hasSize(2);
  }
}
