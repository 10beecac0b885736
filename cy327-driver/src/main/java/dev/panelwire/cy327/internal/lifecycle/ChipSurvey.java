package dev.panelwire.cy327.internal.lifecycle;

import dev.panelwire.FlowControl;
import dev.panelwire.cy327.internal.state.ChipFacts;
import dev.panelwire.cy327.internal.wire.InputLimits;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.driver.Connection;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds out, once, what the manual leaves open and the user has not stated. It runs straight after
 * a reset, leaves the panel blank and viewport 0 current, and takes under half a second at 2400
 * baud.
 */
final class ChipSurvey {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy327.Cy327");

  /** On a ring that is slower than this, only the question that affects drawing is asked. */
  private static final long QUICK_REPLY_NANOS = Duration.ofMillis(150).toNanos();

  private final Wire wire;
  private final Connection connection;
  private final ChipFacts facts;
  private final boolean asksReadings;

  ChipSurvey(Wire wire, ChipFacts facts, boolean readingsStated) {
    this.facts = facts;
    this.wire = wire;
    this.connection = wire.connection();
    this.asksReadings = !readingsStated && ReadingsCheck.fits(wire.panel());
  }

  /** Returns whether {@link #run} sends a query, whose reply proves that the reset worked. */
  boolean asksChip() {
    return asksReadings && wire.answers();
  }

  /** Returns false if the chip gave no reply to the last query. */
  boolean run() {
    BufferCheck buffer = new BufferCheck(wire);
    if (!wire.answers() || !(asksReadings || buffer.isNeeded())) {
      return true;
    }
    ReadingsCheck readings = new ReadingsCheck(wire);

    if (asksReadings && (!connection.isOnRing() || wire.replyDelayNanos() < QUICK_REPLY_NANOS)) {
      readings.savedCursor();
    }
    InputLimits limits = buffer.isNeeded() ? buffer.run() : wire.limits();
    boolean heard = !asksReadings || readings.rightEdge();
    wire.emit(new Cy327Command.Viewport(0));
    wire.limit(limits);
    if (asksReadings) {
      facts.follow(readings.found());
    }

    report(readings);
    return heard;
  }

  private void report(ReadingsCheck readings) {
    LOG.debug("{}: found {} and the readings {}", connection, wire.limits(), readings.found());
    boolean cts = connection.settings().flowControl() == FlowControl.CTS;
    if (cts && !wire.hasCts()) {
      LOG.warn(
          "{}: CTS was not seen to hold the port off, so output is paced without it; check the wire"
              + " from pin 15, and that the adapter obeys CTS",
          connection);
    }
  }
}
