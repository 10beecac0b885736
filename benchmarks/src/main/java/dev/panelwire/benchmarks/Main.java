package dev.panelwire.benchmarks;

import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Prints every figure of docs/performance.md. */
public final class Main {
  private Main() {}

  /** Takes no argument, or {@code --quick} for the exact figures alone. */
  public static void main(String[] args) throws RunnerException {
    boolean quick = List.of(args).equals(List.of("--quick"));
    if (args.length > 0 && !quick) {
      System.err.println("usage: benchmark [--quick]");
      System.exit(2);
    }
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
    WireReport.print();
    PictureReport.print();
    TerminalReport.print();
    HostReport.print();
    if (!quick) {
      MachineReport.print();
    }
  }
}
