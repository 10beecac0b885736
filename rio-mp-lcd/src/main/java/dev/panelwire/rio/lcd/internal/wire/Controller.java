package dev.panelwire.rio.lcd.internal.wire;

import dev.panelwire.driver.Connection;
import dev.panelwire.rio.lcd.LcdStatus;
import dev.panelwire.rio.lcd.internal.state.ControllerState;
import dev.panelwire.rio.lcd.internal.state.Layout;
import dev.panelwire.rio.protocol.lcd.EntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetEntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;

/** One controller behind a bridge. It keeps what is known of it in step with what is sent. */
public final class Controller {
  private final Connection connection;
  private final Bridge bridge;
  private final int number;
  private final ControllerState known;

  /** Creates the first (0) or the second (1). */
  public Controller(Connection connection, Bridge bridge, Layout layout, int number) {
    this.connection = connection;
    this.bridge = bridge;
    this.number = number;
    this.known = new ControllerState(layout);
  }

  /** Returns what the controller is known to hold. */
  public ControllerState known() {
    return known;
  }

  /** Sends an instruction. */
  public void send(LcdInstruction instruction) {
    connection.logCommand(instruction);
    bridge.write(number, instruction);
    known.apply(instruction);
  }

  /** Sends an address, an entry mode or a display control, unless it is in force already. */
  public void ensure(LcdInstruction setting) {
    if (!known.has(setting)) {
      send(setting);
    }
  }

  /** Writes one byte at an address of either memory. */
  public void write(LcdInstruction address, int data) {
    ensure(new SetEntryMode(EntryMode.INCREMENT));
    ensure(address);
    send(new WriteData(data));
  }

  /** Reads the status, with the address counter at the given address. */
  public LcdStatus readStatus(LcdInstruction address) {
    ensure(address);
    int status = bridge.reader().status(number);
    return new LcdStatus(status >= 0x80, status & 0x7F);
  }

  /** Reads either memory from an address. */
  public byte[] read(LcdInstruction address, int count) {
    ensure(new SetEntryMode(EntryMode.INCREMENT));
    send(address); // A read is valid only straight after an address, or after another read.
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      bytes[i] = (byte) bridge.reader().data(number);
      known.advance(1);
    }
    return bytes;
  }
}
