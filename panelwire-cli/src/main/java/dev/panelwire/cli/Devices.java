package dev.panelwire.cli;

import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.internal.provider.Providers;
import java.util.List;
import java.util.stream.Collectors;

/** The devices that the commands know, from their providers. */
record Devices(List<DeviceProvider<?, ?>> all) {
  /** In a parameter's description, stands for the names of all devices. */
  static final String NAMES = "<devices>";

  /** In a parameter's description, stands for the names of those that show pictures. */
  static final String PICTURE_NAMES = "<picture devices>";

  /** Returns the device of that name, in any letter case. */
  DeviceProvider<?, ?> named(String name) {
    return Providers.named(name, all);
  }

  /** Returns whether a device has that name, in any letter case. */
  boolean has(String name) {
    return all.stream().anyMatch(device -> device.name().equalsIgnoreCase(name));
  }

  String names() {
    return String.join(", ", Providers.names(all));
  }

  String pictureNames() {
    return all.stream()
        .filter(device -> device.painter().isPresent())
        .map(DeviceProvider::name)
        .collect(Collectors.joining(" or "));
  }
}
