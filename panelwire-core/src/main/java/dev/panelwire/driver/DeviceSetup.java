package dev.panelwire.driver;

import dev.panelwire.LineSettings;
import dev.panelwire.Size;
import dev.panelwire.internal.provider.GivenOptions;
import dev.panelwire.internal.provider.Setup;
import java.util.List;
import java.util.Optional;

/** A device's defaults with the user's options applied. Instances are immutable. */
public sealed interface DeviceSetup permits Setup {
  /**
   * Returns the setup for options written as in a display's name, such as {@code
   * size=16x2&baud=4800}, or "" for the defaults. Use it to test a provider.
   *
   * @throws IllegalArgumentException for an option that the device does not take, or a bad value
   *     for one that every device takes
   */
  static DeviceSetup of(DeviceProvider<?, ?> provider, String options) {
    return Setup.of(provider, GivenOptions.parse(options, provider));
  }

  /**
   * Returns the line: the provider's, with {@code baud}, {@code format} and {@code cts} applied.
   */
  LineSettings line();

  /** Returns the columns and rows: the option {@code size}, or else the provider's. */
  Size size();

  /** Returns whether an option was given. */
  boolean has(DeviceOption option);

  /** Returns the value that an option was given, unchecked; the first, if there were several. */
  Optional<String> value(DeviceOption option);

  /** Returns each value that an option was given, unchecked and in order. */
  List<String> values(DeviceOption option);

  /** Returns an option's name for an error message: with dashes if it came from a command line. */
  String nameOf(DeviceOption option);
}
