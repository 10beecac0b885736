package dev.panelwire.cy327.internal.provider;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelwire.Size;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.internal.probe.RawLink;
import dev.panelwire.internal.probe.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Compares registers 8 to 15 for every viewport with a fake's, which embody our assumptions. */
final class ViewportSurvey {
  private static final int FIRST_REGISTER = 8;
  private static final int RIGHT = 3;
  private static final List<String> EDGES =
      List.of(
          "top row",
          "left column",
          "bottom row",
          "right column",
          "frame x1",
          "frame y1",
          "frame x2",
          "frame y2");

  /** A viewport, and the values that we assume for it. */
  private record Assumed(int number, String half, List<Integer> edges) {
    String name() {
      return "%s%02Xh".formatted(half, number);
    }
  }

  private final String dimensions;
  private final List<Assumed> viewports = new ArrayList<>();

  ViewportSurvey(Size size) {
    int lineBytes = (size.columns() * 6 + 7) / 8;
    dimensions = "D " + lineBytes + "," + size.rows() * 8;
    FakeCy327 model = FakeCy327.builder().panel(lineBytes * 8, size.rows() * 8).build();
    model.feed(("\3" + dimensions + "\r").getBytes(ISO_8859_1));
    for (String half : List.of("", "*")) {
      for (int number = 0; number < 256; number++) {
        model.clearRecords();
        model.feed((half + "V " + number + "\r").getBytes(ISO_8859_1));
        if (model.violations().isEmpty()) { // It exists, and fits the panel.
          viewports.add(new Assumed(number, half, edges(model::register)));
        }
      }
    }
  }

  private static List<Integer> edges(Function<Integer, Integer> register) {
    return IntStream.range(0, EDGES.size())
        .mapToObj(i -> register.apply(FIRST_REGISTER + i))
        .toList();
  }

  /** Returns the command that gives the chip the panel's size. */
  String dimensions() {
    return dimensions;
  }

  /** A viewport takes 85 bytes, and some 80 ms for its frame and the turns of the line. */
  long seconds(long byteNanos, long pauseMillis) {
    return viewports.size() * (85 * byteNanos + (80 + pauseMillis) * 1_000_000) / 1_000_000_000;
  }

  /** Reports the differences. Register 11 is expected to be {@code rightExcess} past the edge. */
  void run(RawLink wire, Cy327Commands chip, int rightExcess, Report report) {
    Map<String, List<String>> differing = new LinkedHashMap<>();
    int done = 0;
    try {
      for (Assumed viewport : viewports) {
        report.progress("Viewport " + ++done + " of " + viewports.size());
        wire.burst(viewport.half() + "V " + viewport.number() + "\r");
        wire.pause(chip.framePauseMillis());
        List<Integer> found = edges(chip::register);
        for (int i = 0; i < EDGES.size(); i++) {
          int assumed = viewport.edges().get(i) + (i == RIGHT ? rightExcess : 0);
          if (found.get(i) != assumed) {
            differing
                .computeIfAbsent(
                    "%s %d, not %d".formatted(EDGES.get(i), found.get(i), assumed),
                    key -> new ArrayList<>())
                .add(viewport.name());
          }
        }
      }
    } finally {
      report.progress("");
    }
    if (differing.isEmpty()) {
      report.finding("Viewports", "as assumed: the cells and frames of all " + done);
      return;
    }
    long count = differing.values().stream().flatMap(List::stream).distinct().count();
    report.unexpected("Viewports", "differences in " + count + " of " + done);
    differing.forEach((what, names) -> report.line("  " + what + ": " + String.join(" ", names)));
    report.line("  The driver reads the cells of 01h-06h and 80h-BFh from a chip that answers.");
  }
}
