package dev.panelwire.cy308;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.cy308.internal.lifecycle.Cy308Part;
import dev.panelwire.cy308.internal.state.Options;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.ConnectionBuilder;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Options for opening a {@link Cy308}. Start at {@link Cy308#builder()}. */
public final class Cy308Builder {
  private static final LineSettings DEFAULT_LINE = LineSettings.of(2400);

  private UnaryOperator<LineSettings> baud = line -> line;
  private ModuleType type = ModuleType.HDSP_211X;
  private boolean typeGiven;
  private int modules = 4;
  private int rows = 1;
  private Recovery recovery = Recovery.none();
  private boolean encoded;
  private boolean binary;
  private boolean transmitOnly;
  private boolean strict;
  private Duration queryTimeout = Duration.ofMillis(500);
  private Optional<Set<Cy308Reading>> readings = Optional.empty();

  Cy308Builder() {}

  /**
   * Sets the baud rate, 300 to 57,600; a port opens at 2400 otherwise. Unless its pins fix the
   * rate, the chip adapts to the first two CRs after power-on, which the driver sends.
   */
  public Cy308Builder baud(int baud) {
    Checks.range("baud rate", baud, 300, 57_600);
    this.baud = line -> line.withBaud(baud);
    return this;
  }

  /**
   * Gives the modules, 1 to 256, so that the chip is not asked for their type. It replaces any
   * earlier {@link #characters}, which describes the default.
   */
  public Cy308Builder modules(int count, ModuleType type) {
    this.modules = Checks.range("the number of modules", count, 1, 256);
    this.type = Objects.requireNonNull(type, "type");
    typeGiven = true;
    return this;
  }

  /**
   * Gives the number of characters in all rows together, and leaves the modules' type to be found
   * while opening: PD243x if the chip reports four-character modules, otherwise HDSP-211x. The
   * default is 32, as on the CYB-308. It replaces any earlier {@link #modules}.
   *
   * @param count a multiple of 8, from 8 to 2048
   * @throws IllegalArgumentException for any other count
   */
  public Cy308Builder characters(int count) {
    int width = ModuleType.HDSP_211X.characters();
    Checks.range("the number of characters", count, width, width * Options.MAX_MODULES);
    if (count % width != 0) {
      throw new IllegalArgumentException(
          "the number of characters must be a multiple of 8, but was "
              + count
              + "; give narrower modules with modules(count, type)");
    }
    modules = count / width;
    type = ModuleType.HDSP_211X;
    typeGiven = false;
    return this;
  }

  /** Says that the modules are mounted in several equal rows, numbered from the top left. */
  public Cy308Builder rows(int rows) {
    this.rows = Checks.range("rows", rows, 1, 256);
    return this;
  }

  /** Says that an external decoder selects the modules. More than eight always need one. */
  public Cy308Builder encodedAddressing() {
    encoded = true;
    return this;
  }

  /**
   * Uses the binary command format, which is shorter. Closing returns the chip to ASCII. Through a
   * CY233 it is not used, because the byte 0Dh could not pass.
   */
  public Cy308Builder binary() {
    binary = true;
    return this;
  }

  /** Says that nothing comes back from the chip, which saves finding that out when opening. */
  public Cy308Builder transmitOnly() {
    transmitOnly = true;
    return this;
  }

  /** Refuses text that does not fit or that the modules cannot show, instead of adapting it. */
  public Cy308Builder strict() {
    strict = true;
    return this;
  }

  /** Sets how long a reply may take once the chip should be free; the default is 500 ms. */
  public Cy308Builder queryTimeout(Duration timeout) {
    queryTimeout = Duration.ofNanos(Checks.nanos(Checks.positive("query timeout", timeout)));
    return this;
  }

  /**
   * Says which of the manual's other readings hold for your chip, and so that the rest do not.
   * Without this call, the driver asks a chip that answers, and otherwise sends what suits both.
   */
  public Cy308Builder readings(Cy308Reading... readings) {
    this.readings = Optional.of(Set.copyOf(List.of(readings)));
    return this;
  }

  /** Sets what happens after a loss, and any refresh; by default calls then fail. */
  public Cy308Builder recovery(Recovery recovery) {
    this.recovery = Objects.requireNonNull(recovery, "recovery");
    return this;
  }

  /** Opens a serial port, such as {@code /dev/ttyUSB0} or {@code COM3}, and blanks the display. */
  public Cy308 open(String port) {
    Options options = options();
    return new Cy308(connection().open(port, opened -> new Cy308Part(opened, options)), type);
  }

  /** Takes over a link, which keeps any settings not given here, and blanks the display. */
  public Cy308 open(Link link) {
    Options options = Checks.orClose(link, this::options);
    return new Cy308(connection().open(link, opened -> new Cy308Part(opened, options)), type);
  }

  private ConnectionBuilder connection() {
    return Connection.builder(Cy308.class, DEFAULT_LINE).line(this::line).recovery(recovery);
  }

  private LineSettings line(LineSettings present) {
    LineSettings wanted = baud.apply(present);
    Checks.eightBitsNoParity(wanted);
    return wanted;
  }

  private Options options() {
    if (modules % rows != 0) {
      throw new IllegalArgumentException(modules + " modules do not make " + rows + " equal rows");
    }
    return new Options(
        type.kind(),
        typeGiven,
        modules,
        rows,
        encoded,
        binary,
        transmitOnly,
        strict,
        queryTimeout,
        readings);
  }
}
