package dev.panelwire.cy327;

import dev.panelwire.FlowControl;
import dev.panelwire.cy327.protocol.Cy327Command;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds out, once, what the manual leaves open and the user has not stated. It runs straight after
 * a reset, leaves the panel blank and viewport 0 current, and takes under half a second at 2400
 * baud.
 */
final class ChipSurvey {
  private static final Logger LOG = LoggerFactory.getLogger(Cy327.class);

  /** On a ring that is slower than this, only the question that affects drawing is asked. */
  private static final long QUICK_REPLY_NANOS = Duration.ofMillis(150).toNanos();

  private final Session session;
  private final boolean asksReadings;

  ChipSurvey(Session session, boolean readingsStated) {
    this.session = session;
    this.asksReadings = !readingsStated && ReadingsCheck.fits(session.chip.panel);
  }

  /** Returns whether {@link #run} sends a query, whose reply proves that the reset worked. */
  boolean asksChip() {
    return asksReadings && session.answers();
  }

  /** Returns false if the chip gave no reply to the last query. */
  boolean run() {
    BufferCheck buffer = new BufferCheck(session);
    if (!session.answers() || !(asksReadings || buffer.isNeeded())) {
      return true;
    }
    ReadingsCheck readings = new ReadingsCheck(session);
    boolean[] heard = {true};
    session.scribe.without(
        () -> {
          if (asksReadings
              && (!session.onNetwork || session.replyDelayNanos() < QUICK_REPLY_NANOS)) {
            readings.savedCursor();
          }
          InputLimits limits = buffer.isNeeded() ? buffer.run() : session.limits();
          heard[0] = !asksReadings || readings.rightEdge();
          session.emit(new Cy327Command.Viewport(0));
          session.limit(limits);
        });
    if (asksReadings) {
      session.chip.follow(readings.found());
    }
    session.chip.expectWindowsAsAfterReset();
    report(readings);
    return heard[0];
  }

  private void report(ReadingsCheck readings) {
    LOG.debug(
        "{}: found {} and the readings {}", session.channel, session.limits(), readings.found());
    boolean cts = session.channel.settings().flowControl() == FlowControl.CTS;
    if (cts && !session.hasCts()) {
      LOG.warn(
          "{}: CTS was not seen to hold the port off, so output is paced without it; check the wire"
              + " from pin 15, and that the adapter obeys CTS",
          session.channel);
    }
  }
}
