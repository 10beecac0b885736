package dev.panelwire.cy327;

import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.cy327.internal.state.Options;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.ConnectionBuilder;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Options for opening a {@link Cy327}. Start at {@link Cy327#builder()}. */
public final class Cy327Builder {
  private static final LineSettings DEFAULT_LINE = LineSettings.of(2400);

  private UnaryOperator<LineSettings> baud = line -> line;
  private UnaryOperator<LineSettings> flowControl = line -> line;
  private Panel panel = Panel.STANDARD;
  private Recovery recovery = Recovery.none();
  private boolean binary;
  private boolean transmitOnly;
  private boolean strict;
  private Duration queryTimeout = Duration.ofMillis(500);
  private Cy327Timing timing = Cy327Timing.DEFAULT;
  private Optional<Set<Cy327Reading>> readings = Optional.empty();

  Cy327Builder() {}

  /**
   * Sets the baud rate; a port opens at 2400 otherwise. Pin 21 fixes the chip at 2400 or 9600. Left
   * floating it adapts to the two CRs that the driver always sends, from 300 to 57,600.
   */
  public Cy327Builder baud(int baud) {
    Checks.range("baud rate", baud, 300, 57_600);
    this.baud = line -> line.withBaud(baud);
    return this;
  }

  /**
   * Says whether the chip's pin 15 is wired to the port's CTS; by default it is not. The driver
   * relies on CTS only if it sees it hold while opening, which needs a chip that answers. Otherwise
   * it paces its output as without CTS.
   */
  public Cy327Builder flowControl(FlowControl flowControl) {
    Objects.requireNonNull(flowControl, "flowControl");
    this.flowControl = line -> line.withFlowControl(flowControl);
    return this;
  }

  /**
   * Uses the binary command format, which is shorter. Closing returns the chip to ASCII. Through a
   * CY233 it is not used, because the byte 0Dh could not pass.
   */
  public Cy327Builder binary() {
    binary = true;
    return this;
  }

  /** Says that nothing comes back from the chip, which saves finding that out when opening. */
  public Cy327Builder transmitOnly() {
    transmitOnly = true;
    return this;
  }

  /** Gives the panel's size in pixels, up to 256x128; the default is 240x64. */
  public Cy327Builder panel(int width, int height) {
    panel = new Panel(width, height, panel.cellWidth());
    return this;
  }

  /** Sets the size of a character cell; the default is 6x8. */
  public Cy327Builder fontSize(FontSize font) {
    panel = panel.withFont(Objects.requireNonNull(font, "font"));
    return this;
  }

  /** Refuses text that does not fit or that the chip cannot show, instead of adapting it. */
  public Cy327Builder strict() {
    strict = true;
    return this;
  }

  /** Sets how long a reply may take once the chip should be free; the default is 500 ms. */
  public Cy327Builder queryTimeout(Duration timeout) {
    queryTimeout = Duration.ofNanos(Checks.nanos(Checks.positive("query timeout", timeout)));
    return this;
  }

  /**
   * Sets the chip's speed and buffer size. What it does not state is measured while opening, if the
   * chip answers on its own serial line.
   */
  public Cy327Builder timing(Cy327Timing timing) {
    this.timing = Objects.requireNonNull(timing, "timing");
    return this;
  }

  /**
   * Says which of the manual's other readings hold for your chip, and so that the rest do not.
   * Without this call, a chip that answers is asked while opening, and for any other none holds.
   */
  public Cy327Builder readings(Cy327Reading... readings) {
    this.readings = Optional.of(Set.copyOf(List.of(readings)));
    return this;
  }

  /** Sets what happens after a loss, and any refresh; by default calls then fail. */
  public Cy327Builder recovery(Recovery recovery) {
    this.recovery = Objects.requireNonNull(recovery, "recovery");
    return this;
  }

  /** Opens a serial port, such as {@code /dev/ttyUSB0} or {@code COM3}, and resets the chip. */
  public Cy327 open(String port) {
    return new Cy327(connection().open(port, this::newPart));
  }

  /** Takes over a link, which keeps any settings not given here, and resets the chip. */
  public Cy327 open(Link link) {
    return new Cy327(connection().open(link, this::newPart));
  }

  private ConnectionBuilder connection() {
    return Connection.builder(Cy327.class, DEFAULT_LINE).line(this::wanted).recovery(recovery);
  }

  private Cy327Part newPart(Connection connection) {
    return new Cy327Part(
        connection,
        new Options(panel, binary, transmitOnly, strict, queryTimeout, timing.values(), readings));
  }

  private LineSettings wanted(LineSettings given) {
    LineSettings line = flowControl.apply(baud.apply(given));
    Checks.eightBitsNoParity(line);
    return line;
  }
}
