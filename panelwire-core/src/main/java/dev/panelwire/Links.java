package dev.panelwire;

import dev.panelwire.internal.port.Ports;
import dev.panelwire.serial.SerialPorts;
import dev.panelwire.serial.Shutdown;
import java.util.List;
import java.util.Objects;

/** Opens and lists the links to real hardware. */
public final class Links {
  private Links() {}

  /**
   * Opens a serial port for this link alone, as far as the system can see to that. The name is
   * looked up afresh on each call. {@link Link#reconnect} follows a USB adapter by its serial
   * number, and refuses a different adapter.
   *
   * @param port a path such as {@code /dev/ttyUSB0}, a symbolic link to one, {@code COM3}, {@code
   *     usb:SERIAL} for the adapter with that serial number, or {@code tcp://host:port} for a raw
   *     port of a serial device server
   * @param settings for a device server, those that its port already has
   * @throws IllegalArgumentException if the name has none of these forms
   * @throws LinkException if the port cannot be opened; the message gives the remedy
   */
  public static Link open(String port, LineSettings settings) {
    return Ports.open(port, settings, Recovery.none());
  }

  /**
   * Lists this computer's serial ports in order of their paths, without opening any. Each is
   * described as it is now, whatever had its name before.
   *
   * @throws LinkException if the serial library's native code cannot be loaded
   */
  public static List<PortInfo> ports() {
    return SerialPorts.SYSTEM.list();
  }

  /**
   * Runs a task when the JVM shuts down, while serial links still work. In a hook given to {@link
   * Runtime#addShutdownHook} they may already be closed.
   *
   * <p>Tasks run one at a time in the order given; one that throws is logged. Links that are still
   * open afterwards are drained and closed. This method loads no native code.
   *
   * @throws IllegalStateException if the JVM is already shutting down
   */
  public static void onShutdown(Runnable task) {
    Shutdown.add(Objects.requireNonNull(task, "task"));
  }
}
