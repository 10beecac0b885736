package dev.panelwire.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import dev.panelwire.LineSettings;
import dev.panelwire.PortInfo;
import dev.panelwire.internal.nativecode.NativeLibrary;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Real ports. Native code is loaded by the first call, not by the constructor. */
final class JSerialComm implements Port.Library {
  private static final int READ_MILLIS = 100;

  /**
   * Without a read mode the port is non-blocking, and a stalled write spins a core. {@code
   * TIMEOUT_WRITE_BLOCKING} is left out: it drains after every write, which Linux's ftdi_sio and
   * cp210x do by polling on the kernel's tick, so that one byte takes 8 ms.
   */
  static final int TIMEOUT_MODE = SerialPort.TIMEOUT_READ_SEMI_BLOCKING;

  private static final int NO_SUCH_DEVICE = 19;

  private boolean loaded;

  /** Synchronized because jSerialComm keeps the error code of a failed open in one global. */
  @Override
  public synchronized Port open(String device, LineSettings settings)
      throws Port.Refused, IOException {
    load();
    SerialPort port;
    try {
      port = SerialPort.getCommPort(device);
    } catch (SerialPortInvalidPortException e) {
      throw new Port.Refused(NO_SUCH_DEVICE);
    }
    if (!SerialPorts.WINDOWS && !port.getSystemPortPath().equals(device)) {
      throw new Port.Refused(NO_SUCH_DEVICE); // It has just gone, and /dev has a namesake.
    }
    Port opened = new OpenPort(port);
    opened.configure(settings);
    port.setComPortTimeouts(TIMEOUT_MODE, READ_MILLIS, 0);
    if (!port.openPort(0)) {
      throw new Port.Refused(port.getLastErrorCode());
    }
    return opened;
  }

  @Override
  public synchronized List<PortInfo> list() throws IOException {
    load();
    return Arrays.stream(SerialPort.getCommPorts()).map(JSerialComm::describe).toList();
  }

  private void load() throws IOException {
    if (!loaded) {
      NativeLibrary.load();
      SerialPort.addShutdownHook(Shutdown.newHook());
      loaded = true;
    }
  }

  private static PortInfo describe(SerialPort port) {
    return describe(
        SerialPorts.WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(),
        port.getPortDescription(),
        port.getVendorID(),
        port.getProductID(),
        port.getSerialNumber());
  }

  /** Turns jSerialComm's stand-ins for missing facts into empty values. */
  static PortInfo describe(
      String path, @Nullable String description, int vendor, int product, @Nullable String serial) {
    boolean usb = vendor > 0 && product >= 0;
    return new PortInfo(
        path,
        known(description).orElse(""),
        usb ? OptionalInt.of(vendor) : OptionalInt.empty(),
        usb ? OptionalInt.of(product) : OptionalInt.empty(),
        known(serial));
  }

  private static Optional<String> known(@Nullable String text) {
    return Optional.ofNullable(text)
        .map(String::strip)
        .filter(value -> !value.isEmpty() && !value.equals("Unknown"));
  }

  static int stopBits(LineSettings settings) {
    return settings.format().stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
  }

  static int parity(LineSettings settings) {
    return switch (settings.format().parity()) {
      case NONE -> SerialPort.NO_PARITY;
      case EVEN -> SerialPort.EVEN_PARITY;
      case ODD -> SerialPort.ODD_PARITY;
      case MARK -> SerialPort.MARK_PARITY;
      case SPACE -> SerialPort.SPACE_PARITY;
    };
  }

  static int flowControl(LineSettings settings) {
    return switch (settings.flowControl()) {
      case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
      case CTS -> SerialPort.FLOW_CONTROL_CTS_ENABLED;
    };
  }

  private record OpenPort(SerialPort port) implements Port {
    @Override
    public int write(byte[] bytes, int offset, int length) {
      return port.writeBytes(bytes, length, offset);
    }

    @Override
    public int read(byte[] buffer) {
      return port.readBytes(buffer, buffer.length);
    }

    @Override
    public int queued() {
      return port.bytesAwaitingWrite();
    }

    @Override
    public boolean configure(LineSettings settings) {
      boolean taken =
          port.setComPortParameters(
              settings.baud(), settings.format().dataBits(), stopBits(settings), parity(settings));
      int flow = flowControl(settings);
      return port.getFlowControlSettings() == flow ? taken : port.setFlowControl(flow);
    }

    @Override
    public void close() {
      port.closePort();
    }
  }
}
