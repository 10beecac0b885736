package dev.panelwire.benchmarks;

import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The figures that depend on the machine: CPU time by JMH, and memory. */
final class MachineReport {
  private MachineReport() {}

  static void print() throws RunnerException {
    System.out.println(
        "\nRunning JMH on Java " + Runtime.version() + ", for about four minutes...");
    planning();
    pictures();
    fakes();
    memory();
    pictureMemory();
  }

  private static void planning() throws RunnerException {
    Table table =
        new Table(
            "Planning a 40x8 frame; it must take under 1% of its bytes' time at 9600 baud",
            "Screens", "Microseconds", "Wire, ms", "Share, %", "");
    for (RunResult run : run(PlanningBenchmark.class)) {
      String screens = run.getParams().getParam("screens");
      double wire = PlanningBenchmark.wireSeconds(screens);
      double percent = 100 * run.getPrimaryResult().getScore() / wire;
      table.add(
          screens,
          score(run, 1e6),
          Table.decimal(wire * 1e3, 1),
          Table.decimal(percent, 3),
          Table.verdict(percent < 1));
    }
    table.print();
  }

  private static void pictures() throws RunnerException {
    Table table =
        new Table(
            "Planning a workload's pictures, the fake included; under 10% of their time at 9600 baud",
            "Screens", "Milliseconds", "Wire, s", "Share, %", "");
    for (RunResult run : run(PictureBenchmark.class)) {
      String screens = run.getParams().getParam("screens");
      double wire = PictureBenchmark.workload(screens).play(true, 9600).seconds();
      double percent = 100 * run.getPrimaryResult().getScore() / wire;
      table.add(
          screens,
          score(run, 1e3),
          Table.decimal(wire, 1),
          Table.decimal(percent, 2),
          Table.verdict(percent < 10));
    }
    table.print();
  }

  private static void fakes() throws RunnerException {
    Table table =
        new Table(
            "The board through the CY327's driver and fake; at least 1,000 times real time",
            "Baud",
            "Milliseconds",
            "Wire, s",
            "Times real time",
            "");
    for (RunResult run : run(FakeBenchmark.class)) {
      String baud = run.getParams().getParam("baud");
      double wire = FakeBenchmark.wireSeconds(Integer.parseInt(baud));
      double speed = wire / run.getPrimaryResult().getScore();
      table.add(
          baud,
          score(run, 1e3),
          Table.decimal(wire, 1),
          Table.decimal(speed, 0),
          Table.verdict(speed >= 1000));
    }
    table.print();
  }

  private static Collection<RunResult> run(Class<?> benchmark) throws RunnerException {
    TimeValue second = TimeValue.seconds(1);
    return new Runner(
            new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(2)
                .warmupIterations(8)
                .warmupTime(second)
                .measurementIterations(5)
                .measurementTime(second)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .run();
  }

  private static String score(RunResult run, double scale) {
    Result<?> result = run.getPrimaryResult();
    return Table.decimal(result.getScore() * scale, 1)
        + " +- "
        + Table.decimal(result.getScoreError() * scale, 1);
  }

  /** Averages over several rigs, so that the JVM's own small changes do not show. */
  private static void memory() {
    Table table = new Table("Heap held by a CY327's driver and fake", "Runs of the board", "KiB");
    Workload board = Workload.sample("board-40x8");
    Device.CY327.open().play(board);
    long empty = heap();
    List<Rig> rigs = Stream.generate(Device.CY327::open).limit(8).toList();
    for (int run = 1; run <= 100; run++) {
      rigs.forEach(rig -> board.texts().forEach(rig.display()::show));
      if (run == 1 || run == 10 || run == 100) {
        table.add(run, (heap() - empty) / rigs.size() / 1024);
      }
    }
    rigs.forEach(rig -> Rig.expectNoViolation(rig.fake()));
    table.print();
  }

  private static void pictureMemory() {
    Table table = new Table("The same, with pictures", "Runs of the pages", "KiB");
    PictureWorkload pages = PictureWorkload.sample("pages");
    pages.play(true, 9600);
    long empty = heap();
    List<Cy327> panels =
        Stream.generate(() -> PictureWorkload.open(new FakeCy327(), true, 9600)).limit(2).toList();
    for (int run = 1; run <= 100; run++) {
      panels.forEach(lcd -> pages.screens().forEach(lcd.screen()::picture));
      if (run == 1 || run == 50 || run == 100) {
        table.add(run, (heap() - empty) / panels.size() / 1024);
      }
    }
    panels.forEach(Cy327::close);
    table.print();
  }

  private static long heap() {
    for (int i = 0; i < 4; i++) {
      System.gc(); // The serial collector compacts fully only every fourth time.
    }
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
