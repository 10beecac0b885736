package dev.panelwire.rio.internal.provider;

import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.internal.probe.Appearance;
import dev.panelwire.internal.probe.Report;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Test patterns for the LCD, which never answers. Each allows for any result of the others. */
final class RioLcdPatterns {
  private RioLcdPatterns() {}

  static void show(TextDisplay lcd, boolean a02, Report report) {
    String code5c = a02 ? "\\" : "¥";
    lcd.show(code5c);
    report.pattern(
        "character 5Ch",
        Appearance.reads(code5c),
        Appearance.reads(a02 ? "¥" : "\\"),
        a02 ? ".rom(LcdRom.A00)" : ".rom(LcdRom.A02)");

    Size size = lcd.size();
    String text =
        IntStream.rangeClosed(1, size.rows())
            .mapToObj(row -> row + "-".repeat(size.columns() - 2) + row)
            .collect(Collectors.joining("\n"));
    lcd.show(text);
    Appearance whole =
        new Appearance(
            "Each row has its number, from 1, at both ends", fake -> fake.text().equals(text));
    if (size.equals(new Size(16, 1))) {
      report.pattern(
          "the addresses", whole, Appearance.onlyReal("The right half is blank"), ".linear16x1()");
    } else {
      report.pattern(
          "the addresses",
          whole,
          Appearance.onlyReal("Rows are broken or missing, as with a wrong --size"));
    }
  }
}
