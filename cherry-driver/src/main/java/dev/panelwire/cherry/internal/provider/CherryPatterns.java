package dev.panelwire.cherry.internal.provider;

import dev.panelwire.cherry.CherryReading;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.internal.probe.Appearance;
import dev.panelwire.internal.probe.RawLink;
import dev.panelwire.internal.probe.Report;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Test patterns for the Cherry, which never answers. Each allows for any result of the others. */
final class CherryPatterns {
  private CherryPatterns() {}

  static void show(RawLink wire, int frames, Report report) {
    String row = "ABCDEFGHIJKLMNOPQRSTUVWX".substring(0, frames);
    Appearance cursor = onCherry("A cursor follows the text", FakeCherry::isCursorVisible);
    Appearance noCursor = onCherry("There is no cursor", fake -> !fake.isCursorVisible());
    Consumer<String> afterReset =
        bytes -> {
          wire.send("\30" + bytes);
          wire.pause(20);
        };
    report.untried("Overrun", "NO_BYTE_WAITS shows only when bytes come too fast");

    afterReset.accept("RESET");
    report.pattern(
        "the cursor after a reset", cursor, noCursor, CherryReading.CURSOR_STARTS_HIDDEN);

    afterReset.accept("\1\23" + row);
    report.pattern(
        "a full line, in auto CR mode",
        onCherry("The cursor is at the left end", fake -> fake.cursor() == 0),
        onCherry("It is at the right end, or out of sight", fake -> fake.cursor() > 0),
        CherryReading.CURSOR_WAITS_AT_END);

    afterReset.accept("\2ABC\rX");
    report.pattern(
        "a character after CR, in CR/LF mode",
        Appearance.reads("X"),
        Appearance.reads("XBC"),
        CherryReading.CLEARS_ONLY_AFTER_WRAP);

    afterReset.accept("\3" + row + "\33" + (char) (0x60 + frames) + "1");
    report.pattern(
        "rewriting the last frame, in scroll mode",
        Appearance.begins("ABC"),
        Appearance.begins("BCD"),
        CherryReading.SCROLLS_WHEN_LAST_FRAME_FILLED);

    afterReset.accept("\1ABC\r\bX");
    report.pattern(
        "backspace at the left end",
        Appearance.begins("XBC"),
        Appearance.begins("ABC"),
        CherryReading.CURSOR_MOVES_WRAP);

    afterReset.accept("\1ABC\33b.");
    report.pattern(
        "a period after a cursor move",
        Appearance.reads("A.BC"),
        Appearance.reads("ABC."),
        CherryReading.MARKS_JOIN_LAST_WRITTEN);

    afterReset.accept("FLASHED\23\24\20\22");
    report.pattern(
        "the cursor after flashing", cursor, noCursor, CherryReading.FLASH_TURNS_CURSOR_OFF);

    afterReset.accept("FLASH\20\24");
    report.pattern(
        "flashing a blanked panel",
        onCherry("It is dark", FakeCherry::isBlanked),
        onCherry("It flashes", fake -> !fake.isBlanked()),
        CherryReading.FLASH_RECALLS_DISPLAY);

    afterReset.accept("\0");
    wire.pause(500);
    wire.send("X");
    wire.pause(100);
    wire.send("Y");
    report.pattern(
        "the byte that ends the self-test",
        Appearance.reads("Y"),
        Appearance.reads("XY"),
        CherryReading.SELF_TEST_EXIT_BYTE_ACTS);
    afterReset.accept("");
  }

  private static Appearance onCherry(String text, Predicate<FakeCherry> shows) {
    return new Appearance(text, fake -> fake instanceof FakeCherry cherry && shows.test(cherry));
  }
}
