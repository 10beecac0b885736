package dev.panelwire.c10607.internal.provider;

import dev.panelwire.c10607.C10607Reading;
import dev.panelwire.internal.probe.Appearance;
import dev.panelwire.internal.probe.RawLink;
import dev.panelwire.internal.probe.Report;
import java.util.List;

/** Test patterns for the C10607, which never answers. Each allows for any result of the others. */
final class C10607Patterns {
  private C10607Patterns() {}

  static void show(RawLink wire, Report report) {
    report.line("The board flashes a second after each pattern; that is its usual warning.");
    wire.pause(3000); // It may just have been switched on.
    wire.send("#12#45@67@");
    report.pattern(
        "# inside a frame",
        Appearance.begins("12"),
        Appearance.begins("45"),
        C10607Reading.HASH_RESTARTS_FRAME);
    for (String frame : List.of("#11111@", "#22222P")) {
      wire.pause(50);
      wire.send(frame);
    }
    report.pattern(
        "a point code past O",
        Appearance.reads("11111"),
        Appearance.reads("22222"),
        C10607Reading.ANY_POINT_CODE_COUNTS);
    wire.pause(50);
  }
}
