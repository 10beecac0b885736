package dev.panelwire;

import dev.panelwire.internal.provider.DisplayOpener;
import java.util.Objects;

/**
 * Opens a display by its name, so that a program can take it from configuration.
 *
 * <pre>{@code
 * try (Display sign = Displays.open("cy308:tcp://sign.local:4001?baud=9600&address=3&reconnect")) {
 *   sign.show("Gate 12");
 * }
 * }</pre>
 */
public final class Displays {
  private Displays() {}

  /**
   * Opens a display. The whole name is checked before the port is opened.
   *
   * <p>Displays with an {@code address} may share a port, if they agree on the line and on {@code
   * reconnect} and {@code wait}. The port closes with the last of them.
   *
   * @param name {@code DEVICE:PORT?option=value&flag&...}. DEVICE is the name of a {@link
   *     dev.panelwire.driver.DeviceProvider} on the class path or module path, and PORT is as for
   *     {@link Links#open}. Every device takes {@code size}, {@code baud}, {@code format}, {@code
   *     reconnect}, {@code refresh} and {@code wait}; the others are its provider's
   * @throws IllegalArgumentException for a wrong device, option or value; the message has the valid
   *     ones
   * @throws IllegalStateException if the port is shared and has other settings or has that node
   *     open, or if there is an address and the cy233-net jar is missing
   * @throws PanelwireException if the port or the device fails, unless {@code wait} waits for it
   */
  public static Display open(String name) {
    return open(name, Recovery.none());
  }

  /**
   * Does what {@link #open(String)} does, with a recovery that can have listeners and its own
   * waits. The name's {@code reconnect}, {@code wait} and {@code refresh} are added to it.
   */
  public static Display open(String name, Recovery recovery) {
    return DisplayOpener.SYSTEM.open(
        Objects.requireNonNull(name, "name"), Objects.requireNonNull(recovery, "recovery"));
  }
}
