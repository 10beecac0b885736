package dev.panelwire.cy308.internal.planning;

import dev.panelwire.cy308.internal.state.ClockSetting;
import dev.panelwire.cy308.internal.state.KnownState;
import dev.panelwire.cy308.internal.state.KnownState.ClockState;
import dev.panelwire.cy308.internal.state.ModeBits;
import dev.panelwire.cy308.internal.wire.Sender;
import dev.panelwire.cy308.protocol.Cy308Command.SetClock;
import dev.panelwire.driver.Connection;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Sets the chip's clock to what it should read at the moment when the command arrives. */
final class ClockPlanner {
  /** How far the chip's clock may be from the host's idea of it. */
  private static final long DRIFT_NANOS = Duration.ofMillis(500).toNanos();

  private final Connection connection;
  private final KnownState known;
  private final Sender sender;

  ClockPlanner(Connection connection, KnownState known, Sender sender) {
    this.connection = connection;
    this.known = known;
    this.sender = sender;
  }

  void turnOff() {
    if (known.clockState() != ClockState.OFF) {
      send(ClockSetting.OFF, null);
    }
    known.clock(ClockState.OFF, null);
  }

  void follow(ClockSetting setting) {
    if (setting.equals(known.clock())) {
      return;
    }
    Duration period = Duration.ofHours(known.has(ModeBits.TWELVE_HOUR) ? 12 : 24);
    if (known.clockState() == ClockState.UNKNOWN && !setting.isGated()) {
      // The clock may be running. Set across its alarm, it would sound that twice or not at all.
      long arrival = sender.arrivalOf(setting.start());
      long left = setting.untilAlarm(arrival, period);
      if (Math.abs(left) < DRIFT_NANOS && arrival + left > setting.startedAt()) {
        connection.pacer().sleepUntil(arrival + left + DRIFT_NANOS);
      }
    }
    // The command's length, and so its arrival, depends on the value in it.
    long arrival = sender.arrivalOf(setting.at(sender.arrivalOf(setting.start()), period));
    // Setting a finished countdown would sound its alarm again, so its zeros are sent as text.
    send(setting.hasRunOut(arrival) ? ClockSetting.OFF : setting.at(arrival, period), setting);
  }

  /** A gated clock stays known through an outage, so its command must be seen to have left. */
  private void send(SetClock command, @Nullable ClockSetting setting) {
    known.clock(ClockState.UNKNOWN, null);
    sender.send(command);
    if (setting != null) {
      connection.pacer().flush();
    }
    known.clock(
        command.mode() == 0 ? ClockState.OFF : ClockState.ON, connection.isDown() ? null : setting);
  }
}
