package dev.panelwire.cy308;

import dev.panelwire.DeviceException;
import dev.panelwire.cy308.internal.lifecycle.Cy308Part;
import dev.panelwire.cy308.internal.state.ModeBits;
import dev.panelwire.cy308.internal.state.WantedModes;
import dev.panelwire.cy308.internal.wire.Queries;
import dev.panelwire.cy308.protocol.Cy308Command.Query;
import dev.panelwire.driver.Connection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The chip's registers. The driver keeps the two mode registers, so that one bit can change alone.
 * The {@code read} methods ask the chip, and take its reply in decimal, hex or binary.
 */
public final class Cy308Registers {
  /** The reply to {@code ? N}: how many modules, and how many characters each has. */
  public record ModuleLayout(int modules, int characters) {}

  /** The reply to {@code ? L}: where the next character goes in direct mode. */
  public record DirectPosition(int module, int character) {}

  /** The reply to {@code ? P}: where the window starts, and where the next character goes. */
  public record BufferPosition(int offset, int position) {}

  private final Cy308Part part;
  private final Connection connection;
  private final WantedModes modes;

  Cy308Registers(Cy308Part part) {
    this.part = part;
    this.connection = part.connection();
    this.modes = part.wanted().modes();
  }

  /** Sets or clears one bit of the display mode. */
  public Cy308Registers set(DisplayMode bit, boolean on) {
    connection.run(
        () -> {
          if (bit == DisplayMode.SCROLL_BUFFER) {
            part.wanted().text().useBuffer(on);
          } else {
            modes.set(bit.mask, on);
          }
        });
    return this;
  }

  /** Sets or clears one bit of the operating mode. The driver follows a change of format. */
  public Cy308Registers set(OperatingMode bit, boolean on) {
    connection.run(() -> part.setOperatingMode(ModeBits.with(modes.operating(), bit.mask, on)));
    return this;
  }

  /** Returns the driver's copy of the display mode. */
  public Set<DisplayMode> displayMode() {
    return bits(DisplayMode.class, bit -> bit.mask, part.displayMode());
  }

  /** Returns the driver's copy of the operating mode. */
  public Set<OperatingMode> operatingMode() {
    return bits(OperatingMode.class, bit -> bit.mask, connection.inspect(modes::operating));
  }

  /** Asks for the display mode. */
  public Set<DisplayMode> readDisplayMode() {
    return bits(DisplayMode.class, bit -> bit.mask, askByte(Query.MODE));
  }

  /** Asks for the operating mode. */
  public Set<OperatingMode> readOperatingMode() {
    return bits(OperatingMode.class, bit -> bit.mask, askByte(Query.OPERATION));
  }

  /** Asks for the base address. */
  public int readBase() {
    return askByte(Query.BASE);
  }

  /** Asks for the number and size of the modules. */
  public ModuleLayout readModules() {
    int value = ask(Query.MODULES, 0xFFFF);
    return new ModuleLayout(value >> 8 == 0 ? 256 : value >> 8, value & 0xFF);
  }

  /** Asks for the position in direct mode. */
  public DirectPosition readDirectPosition() {
    int value = ask(Query.LOAD, 0xFFFF);
    return new DirectPosition(value >> 8, value & 0xFF);
  }

  /** Asks for the window and the position in the scroll buffer. */
  public BufferPosition readBufferPosition() {
    int value = ask(Query.POSITION, 0xFFFF);
    if (value >> 8 < Queries.FIRST_WINDOW_ADDRESS) {
      throw nonsense(Query.POSITION, value);
    }
    return new BufferPosition((value >> 8) - Queries.FIRST_WINDOW_ADDRESS, value & 0xFF);
  }

  private int askByte(Query query) {
    return ask(query, 0xFF);
  }

  private int ask(Query query, int max) {
    int value = part.ask(query);
    if (value > max) {
      throw nonsense(query, value);
    }
    return value;
  }

  private DeviceException nonsense(Query query, int value) {
    return new DeviceException(
        connection
            + ": the reply "
            + value
            + " to the query "
            + query
            + " is out of range; in binary format, check whether"
            + " Cy308Reading.BINARY_REPLY_HIGH_FIRST holds, or give no readings");
  }

  private static <B extends Enum<B>> Set<B> bits(Class<B> type, ToIntFunction<B> mask, int value) {
    Set<B> set = EnumSet.allOf(type);
    set.removeIf(bit -> (value & mask.applyAsInt(bit)) == 0);
    return Collections.unmodifiableSet(set);
  }
}
