package dev.panelwire.cli;

import dev.panelwire.LineSettings;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.provider.BuiltInProvider.CommandOption;
import dev.panelwire.internal.provider.GivenOptions;
import dev.panelwire.internal.provider.RingProvider;
import dev.panelwire.internal.provider.Setup;
import dev.panelwire.internal.provider.SharedOptions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A device of an emulated ring, as one {@code --node} describes it. */
record RingNode(int address, String device, FakeDevice fake, Optional<FakeKeyboard> keyboard) {
  private static final Pattern FORM = Pattern.compile("(?s)([^=?]+)=([^?]+)(?:\\?(.*))?");

  /** Reads {@code ADDRESS=DEVICE?option=value&...}. An error starts with the text at fault. */
  static RingNode parse(String text, Devices devices, LineSettings line) {
    try {
      Matcher parts = FORM.matcher(text);
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            "write ADDRESS=DEVICE, such as 3=cy308 or 0x1F=cy308?size=16x1; " + choices(devices));
      }
      DeviceProvider<?, ?> device = device(parts.group(2).strip(), devices);
      List<DeviceOption> options =
          ProviderOptions.of(device, "emulate").stream().map(CommandOption::option).toList();
      GivenOptions given =
          GivenOptions.parse(
              Objects.requireNonNullElse(parts.group(3), ""), device.name(), options);
      refuse(given, "belongs to the whole ring; give it as --%s", "baud", "format");
      refuse(
          given,
          "is for the program that opens the ring; leave it out",
          "reconnect",
          "wait",
          "refresh");
      refuse(given, "goes before the first =; leave the option out", "address");
      Setup setup = Setup.of(device, given.with("address", parts.group(1).strip()));
      return of(device, new Setup(line, setup.size(), setup.address(), setup.given()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--node " + text + ": " + e.getMessage(), e);
    }
  }

  /** Returns a phrase that names the devices that can be nodes. */
  static String choices(Devices devices) {
    Devices able = new Devices(devices.all().stream().filter(RingNode::canBeNode).toList());
    return "choose the device from " + able.names();
  }

  /** Returns the heading over its screen. */
  String title() {
    return RingProvider.label(address) + ": " + device;
  }

  private static <F extends FakeDevice> RingNode of(DeviceProvider<?, F> device, Setup setup) {
    F fake = device.fake(setup);
    return new RingNode(
        setup.address().orElseThrow(), device.name(), fake, device.keyboard(fake, setup));
  }

  private static DeviceProvider<?, ?> device(String name, Devices devices) {
    if (!devices.has(name) && !name.equalsIgnoreCase(EmulatedRing.NAME)) {
      throw new IllegalArgumentException("unknown device '" + name + "'; " + choices(devices));
    }
    if (!devices.has(name) || !canBeNode(devices.named(name))) {
      throw new IllegalArgumentException(name + " cannot sit behind a CY233; " + choices(devices));
    }
    return devices.named(name);
  }

  private static boolean canBeNode(DeviceProvider<?, ?> device) {
    return device.options().contains(SharedOptions.ADDRESS);
  }

  private static void refuse(GivenOptions given, String reason, String... names) {
    for (String name : List.of(names)) {
      if (!given.all(name).isEmpty()) {
        throw new IllegalArgumentException(name + " " + reason.replace("%s", name));
      }
    }
  }
}
