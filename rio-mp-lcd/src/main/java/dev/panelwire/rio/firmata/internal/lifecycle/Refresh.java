package dev.panelwire.rio.firmata.internal.lifecycle;

import dev.panelwire.rio.firmata.internal.planning.PinReader;
import dev.panelwire.rio.firmata.internal.state.WantedPins;
import dev.panelwire.rio.firmata.internal.wire.FirmataWire;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** Asks the board about each pin in use. One that is not as it was set counts as a loss. */
final class Refresh {
  /** It checks one pin to a task, so that motors and tones get the link in between. */
  private static final Duration PIN_GAP = Duration.ofMillis(1);

  private final Calls calls;
  private final FirmataWire wire;
  private final WantedPins wanted;
  private final PinReader reader;
  private final Losses losses;
  private final AtomicBoolean running = new AtomicBoolean();

  Refresh(Calls calls, FirmataWire wire, WantedPins wanted, PinReader reader, Losses losses) {

    this.calls = calls;
    this.wire = wire;
    this.wanted = wanted;
    this.reader = reader;
    this.losses = losses;
  }

  /** Begins in the background, unless the last one is still going. */
  void begin() {
    if (!running.getAndSet(true)) {
      calls.later(Duration.ZERO, () -> continueFrom(0));
    }
  }

  private void continueFrom(int from) {
    int pin = -1;
    try {
      pin = calls.call(() -> checkNext(from));
    } finally {
      running.set(pin >= 0);
    }
    int next = pin + 1;
    if (pin >= 0) {
      calls.later(PIN_GAP, () -> continueFrom(next));
    } else {
      losses.tellWatchers();
    }
  }

  /** Returns the pin that it checked, or -1 if none was left. */
  private int checkNext(int from) {
    if (from == 0) {
      wire.resynchronise();
    }
    int pin = wanted.inUse().filter(used -> used >= from).findFirst().orElse(-1);
    if (pin < 0) {
      reader.stopStrayReports();
      reader.measureAgain();
    } else {
      reader.verify(pin);
    }
    return pin;
  }
}
