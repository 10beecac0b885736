package dev.panelwire.cli;

import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Size;
import dev.panelwire.WordFormat;
import dev.panelwire.cli.device.Device;
import dev.panelwire.cli.device.Setup;
import dev.panelwire.internal.check.Checks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a device, real or fake, is built and wired. */
final class SetupOptions {
  @Option(names = "--size", paramLabel = "COLSxROWS", description = "Its size, such as 40x8.")
  private @Nullable String size;

  @Option(names = "--baud", paramLabel = "RATE", description = "Bits per second.")
  private @Nullable Integer baud;

  @Option(names = "--format", paramLabel = "8N1", description = "Data bits, parity, stop bits.")
  private @Nullable String format;

  @Option(names = "--cts", description = "The device's CTS output is wired: obey it.")
  private boolean cts;

  @Option(names = "--binary", description = "Send commands in the binary format (cy327, cy308).")
  private boolean binary;

  @Option(
      names = "--address",
      paramLabel = "N",
      description =
          "Go through the CY233 with this address, 0 to 255 or 0x00 to 0xFF (cy327, cy308).")
  private @Nullable String address;

  @Option(
      names = "--transmit-only",
      description = "No wire comes back: ask nothing (cy327, cy308).")
  private boolean transmitOnly;

  @Option(names = "--bridge", paramLabel = "KIND", description = "backpack or firmata (rio-lcd).")
  private @Nullable String bridge;

  @Option(
      names = "--pins",
      paramLabel = "RS,E,D4,D5,D6,D7",
      description = "The Firmata board's pins; a 40x4's second E comes last (rio-lcd).")
  private @Nullable String pins;

  @Option(names = "--rom", paramLabel = "ROM", description = "a00 or a02 (rio-lcd).")
  private @Nullable String rom;

  @Option(
      names = "--module",
      paramLabel = "TYPE",
      description =
          "hdsp211x, pd243x, generic:WIDTH or segment:WIDTH; by default the chip is asked (cy308).")
  private @Nullable String module;

  @Option(
      names = "--reading",
      paramLabel = "NAME",
      description = "Another reading of the manual, as probe prints it. Repeatable.")
  private @Nullable List<String> readings;

  private Map<String, String> choices() {
    Map<String, String> choices = new TreeMap<>();
    Optional.ofNullable(bridge).ifPresent(value -> choices.put("--bridge", value));
    Optional.ofNullable(pins).ifPresent(value -> choices.put("--pins", value));
    Optional.ofNullable(rom).ifPresent(value -> choices.put("--rom", value));
    Optional.ofNullable(module).ifPresent(value -> choices.put("--module", value));
    if (transmitOnly) {
      choices.put("--transmit-only", "");
    }
    Optional.ofNullable(readings).ifPresent(all -> choices.put("--reading", String.join(",", all)));
    return choices;
  }

  /** Returns whether any was given. */
  boolean given() {
    return size != null
        || baud != null
        || format != null
        || cts
        || binary
        || address != null
        || !choices().isEmpty();
  }

  /** Asks for the binary format, which a driver does without behind a CY233. */
  void preferBinary() {
    binary = true;
  }

  Setup applyTo(Device<?, ?> device) {
    refuseUnlessTaken(device, "--cts", cts);
    refuseUnlessTaken(device, "--binary", binary);
    refuseUnlessTaken(device, "--address", address != null);
    Map<String, String> choices = choices();
    choices.keySet().forEach(option -> refuseUnlessTaken(device, option, true));
    if (address != null && cts) {
      throw new IllegalArgumentException("--cts does not go with --address: a CY233 has no CTS");
    }
    OptionalInt node = address == null ? OptionalInt.empty() : OptionalInt.of(number(address));
    LineSettings line = device.defaultLine(choices);
    line = baud == null ? line : line.withBaud(baud);
    line = format == null ? line : line.withFormat(WordFormat.parse(format));
    line = cts ? line.withFlowControl(FlowControl.CTS) : line;
    return new Setup(
        line, size == null ? device.defaultSize() : Size.parse(size), binary, node, choices);
  }

  /** The manuals give addresses in hex. A leading zero does not mean octal. */
  private static int number(String address) {
    boolean hex = address.regionMatches(true, 0, "0x", 0, 2);
    try {
      return Checks.unsignedByte(
          "address", hex ? Integer.parseInt(address.substring(2), 16) : Integer.parseInt(address));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "address must be 0 to 255, or 0x00 to 0xFF, but was '" + address + "'", e);
    }
  }

  private static void refuseUnlessTaken(Device<?, ?> device, String option, boolean given) {
    if (given && !device.options().contains(option)) {
      throw new IllegalArgumentException(option + " does not apply to " + device.name());
    }
  }
}
