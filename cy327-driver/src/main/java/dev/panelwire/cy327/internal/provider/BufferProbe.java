package dev.panelwire.cy327.internal.provider;

import dev.panelwire.FlowControl;
import dev.panelwire.LinkException;
import dev.panelwire.internal.probe.RawLink;
import dev.panelwire.internal.probe.Report;
import java.util.regex.Pattern;

/**
 * Measures a CY327's input buffer, and tries its CTS. The chip erases its blank panel while a burst
 * of spaces arrives, and echoes those that it did not lose.
 */
final class BufferProbe {
  private static final int SPACES = 64;
  private static final int SMALLEST = 3;
  private static final Pattern ECHO = Pattern.compile(" ");
  private static final String TOPIC = "Input buffer";

  /**
   * One burst.
   *
   * @param waited how many of its bytes arrived while the chip was busy
   */
  private record Burst(long busyNanos, int waited, int lost, int sent) {
    int fitted() {
      return Math.max(0, waited - lost);
    }
  }

  private final RawLink wire;
  private final Cy327Commands chip;
  private final Burst plain;
  private final boolean ctsStaysOn;

  /** Measures a chip whose panel is blank, and whose window is all of it. */
  BufferProbe(RawLink wire, Cy327Commands chip) {
    this.wire = wire;
    this.chip = chip;
    ctsStaysOn = wire.hasCts() && !trySet(FlowControl.NONE);
    try {
      Burst first = burst(SPACES);
      // The count is exact only if the chip is busy until the last space has arrived.
      boolean tooLong = first.lost() > 0 && first.waited() > 1 && first.waited() < SPACES;
      plain = tooLong ? burst(first.waited() - 1) : first;
    } finally {
      if (wire.hasCts() && !ctsStaysOn) {
        wire.flowControl(FlowControl.CTS);
      }
    }
  }

  private boolean trySet(FlowControl flowControl) {
    try {
      wire.flowControl(flowControl);
      return true;
    } catch (LinkException e) {
      if (e.reason() != LinkException.Reason.UNSUPPORTED_SETTINGS) {
        throw e;
      }
      return false;
    }
  }

  /** Returns how many bytes are known to fit. */
  int size() {
    return Math.max(SMALLEST, plain.fitted());
  }

  /** Returns how long erasing the whole panel took. */
  long eraseNanos() {
    return plain.busyNanos();
  }

  private Burst burst(int spaces) {
    chip.quick("M 3,20");
    long delay = Math.max(0, chip.time(""));
    wire.send("\4");
    wire.forget();
    long start = wire.now();
    wire.burst("\13" + " ".repeat(spaces));
    int echoes = 0;
    long busy = 0;
    if (wire.await(ECHO, Cy327Commands.SLOWEST_MILLIS).isPresent()) {
      busy = Math.max(0, wire.firstHeardAt() - start - delay - 2 * wire.byteNanos());
      do {
        echoes++;
      } while (echoes < spaces && wire.await(ECHO, 200).isPresent());
    }
    chip.quick("\3M 3,4");
    return new Burst(
        busy, (int) Math.min(spaces, busy / wire.byteNanos()), spaces - echoes, spaces);
  }

  /** Call it before anything is drawn. */
  void report(Report report) {
    if (ctsStaysOn) {
      report.untried(TOPIC, "this port's CTS cannot be turned off; probe without --cts");
    } else if (plain.fitted() <= SMALLEST && !isExact()) {
      report.untried(TOPIC, "the chip was not busy for long enough; try a higher baud rate");
    } else {
      report.finding(TOPIC, (isExact() ? "" : "at least ") + plain.fitted() + " bytes");
      if (plain.fitted() < SMALLEST) {
        report.unexpected(TOPIC, "the driver needs " + SMALLEST + " bytes");
      } else if (plain.fitted() > SMALLEST) {
        report.finding(
            "  Faster, if transmit-only",
            ".timing(Cy327Timing.DEFAULT.withBufferSize(" + plain.fitted() + "))");
      }
    }
    reportCts(report);
  }

  private boolean isExact() {
    return plain.lost() > 0 && plain.lost() < plain.sent() && plain.waited() == plain.sent();
  }

  private void reportCts(Report report) {
    if (!wire.hasCts()) {
      report.finding("CTS", "not in use; if pin 15 is wired, --cts tries it");
    } else if (plain.lost() == 0) {
      report.untried("CTS", "no byte could be made to overflow the buffer");
    } else {
      int lost = burst(plain.sent()).lost();
      report.finding(
          "CTS",
          lost == 0
              ? "holds: no byte was lost"
              : "does not hold: " + lost + " bytes were lost; check the wire and the adapter");
    }
  }
}
