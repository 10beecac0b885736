package dev.panelwire.cy308.internal.provider;

import dev.panelwire.cy308.Cy308Reading;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.internal.probe.Appearance;
import dev.panelwire.internal.probe.RawLink;
import dev.panelwire.internal.probe.Report;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The experiments on a CY308. They use eight characters, so that part of the buffer is hidden. */
final class Cy308Probe {
  private static final long REPLY_MILLIS = 1000;
  private static final int DIRECT = 0x02;
  private static final int BUFFERED = 0x0A;
  private static final int BUFFERED_AND_CLEARING = 0x08;
  private static final int CELLS = 8;
  private static final int CLEAR_NEXT = 0x10;

  private final RawLink wire;
  private final Report report;
  private boolean listening;
  private int fitted = CELLS;

  Cy308Probe(RawLink wire, Report report) {
    this.wire = wire;
    this.report = report;
  }

  /**
   * Reports the modules that the chip points to. Call it before a driver has set the chip up, which
   * overwrites the evidence. Returns the type to give that driver, which cannot ask for itself.
   */
  Optional<String> modules(DeviceSetup setup) {
    listen();
    fitted = setup.size().columns();
    wire.send("\r\r\3");
    OptionalInt layout = tryNumber("N");
    OptionalInt base = layout.isPresent() ? tryNumber("B") : OptionalInt.empty();
    if (base.isEmpty()) {
      report.untried("Modules", "no reply in ASCII format; switch the sign off and on");
      return Optional.empty();
    }
    int width = layout.getAsInt() & 0xFF;
    String found = "%d characters each, base %02Xh".formatted(width, base.getAsInt());
    String given = setup.value(Cy308Modules.OPTION).orElse(null);
    boolean narrow = width == 4 && base.getAsInt() >> 2 == 0x27 >> 2;
    if (given != null) {
      report.finding("Modules", given + ", as given; the chip had " + found);
    } else if (narrow) {
      report.finding("Modules", "pd243x, as a driver that can ask also finds: " + found);
      return Optional.of("pd243x");
    } else if (width == 8 && base.getAsInt() == 0x38) {
      report.finding("Modules", "as assumed: " + found);
    } else {
      report.untried("Modules", "a program left " + found + "; switch the sign off and on");
    }
    return Optional.empty();
  }

  private void listen() {
    if (!listening) {
      wire.listen();
      listening = true;
    }
  }

  void run() {
    listen();
    wire.send("\3");
    int encoded = number("M") & 1;
    report.line(
        "The queries take about "
            + (1 + 400 * Math.max(wire.byteNanos(), 5_000_000) / 1_000_000_000)
            + " s at this rate.");
    report.line("");
    int width = Math.max(1, Math.min(CELLS, number("N") & 0xFF));
    int last = CELLS / width - 1;
    send("N " + (last + 1) + "," + width, "M " + (encoded | DIRECT));
    byteOrder(encoded | DIRECT);

    send("L " + last + "," + (width - 1));
    text("A");
    String direct = "L " + number("L");
    send("M " + (encoded | BUFFERED), "L " + last + "," + width / 2, "P 55");
    text("A");
    report.decide(
        "Past the last position",
        direct + ", P " + (number("P") & 0xFF),
        "L 0, P 0",
        "L " + (last * 256 + width - 1) + ", P 55",
        Cy308Reading.POSITION_STOPS_AT_END);
    report.check("L after a copy", String.valueOf(number("L")), "0");

    send("P 0");
    text("\32X\13");
    report.decide(
        "Ctrl-K with mode bit 1 set",
        "cell 0 is '" + ask("C", ",11", ".{11}").charAt(0) + "'",
        "cell 0 is ' '",
        "cell 0 is 'X'",
        Cy308Reading.SAVE_DISPLAY_BLOCKS_CLEAR);

    send("M " + (encoded | BUFFERED_AND_CLEARING), "P 9");
    text("\32X\13");
    report.decide(
        "Clearing in buffer mode",
        "cell 9 is '" + ask("C", ",11", ".{11}").charAt(9) + "'",
        "cell 9 is ' '",
        "cell 9 is 'X'",
        Cy308Reading.CLEAR_KEEPS_HIDDEN_BUFFER);

    int start = number("P") >> 8;
    wire.send("\22".repeat(60));
    report.check("Scrolling 60 steps", "ends at " + ((number("P") >> 8) - start), "ends at 52");
    wire.send("\32");

    send("M " + (encoded | CLEAR_NEXT), "L 0,0");
    text("A");
    report.decide(
        "Mode bit 4",
        (number("M") & CLEAR_NEXT) == 0 ? "cleared" : "still set",
        "cleared",
        "still set",
        Cy308Reading.CLEAR_BIT_STAYS_SET);

    send("M " + (encoded | BUFFERED), "P 0");
    text("12345678\22");
    report.pattern(
        "\"12345678\", then Ctrl-R",
        Appearance.begins("2345678".substring(0, Math.min(CELLS - 1, fitted))),
        Appearance.onlyReal("The text has moved right, or not at all"));

    send("P 0");
    text("\32" + " ".repeat(56)); // Clearing may not reach the whole buffer.
    send("M " + (encoded | DIRECT));
  }

  private void byteOrder(int mode) {
    send("O 0");
    String found;
    try {
      wire.send("?\1M");
      found =
          wire.await(Pattern.compile("(?s)M=(.)(.)"), REPLY_MILLIS)
              .map(reply -> bytes(reply.group(1).charAt(0), reply.group(2).charAt(0)))
              .orElse("no reply");
    } finally {
      wire.send("O\1\200");
    }
    report.decide(
        "A binary reply",
        found,
        bytes(mode, 0),
        bytes(0, mode),
        Cy308Reading.BINARY_REPLY_HIGH_FIRST);
  }

  private static String bytes(int first, int second) {
    return "%02Xh %02Xh".formatted(first, second);
  }

  private void send(String... commands) {
    for (String command : commands) {
      wire.send(command + "\r");
    }
  }

  private void text(String text) {
    wire.send("\4" + text + "\3");
  }

  private int number(String letter) {
    return Integer.parseInt(ask(letter, "", "\\d{1,5}"));
  }

  /** An earlier program may have left replies in hexadecimal. */
  private OptionalInt tryNumber(String letter) {
    return tryAsk(letter, "", "\\d{5}|\\p{XDigit}{5}[hH]").stream()
        .mapToInt(value -> Integer.parseInt(value.substring(0, 5), value.length() > 5 ? 16 : 10))
        .findFirst();
  }

  private String ask(String letter, String argument, String value) {
    return tryAsk(letter, argument, value)
        .orElseThrow(() -> wire.silence("? " + letter + argument));
  }

  private Optional<String> tryAsk(String letter, String argument, String value) {
    wire.forget();
    send("? " + letter + argument);
    return wire.await(Pattern.compile("(?s)" + letter + "=(" + value + ")\r"), REPLY_MILLIS)
        .map(reply -> reply.group(1));
  }
}
