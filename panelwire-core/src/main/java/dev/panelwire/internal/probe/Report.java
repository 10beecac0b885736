package dev.panelwire.internal.probe;

import dev.panelwire.Clock;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Prints findings as they come, and at the end the options that they call for. */
public final class Report {
  private final PrintWriter out;
  private final Viewer viewer;
  private final Clock clock;
  private final List<Enum<?>> readings = new ArrayList<>();
  private final List<String> driverOptions = new ArrayList<>();
  private int patterns;
  private int open;
  private int uncovered;

  public Report(PrintWriter out, Viewer viewer, Clock clock) {
    this.out = out;
    this.viewer = viewer;
    this.clock = clock;
  }

  public void line(String text) {
    out.println(text);
    out.flush();
  }

  public void progress(String text) {
    viewer.progress(text);
  }

  public void finding(String topic, String text) {
    line("%-28s %s".formatted(topic, text));
  }

  /** Judges an experiment that has a result for our reading and another for the named one. */
  public void decide(String topic, String found, String ours, String other, Enum<?> reading) {
    if (found.equals(other)) {
      finding(topic, reading.name() + ": " + found);
      readings.add(reading);
    } else {
      check(topic, found, ours);
    }
  }

  /** Judges an experiment for which no option exists. */
  public void check(String topic, String found, String ours) {
    if (found.equals(ours)) {
      finding(topic, "as assumed: " + found);
    } else {
      unexpected(topic, found + "; we assumed " + ours);
    }
  }

  public void unexpected(String topic, String text) {
    finding(topic, "UNEXPECTED: " + text);
    uncovered++;
  }

  public void untried(String topic, String why) {
    finding(topic, "not tried: " + why);
    open++;
  }

  public void driverOption(String call) {
    driverOptions.add(call);
  }

  /** Describes the pattern now showing, whose second look means the given reading. */
  public void pattern(String title, Appearance ours, Appearance other, Enum<?> reading) {
    pattern(title, ours, other, reading.name(), () -> readings.add(reading));
  }

  /** The same, where the second look calls for a method of the driver's builder. */
  public void pattern(String title, Appearance ours, Appearance other, String call) {
    pattern(title, ours, other, call, () -> driverOption(call));
  }

  /** The same, where no option exists. */
  public void pattern(String title, Appearance ours, Appearance other) {
    pattern(title, ours, other, "no option covers this", () -> uncovered++);
  }

  private void pattern(
      String title, Appearance ours, Appearance other, String meaning, Runnable ifOther) {
    line("");
    line("Pattern " + ++patterns + ": " + title);
    line("  a) " + ours.text() + ": as assumed");
    line("  b) " + other.text() + ": " + meaning);
    String seen =
        viewer.look(
            clock, fake -> ours.onFake().test(fake) ? "a" : other.onFake().test(fake) ? "b" : "n");
    switch (seen) {
      case "" -> open++;
      case "b" -> ifOther.run();
      case "n" -> uncovered++;
      default -> {}
    }
    line("  Seen: " + (seen.isEmpty() ? "not recorded" : seen.equals("n") ? "neither" : seen));
  }

  /** Prints the options. A builder that takes no readings is given as "". */
  public void finish(String driver, String fake) {
    line("");
    if (uncovered > 0) {
      line("Findings that no option covers: " + uncovered + ". Please share this report.");
    }
    if (open > 0) {
      line("Questions left open: " + open + ".");
    }
    if (readings.isEmpty() && driverOptions.isEmpty()) {
      line("No options are needed" + (open + uncovered > 0 ? " for the rest." : "."));
      return;
    }
    String call =
        readings.isEmpty()
            ? ""
            : readings.stream()
                .map(reading -> reading.getDeclaringClass().getSimpleName() + "." + reading.name())
                .collect(Collectors.joining(", ", ".readings(", ")"));
    line("Options to set:");
    line(
        "  Driver:       "
            + (driver.isEmpty()
                ? "none; its bytes mean the same under every reading"
                : driver + call + String.join("", driverOptions)));
    if (!readings.isEmpty()) {
      line("  Fake:         " + fake + call);
      line(
          "  Command line:"
              + readings.stream()
                  .map(reading -> " --reading " + reading.name())
                  .collect(Collectors.joining()));
    }
  }
}
