package dev.panelwire.testkit;

import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeys;
import dev.panelwire.fake.Violation;
import java.util.ArrayList;
import java.util.List;

/** The parts of a failure's message. */
final class Report {
  private static final int LISTED = 10;
  private static final int COMMANDS = 15;

  private Report() {}

  static String framed(List<String> rows) {
    StringBuilder text = new StringBuilder();
    rows.forEach(row -> text.append("  |").append(row).append("|\n"));
    return text.toString();
  }

  static String difference(String what, Grid expected, Grid actual, int top, int left) {
    List<String> marks = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < Math.max(expected.height(), actual.height()); row++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < expected.width(); column++) {
        boolean same = expected.at(row, column) == actual.at(row, column);
        line.append(same ? ' ' : '^');
        if (!same) {
          cells.add(
              "row %d, column %d: expected %s but was %s"
                  .formatted(
                      top + row,
                      left + column,
                      name(expected.at(row, column)),
                      name(actual.at(row, column))));
        }
      }
      marks.add(line.toString());
    }
    return "Expected "
        + what
        + ":\n"
        + framed(expected.rows())
        + "Actual:\n"
        + framed(actual.rows())
        + "Differing cells ("
        + cells.size()
        + "):\n"
        + framed(marks)
        + list(cells);
  }

  private static String name(char cell) {
    return cell == 0 ? "off the screen" : "'" + cell + "'";
  }

  static String violations(FakeDevice fake) {
    List<String> all = fake.violations().stream().map(Violation::toString).toList();
    return "%s recorded %d protocol violation%s%s\n%sThe screen shows:\n%s"
        .formatted(
            fake.getClass().getSimpleName(),
            all.size(),
            all.size() == 1 ? "" : "s",
            all.isEmpty() ? "." : ":",
            list(all),
            framed(fake.rows()));
  }

  static String lastCommands(FakeDevice fake) {
    List<String> trace = fake.trace();
    StringBuilder text =
        new StringBuilder(trace.isEmpty() ? "It has decoded no command.\n" : "Last commands:\n");
    trace
        .subList(Math.max(0, trace.size() - COMMANDS), trace.size())
        .forEach(command -> text.append("  ").append(command).append('\n'));
    return text + missedPresses(fake);
  }

  /** Returns nothing if there were none. */
  static String missedPresses(FakeDevice fake) {
    List<String> missed = fake instanceof FakeKeys keys ? keys.missedPresses() : List.of();
    return missed.isEmpty()
        ? ""
        : "Presses that %s missed (%d):\n%s"
            .formatted(
                fake.getClass().getSimpleName(),
                missed.size(),
                list(missed.stream().distinct().toList()));
  }

  private static String list(List<String> items) {
    StringBuilder text = new StringBuilder();
    items.stream().limit(LISTED).forEach(item -> text.append("  ").append(item).append('\n'));
    return items.size() > LISTED
        ? text + "  and " + (items.size() - LISTED) + " more\n"
        : text.toString();
  }
}
