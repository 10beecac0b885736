package dev.panelwire.cherry;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.WordFormat;
import dev.panelwire.cherry.internal.lifecycle.CherryPart;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.ConnectionBuilder;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Options for opening a {@link Cherry}. Start at {@link Cherry#builder()}. */
public final class CherryBuilder {
  private static final LineSettings DEFAULT_LINE = LineSettings.of(2400);
  private static final List<Integer> RATES =
      List.of(75, 110, 150, 300, 600, 1200, 2400, 4800, 9600);
  private static final List<String> FORMATS =
      List.of("7E2", "7O2", "7E1", "7O1", "8N2", "8N1", "8E1", "8O1");

  private UnaryOperator<LineSettings> baud = line -> line;
  private UnaryOperator<LineSettings> format = line -> line;
  private CherryModel model = CherryModel.W420;
  private Recovery recovery = Recovery.none();
  private boolean strict;
  private boolean justPoweredOn;

  CherryBuilder() {}

  /** Says which display it is; the default is the W420. */
  public CherryBuilder model(CherryModel model) {
    this.model = Objects.requireNonNull(model, "model");
    return this;
  }

  /**
   * Gives the jumpered baud rate: 75, 110, 150, 300, 600, 1200, 2400, 4800 or 9600. A port opens at
   * 2400 otherwise.
   */
  public CherryBuilder baud(int baud) {
    checkOneOf("baud rate", baud, RATES);
    this.baud = line -> line.withBaud(baud);
    return this;
  }

  /**
   * Gives the jumpered word format: 7E2, 7O2, 7E1, 7O1, 8N2, 8N1, 8E1 or 8O1. A port opens at 8N1
   * otherwise; a board with none of the three jumpers needs 8O1.
   */
  public CherryBuilder format(WordFormat format) {
    checkOneOf("word format", format.toString(), FORMATS);
    this.format = line -> line.withFormat(format);
    return this;
  }

  /** Refuses text that does not fit or that the display cannot show, instead of adapting it. */
  public CherryBuilder strict() {
    strict = true;
    return this;
  }

  /** Makes opening wait out the 300 ms for which a display is deaf after it is switched on. */
  public CherryBuilder justPoweredOn() {
    justPoweredOn = true;
    return this;
  }

  /** Sets what happens after a loss, and any refresh; by default calls then fail. */
  public CherryBuilder recovery(Recovery recovery) {
    this.recovery = Objects.requireNonNull(recovery, "recovery");
    return this;
  }

  /** Opens a serial port, such as {@code /dev/ttyUSB0} or {@code COM3}, and resets the display. */
  public Cherry open(String port) {
    return new Cherry(connection().open(port, this::part), model, strict);
  }

  /** Takes over a link, which keeps any settings not given here, and resets the display. */
  public Cherry open(Link link) {
    return new Cherry(connection().open(link, this::part), model, strict);
  }

  private ConnectionBuilder connection() {
    return Connection.builder(Cherry.class, DEFAULT_LINE).line(this::line).recovery(recovery);
  }

  private CherryPart part(Connection connection) {
    return new CherryPart(connection, model, justPoweredOn);
  }

  private LineSettings line(LineSettings present) {
    LineSettings wanted = format.apply(baud.apply(present));
    checkOneOf("the link's baud rate", wanted.baud(), RATES);
    checkOneOf("the link's word format", wanted.format().toString(), FORMATS);
    return wanted;
  }

  private static <T> void checkOneOf(String name, T value, List<T> valid) {
    if (!valid.contains(value)) {
      String choices = valid.stream().map(String::valueOf).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          name + " must be one of " + choices + ", but was " + value);
    }
  }
}
