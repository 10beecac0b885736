package dev.panelwire.c10607;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.c10607.internal.lifecycle.C10607Part;
import dev.panelwire.c10607.internal.lifecycle.Schedule;
import dev.panelwire.c10607.internal.state.Layout;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.ConnectionBuilder;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.Objects;

/** Options for opening a {@link C10607}. Start at {@link C10607#builder()}. */
public final class C10607Builder {
  private static final LineSettings LINE = LineSettings.of(2400);

  private long gap = Duration.ofMillis(42).toNanos();
  private long keepAlive = Duration.ofMillis(500).toNanos();
  private long staleAfter = Schedule.NEVER;
  private boolean everyFrame;
  private Recovery recovery = Recovery.none();
  private boolean strict;

  C10607Builder() {}

  /** Refuses text that does not fit or that the board cannot draw, instead of adapting it. */
  public C10607Builder strict() {
    strict = true;
    return this;
  }

  /** Sets how often a steady value is repeated, 40 to 900 ms; the default is 500 ms. */
  public C10607Builder keepAlive(Duration interval) {
    keepAlive = nanos("keep-alive interval", interval);
    return this;
  }

  /** Never repeats a value, so the board flashes unless you show one about every second. */
  public C10607Builder noKeepAlive() {
    keepAlive = Schedule.NEVER;
    return this;
  }

  /**
   * Stops repeating a value once it is this old, so that the board flashes within about a second
   * more if your program hangs. Showing the same value again renews it.
   */
  public C10607Builder staleAfter(Duration age) {
    staleAfter = Checks.nanos(Checks.positive("age", age));
    return this;
  }

  /** Makes each call wait for its frame's turn, so that no value is replaced by a newer one. */
  public C10607Builder everyFrame() {
    everyFrame = true;
    return this;
  }

  /**
   * Sets the least time between the starts of two frames, 40 to 900 ms. The default is 42 ms: the
   * board's 40, and a margin for a USB adapter. Raise it on a link whose delay varies more.
   */
  public C10607Builder frameGap(Duration time) {
    gap = nanos("frame gap", time);
    return this;
  }

  private static long nanos(String name, Duration time) {
    if (time.compareTo(Duration.ofMillis(40)) < 0 || time.compareTo(Duration.ofMillis(900)) > 0) {
      throw new IllegalArgumentException(name + " must be 40 to 900 ms, but was " + time);
    }
    return time.toNanos();
  }

  /** Sets what happens after a loss, and any refresh; by default calls then fail. */
  public C10607Builder recovery(Recovery recovery) {
    this.recovery = Objects.requireNonNull(recovery, "recovery");
    return this;
  }

  /** Opens a serial port, such as {@code /dev/ttyUSB0} or {@code COM3}, and blanks the board. */
  public C10607 open(String port) {
    return new C10607(connection().open(port, this::part), new Layout(strict));
  }

  /** Takes over a link, sets it to the board's 2400 8N1, and blanks the board. */
  public C10607 open(Link link) {
    return new C10607(connection().open(link, this::part), new Layout(strict));
  }

  private ConnectionBuilder connection() {
    return Connection.builder(C10607.class, LINE).line(present -> LINE).recovery(recovery);
  }

  private C10607Part part(Connection connection) {
    return new C10607Part(connection, new Schedule(gap, keepAlive, staleAfter, everyFrame));
  }
}
