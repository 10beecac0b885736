package dev.panelwire.cy327;

import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.cy327.internal.planning.DirectCommands;
import dev.panelwire.cy327.internal.planning.RawCommands;
import dev.panelwire.cy327.internal.planning.WindowSelector;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.protocol.Cy327Command.Mode;
import dev.panelwire.driver.Connection;
import java.util.Optional;

/**
 * The chip's registers. The driver keeps a shadow copy, so that one bit can change alone, even on
 * transmit-only wiring. Registers 0 and 5 to 15 belong to the window or box that was used last.
 */
public final class Registers {
  private final Cy327Part part;
  private final Connection connection;
  private final DirectCommands out;
  private final WindowSelector selector;

  Registers(Cy327Part part) {
    this.part = part;
    this.connection = part.connection();
    this.out = part.commands();
    this.selector = part.selector();
  }

  /**
   * Asks the chip.
   *
   * @throws dev.panelwire.DeviceTimeoutException if it does not answer
   * @throws IllegalStateException if the link cannot receive
   */
  public <T> T read(Register<T> register) {
    part.wire().requireReceiver("read a register");
    return connection.exchange(
        () -> {
          if (register.number == 0 || (register.number >= 5 && register.number <= 15)) {
            selector.settle();
          }
          return register.decode.apply(out.ask(numberOf(register)));
        });
  }

  /**
   * Returns the shadow copy, without asking the chip. Registers 0 to 3 are always known. Another is
   * empty while the manual leaves its value open, such as the cursor's after a full row.
   */
  public <T> Optional<T> shadow(Register<T> register) {
    int value = connection.call(() -> out.registers().register(numberOf(register)));
    return value == ChipRegisters.UNKNOWN
        ? Optional.empty()
        : Optional.of(register.decode.apply(value));
  }

  /** Writes a register, leaving its reserved bits as they are. A place must be on the panel. */
  public <T> Registers write(Register<T> register, T value) {
    return change(numberOf(register), register.mask, register.encode.applyAsInt(value));
  }

  /** Sets one bit. */
  public Registers set(ModeBit bit) {
    return change(bit.register(), bit.mask(), bit.mask());
  }

  /** Clears one bit. */
  public Registers clear(ModeBit bit) {
    return change(bit.register(), bit.mask(), 0);
  }

  private Registers change(int number, int mask, int bits) {
    connection.run(
        () -> {
          RawCommands.checkPlace(number, bits, out.registers());
          selector.settle();
          int old = out.registers().register(number);
          int value = (old == ChipRegisters.UNKNOWN ? 0 : old & ~mask) | bits;
          if (value != old) {
            selector.sendRaw(new Mode(number, value));
          }
        });
    return this;
  }

  private int numberOf(Register<?> register) {
    return switch (register.number) {
      case 17 -> out.registers().savedRowRegister();
      case 18 -> out.registers().savedColumnRegister();
      default -> register.number;
    };
  }
}
