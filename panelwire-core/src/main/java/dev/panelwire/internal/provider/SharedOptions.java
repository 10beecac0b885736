package dev.panelwire.internal.provider;

import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceSetup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The options that more than one of the project's own devices take. */
public final class SharedOptions {
  public static final DeviceOption BINARY =
      DeviceOption.flag("binary", "Send commands in the binary format.");
  public static final DeviceOption ADDRESS =
      DeviceOption.value(
          "address", "N", "Go through the CY233 with this address, 0 to 255 or 0x00 to 0xFF.");
  public static final DeviceOption TRANSMIT_ONLY =
      DeviceOption.flag("transmit-only", "No wire comes back: ask nothing.");
  public static final DeviceOption READING =
      DeviceOption.values(
          "reading", "NAME", "Another reading of the manual, as probe prints it. Repeatable.");

  private SharedOptions() {}

  /** Returns those of a device's readings that {@link #READING} names. */
  public static <E extends Enum<E>> E[] readings(DeviceSetup setup, E[] all) {
    List<E> chosen = new ArrayList<>();
    for (String names : setup.values(READING)) {
      for (String name : names.split(",", -1)) {
        chosen.add(
            Arrays.stream(all)
                .filter(reading -> reading.name().equalsIgnoreCase(name.strip().replace('-', '_')))
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "%s must be one of %s, but was '%s'"
                                .formatted(setup.nameOf(READING), Arrays.toString(all), name))));
      }
    }
    return chosen.toArray(Arrays.copyOf(all, 0));
  }
}
