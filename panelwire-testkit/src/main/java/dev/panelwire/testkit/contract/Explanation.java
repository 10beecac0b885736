package dev.panelwire.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.fake.FakeDevice;
import java.util.List;
import org.assertj.core.description.Description;

/** Heads a failure with the rule that was broken and the fake's last commands. Made only then. */
final class Explanation extends Description {
  private static final int COMMANDS = 8;

  private final FakeDevice fake;
  private final String rule;

  private Explanation(FakeDevice fake, String rule) {
    this.fake = fake;
    this.rule = rule;
  }

  static Explanation of(FakeDevice fake, String rule) {
    return new Explanation(fake, rule);
  }

  static void assertNoViolations(FakeDevice fake) {
    assertThat(fake.violations())
        .as(of(fake, "The driver must send nothing that its fake records as a violation"))
        .isEmpty();
  }

  @Override
  public String value() {
    List<String> trace = fake.trace();
    List<String> last = trace.subList(Math.max(0, trace.size() - COMMANDS), trace.size());
    return last.isEmpty() ? rule : rule + ". Last commands: " + String.join("; ", last);
  }
}
