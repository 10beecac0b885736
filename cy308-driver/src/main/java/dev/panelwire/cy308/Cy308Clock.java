package dev.panelwire.cy308;

import dev.panelwire.DeviceException;
import dev.panelwire.cy308.internal.lifecycle.Cy308Part;
import dev.panelwire.cy308.internal.state.ClockSetting;
import dev.panelwire.cy308.internal.state.WantedModes;
import dev.panelwire.cy308.internal.state.WantedText;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.driver.Connection;
import java.time.Duration;
import java.time.LocalTime;

/**
 * The chip's clock, which counts hundredths by itself in the first 11 characters. The rest of the
 * display stays free for {@link Cy308#write} and {@link Cy308#marquee}. Starting or stopping the
 * clock stops a marquee.
 */
public final class Cy308Clock {
  private final Cy308Part part;
  private final Connection connection;
  private final WantedText wanted;
  private final WantedModes modes;

  Cy308Clock(Cy308Part part) {
    this.part = part;
    this.connection = part.connection();
    this.wanted = part.wanted().text();
    this.modes = part.wanted().modes();
  }

  /** Runs as a clock from a time of day. In 12-hour format, 13:00 is 01:00 and noon is 00:00. */
  public Cy308Clock start(LocalTime time) {
    return start(ClockMode.RUN, time);
  }

  /** Counts in any mode from a time of day. */
  public Cy308Clock start(ClockMode mode, LocalTime time) {
    return connection.inspect(
        () -> start(mode, Duration.ofNanos(time.toNanoOfDay() % period().toNanos())));
  }

  /** Counts in any mode from a value under 24 hours, or 12 in that format. */
  public Cy308Clock start(ClockMode mode, Duration value) {
    return connection.inspect(
        () -> {
          if (value.isNegative() || value.compareTo(period()) >= 0) {
            throw new IllegalArgumentException(
                "the clock's value must be from zero to under " + period() + ", but was " + value);
          }
          part.setClock(ClockSetting.command(mode.number, value), modes.nextTwelveHour());
          modes.twelveHour(modes.nextTwelveHour(), true);
          return this;
        });
  }

  /** Counts down to zero, and then sets off the alarm pin. */
  public Cy308Clock countDown(Duration value) {
    return start(ClockMode.COUNT_DOWN_TO_ZERO, value);
  }

  /** Turns the clock off and blanks its characters. To freeze it, use a gated mode. */
  public Cy308Clock stop() {
    connection.run(wanted::stopClock);
    return this;
  }

  /** Chooses 12-hour or 24-hour format, for the next start. */
  public Cy308Clock twelveHour(boolean on) {
    // The manual does not say what a clock that is past 12 does in the other format.
    connection.run(() -> modes.twelveHour(on, wanted.clock() == null));
    return this;
  }

  /** Sets the gate pin. Leave it high if something else drives it. */
  public Cy308Clock gate(boolean high) {
    part.output(new Cy308Command.Gate(high));
    return this;
  }

  /** Sets the alarm pin. This turns on {@link DisplayMode#ALARM_TOGGLE}, or it would not last. */
  public Cy308Clock alarm(boolean high) {
    part.output(new Cy308Command.Alarm(high));
    return this;
  }

  /**
   * Asks for the clock's first 1 to 11 characters, such as {@code 10:48} for five.
   *
   * @throws IllegalStateException if the clock is off, as {@link #read} and {@link #readTime} do
   */
  public String readText(int length) {
    return connection.inspect(
        () -> {
          if (wanted.clock() == null) {
            throw new IllegalStateException(connection + ": the clock is off; start it first");
          }
          return part.askClock(new Cy308Command.ClockQuery(length));
        });
  }

  /** Asks for the clock's value. */
  public Duration read() {
    String text = readText(ClockSetting.CELLS).replace(' ', '0');
    int[] fields = new int[4];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = Integer.parseInt(text, 3 * i, 3 * i + 2, 10);
    }
    if (fields[0] > 24 || fields[1] > 59 || fields[2] > 59) {
      throw new DeviceException(connection + ": the clock reads " + text + ", which is no time");
    }
    return Duration.ofHours(fields[0])
        .plusMinutes(fields[1])
        .plusSeconds(fields[2])
        .plusMillis(10L * fields[3]);
  }

  /** Asks for the clock's value as a time of day; in 12-hour format it is before noon. */
  public LocalTime readTime() {
    return LocalTime.MIDNIGHT.plus(read());
  }

  private Duration period() {
    return Duration.ofHours(modes.nextTwelveHour() ? 12 : 24);
  }
}
