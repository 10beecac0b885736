package dev.panelwire.benchmarks;

import dev.panelwire.testing.Host;
import java.util.List;

/** The exact figures of the filling machine's terminal. */
final class TerminalReport {
  private static final int SEEDS = 10;
  private static final int PRESSES = 30;

  private TerminalReport() {}

  static void print() {
    bytes();
    answers();
  }

  private static void bytes() {
    Table table =
        new Table(
            "The filling terminal on a CY327, binary: the worst of " + SEEDS + " sets of values",
            "Step",
            "Bytes",
            "At most",
            "");
    TerminalTargets.bytes(1, SEEDS)
        .forEach(
            (step, bytes) ->
                table.add(step.name(), bytes, step.most(), Table.verdict(bytes <= step.most())));
    table.print();
  }

  private static void answers() {
    Table table =
        new Table(
            "From a press to its first dot, under live values at 2400 baud: at most 250 ms in "
                + PRESSES
                + " presses",
            "Key",
            "Host",
            "Wire carrying bytes, %",
            "Mean, ms",
            "Worst, ms",
            "");
    for (AnswerTime.Case key : TerminalTargets.KEYS) {
      for (Host host : List.of(Host.IDEAL, Host.FTDI)) {
        AnswerTime.Result result = AnswerTime.of(key, host, PRESSES, 1);
        table.add(
            key,
            host.label(),
            Table.decimal(result.busy() * 100, 0),
            Table.decimal(result.meanSeconds() * 1000, 0),
            Table.decimal(result.worstSeconds() * 1000, 0),
            Table.verdict(result.worstSeconds() <= TerminalTargets.ANSWER_SECONDS));
      }
    }
    table.print();
  }
}
