package dev.panelwire.testing;

import static dev.panelwire.testing.ApiCoverage.assertCallsAll;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ApiCoverageTest {
  interface Driver {
    Handle handle();

    void show(String text);

    void show(int number);
  }

  interface Handle {
    void clear();

    void blink();
  }

  /** One call is in a lambda and one is a reference. Nothing calls blink, or show with a number. */
  static final List<Consumer<Driver>> CALLS =
      List.of(
          driver -> driver.show("text"), driver -> List.of(driver.handle()).forEach(Handle::clear));

  private static void check(Map<String, String> leftOut) {
    assertCallsAll(ApiCoverageTest.class, Driver.class, leftOut);
  }

  @Test
  void failsForAnOverloadAndForAHandlesMethodThatAreLeftOut() {
    assertThatExceptionOfType(AssertionError.class)
        .isThrownBy(() -> check(Map.of()))
        .withMessageContaining("[\"Driver.show(int)\", \"Handle.blink()\"]");
  }

  @Test
  void passesOnlyOnceEachHasAReason() {
    check(Map.of("Driver.show(int)", "a reason", "Handle.blink", "another"));
    assertThatExceptionOfType(AssertionError.class)
        .isThrownBy(() -> check(Map.of("Driver.show(int)", "a reason", "Handle.blink", " ")))
        .withMessageContaining("[\"Handle.blink()\"]");
  }

  @Test
  void failsForAReasonThatIsNotNeeded() {
    assertThatExceptionOfType(AssertionError.class)
        .isThrownBy(
            () -> check(Map.of("Driver.show", "a", "Handle.blink", "b", "Handle.clear", "c")))
        .withMessageContaining("[\"Handle.clear\"]");
  }
}
