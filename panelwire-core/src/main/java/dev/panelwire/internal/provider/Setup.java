package dev.panelwire.internal.provider;

import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Size;
import dev.panelwire.WordFormat;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.internal.check.Checks;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The one kind of {@link DeviceSetup}.
 *
 * @param address the CY233 node that the device is behind, if any
 */
public record Setup(LineSettings line, Size size, OptionalInt address, GivenOptions given)
    implements DeviceSetup {
  /** Applies options that the device takes to its defaults. */
  public static Setup of(DeviceProvider<?, ?> device, GivenOptions given) {
    // By identity: an outside device's own option of the same name means something else.
    List<DeviceOption> taken = device.options();
    boolean cts = taken.contains(DeviceOption.CTS) && given.first("cts").isPresent();
    Optional<String> node =
        given.first("address").filter(text -> taken.contains(SharedOptions.ADDRESS));
    if (node.isPresent() && cts) {
      throw new IllegalArgumentException(
          "%s does not go with %s: a CY233 has no CTS"
              .formatted(given.spelled("cts"), given.spelled("address")));
    }
    OptionalInt address = node.stream().mapToInt(Setup::parseAddress).findFirst();
    Size size = given.first("size").map(Size::parse).orElseGet(device::size);
    LineSettings line = device.line();
    if (device instanceof BuiltInProvider<?, ?> builtIn) {
      line = builtIn.line(new Setup(line, size, address, given));
    }
    line = given.first("baud").map(Setup::baud).map(line::withBaud).orElse(line);
    line = given.first("format").map(WordFormat::parse).map(line::withFormat).orElse(line);
    return new Setup(cts ? line.withFlowControl(FlowControl.CTS) : line, size, address, given);
  }

  private static int baud(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "baud must be a whole number, such as 9600, but was '" + text + "'", e);
    }
  }

  /** Reads a node's address, in decimal or, as the manuals give it, in hex. It is never octal. */
  public static int parseAddress(String text) {
    boolean hex = text.regionMatches(true, 0, "0x", 0, 2);
    try {
      return Checks.unsignedByte(
          "address", hex ? Integer.parseInt(text.substring(2), 16) : Integer.parseInt(text));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "address must be 0 to 255, or 0x00 to 0xFF, but was '" + text + "'", e);
    }
  }

  @Override
  public boolean has(DeviceOption option) {
    return value(option).isPresent();
  }

  @Override
  public Optional<String> value(DeviceOption option) {
    return given.first(option.name());
  }

  @Override
  public List<String> values(DeviceOption option) {
    return given.all(option.name());
  }

  @Override
  public String nameOf(DeviceOption option) {
    return given.spelled(option.name());
  }

  /** Returns whether it is for a command, and not for a program's own display. */
  public boolean onCommandLine() {
    return given.onCommandLine();
  }

  /** Returns this setup as if an option had been given that changes neither line nor size. */
  public Setup with(DeviceOption option, String value) {
    return new Setup(line, size, address, given.with(option.name(), value));
  }
}
