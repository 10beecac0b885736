package dev.panelwire.benchmarks;

import dev.panelwire.benchmarks.AnswerTime.Case;
import dev.panelwire.testing.Host;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The targets of the filling machine's terminal, which the report prints and the tests assert. */
final class TerminalTargets {
  static final int PAGE_BYTES = 400;
  static final int ALARM_BYTES = 250;
  static final int DIGIT_BYTES = 20;
  static final double ANSWER_SECONDS = 0.250;

  private static final char START = 'A';
  private static final char SET = 'B';
  private static final char BARS = 'C';
  private static final char PLOT = 'D';
  private static final char BACK = 'D';
  private static final char OK = 'A';

  /** Time for the frame that is under way, and one more. */
  private static final Duration FRAMES = Duration.ofSeconds(3);

  static final List<Case> KEYS =
      List.of(
          new Case("Start or Stop, under the weight", rig -> {}, START, rig -> {}),
          new Case("Set, under the weight", rig -> {}, SET, press(BACK)),
          new Case("Bars, under the weight", rig -> {}, BARS, press(BACK)),
          new Case("Back, under the bars", press(BARS), BACK, press(BARS)),
          new Case("Back, under the trend", press(PLOT), BACK, press(PLOT)),
          new Case(
              "OK, on the alarm over the bars",
              press(BARS).andThen(TerminalTargets::jam),
              OK,
              TerminalTargets::jam));

  /** Something that an operator does or sees, and the most bytes that it may take. */
  record Step(String name, int most) {}

  private TerminalTargets() {}

  private static void jam(TerminalRig rig) {
    rig.panel.jammed(3);
    rig.fake.advance(FRAMES);
  }

  private static Consumer<TerminalRig> press(char key) {
    return rig -> {
      rig.pressAfter(Duration.ZERO, key);
      rig.fake.advance(FRAMES);
    };
  }

  /** Returns each step's most bytes over so many sets of values, from the given seed on. */
  static Map<Step, Long> bytes(long firstSeed, int seeds) {
    Map<Step, Long> worst = new LinkedHashMap<>();
    for (long seed = firstSeed; seed < firstSeed + seeds; seed++) {
      try (TerminalRig rig = new TerminalRig(Host.IDEAL, seed)) {
        alarm(rig, "home", worst);
        visit(rig, "the bars", BARS, worst);
        visit(rig, "the trend", PLOT, worst);
        visit(rig, "the set-point", SET, worst);
        rig.bytesOfPress(SET);
        for (char digit : "750*5".toCharArray()) {
          worst.merge(new Step("A typed digit", DIGIT_BYTES), rig.bytesOfPress(digit), Math::max);
        }
      }
    }
    return worst;
  }

  private static void visit(TerminalRig rig, String page, char key, Map<Step, Long> worst) {
    worst.merge(new Step("From home to " + page, PAGE_BYTES), rig.bytesOfPress(key), Math::max);
    alarm(rig, page, worst);
    worst.merge(new Step("Back from " + page, PAGE_BYTES), rig.bytesOfPress(BACK), Math::max);
  }

  private static void alarm(TerminalRig rig, String page, Map<Step, Long> worst) {
    long opening = rig.bytesOf(() -> rig.panel.jammed(3));
    worst.merge(new Step("The alarm opens over " + page, ALARM_BYTES), opening, Math::max);
    long closing = rig.bytesOfPress(OK);
    worst.merge(new Step("The alarm closes over " + page, ALARM_BYTES), closing, Math::max);
  }
}
