package dev.panelwire.cy327.internal.provider;

import dev.panelwire.Size;
import dev.panelwire.cy327.Cy327Reading;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.probe.Appearance;
import dev.panelwire.internal.probe.RawLink;
import dev.panelwire.internal.probe.Report;
import java.util.regex.Pattern;

/**
 * The experiments on a CY327 that has just been reset. Each allows for any result of the others.
 */
final class Cy327Probe {
  /** What {@code Cy327Timing.DEFAULT} allows for an LCD byte. */
  private static final long ALLOWED_MICROS = 200;

  private static final String WINDOW = "W 1,0,8,3";

  private final RawLink wire;
  private final Cy327Commands chip;
  private final Size size;
  private final Report report;

  Cy327Probe(RawLink wire, Size size, Report report) {
    this.wire = wire;
    this.chip = new Cy327Commands(wire);
    this.size = size;
    this.report = report;
  }

  void queries() {
    ViewportSurvey survey = new ViewportSurvey(size);
    chip.greet();
    BufferProbe buffer = new BufferProbe(wire, chip);
    chip.paceFor(buffer.size(), buffer.eraseNanos());
    long seconds =
        (chip.holdsQuery() ? 10 : 30) + survey.seconds(wire.byteNanos(), chip.framePauseMillis());
    report.line("The queries take about " + seconds + " s at this rate.");
    report.line("");
    buffer.report(report);
    chip.run(survey.dimensions(), "I 3");
    boolean exclusive = rightEdge();
    fullRow(exclusive ? 7 : 8);
    cursor();
    savedWindow();
    echo();
    speed(buffer.eraseNanos());
    survey.run(wire, chip, exclusive ? 1 : 0, report);
    report.line("");
    report.line(
        "With TxD wired, the driver finds the buffer, CTS and the readings it needs by itself.");
  }

  /** Register 11 holds the argument either way, so only wrapping text tells. */
  private boolean rightEdge() {
    chip.run(WINDOW);
    chip.text("0123456789");
    String found = chip.cursor();
    String exclusive = "row 1, column 4";
    report.decide(
        "Right edge of W",
        found,
        "row 1, column 3",
        exclusive,
        Cy327Reading.WINDOW_RIGHT_EXCLUSIVE);
    return found.equals(exclusive);
  }

  private void fullRow(int width) {
    chip.run(WINDOW);
    chip.text("=".repeat(width) + "\r");
    report.decide(
        "A full row, then CR",
        chip.cursor(),
        "row 1, column 1",
        "row 2, column 1",
        Cy327Reading.FULL_ROW_WRAPS_AT_ONCE);
  }

  private void cursor() {
    chip.run(WINDOW, "C 2,3");
    String placed = chip.cursor();
    report.check("C 2,3", placed, "row 2, column 3");
    chip.run("I 1");
    report.decide(
        "The cursor after an erase",
        chip.cursor(),
        "row 0, column 1",
        placed,
        Cy327Reading.ERASE_KEEPS_CURSOR);
  }

  private void savedWindow() {
    chip.run("V 0", "C 2,3", "+");
    report.decide(
        "Registers 17 and 18",
        chip.register(17) + " and " + chip.register(18),
        "2 and 3",
        "3 and 2",
        Cy327Reading.SAVED_COLUMN_FIRST);
    int left = chip.register(12);
    chip.run(WINDOW, "-");
    report.check("The box after a restore", chip.register(12) == left ? "set" : "kept", "set");
  }

  private void echo() {
    chip.run("V 0", "M 3,20");
    wire.forget();
    chip.text("x\ry");
    String found =
        wire.await(Pattern.compile("x(\r?)\n?y"), 200)
            .map(echo -> echo.group(1).isEmpty() ? "left out" : "echoed")
            .orElse("no echo");
    chip.run("M 3,4");
    report.decide("CR in the echo", found, "left out", "echoed", Cy327Reading.CR_IS_ECHOED);
  }

  /** Times an erase, a fill and a scroll of the whole panel. */
  private long slowestCommand() {
    long slowest = Math.max(chip.time("/I 2\r"), chip.time("I 3\r"));
    int status = chip.register(0);
    chip.run("M 0," + (status | 1), "C " + (size.rows() - 1) + ",0");
    slowest = Math.max(slowest, chip.time("\4\r\3"));
    chip.run("M 0," + status);
    return slowest;
  }

  /** Where no query fits behind a slow command, the time of the buffer's erase has to serve. */
  private void speed(long eraseNanos) {
    chip.run("V 0");
    long idle = chip.time("");
    long slowest = chip.holdsQuery() ? slowestCommand() : eraseNanos;
    String topic = chip.holdsQuery() ? "Erase, fill and scroll" : "Erase";
    long micros = Math.max(0, slowest) / (8_000L * size.columns() * size.rows()) + 1;
    long safe = (micros * 5 / 4 + 9) / 10 * 10;
    String call =
        ".timing(Cy327Timing.DEFAULT.withLcdByteTime(Duration.ofNanos(" + safe + "_000)))";
    if (safe > ALLOWED_MICROS && slowest < 2 * idle) {
      report.untried(topic, "the line is too slow to time them");
      return;
    }
    String found = "at most " + micros + " µs an LCD byte; the driver allows " + ALLOWED_MICROS;
    report.finding(topic, found);
    if (safe > ALLOWED_MICROS) {
      report.driverOption(call);
    } else if (safe < ALLOWED_MICROS) {
      report.finding("  Optional, for speed", call);
    }
  }

  /** Types two keys from inside, as the manual does with {@code I 8}, and acknowledges neither. */
  void asciiKeys() {
    wire.forget();
    chip.run("I 8,255", "M 2,8", "I 5");
    String found = !types('E') ? "no key came" : types('F') ? "a second key came" : "locked";
    chip.run("K 0", "/I 5", "M 2,2");
    report.decide("ASCII keys", found, "a second key came", "locked", Cy327Reading.ASCII_KEYS_LOCK);
  }

  private boolean types(char key) {
    chip.run("I 8," + (0x80 | key));
    boolean came = wire.await(Pattern.compile("#" + key + "\r"), 500).isPresent();
    chip.run("I 8,255");
    wire.pause(100);
    return came;
  }

  void patterns() {
    chip.run("V 0", "I 3", "C 0,0");
    chip.text("\16H\17");
    report.pattern(
        "special character 8, in the first cell",
        new Appearance(
            "Its top left quarter is dark", fake -> dark(fake, 1, 1) && !dark(fake, 4, 6)),
        Appearance.onlyReal("Another quarter is"));

    chip.run("I 3", WINDOW, "Z");
    chip.text("1");
    chip.text("2");
    chip.run("/Z");
    report.pattern(
        "Times Square text in a window",
        new Appearance(
            "\"12\" is at the right of its top row", fake -> fake.text().matches(" {6,7}12")),
        Appearance.onlyReal("It is elsewhere"));

    chip.run("I 3", WINDOW, "/I 2", "I 2");
    report.pattern(
        "a window, filled and then emptied",
        new Appearance("Its frame remains", fake -> dark(fake, 4, 10) && !dark(fake, 20, 10)),
        Appearance.onlyReal("The frame is gone too"));
  }

  private static boolean dark(FakeDevice fake, int x, int y) {
    return fake.pixels().get(y).charAt(x) == '#';
  }

  /** Comes last, because the reset forgets the panel's size. */
  void powerUp() {
    wire.send("I 0\r");
    wire.pause(2000);
    chip.greet();
    report.line("");
    report.check("Register 1 after a reset", "%02Xh".formatted(chip.register(1)), "3Fh");
  }
}
