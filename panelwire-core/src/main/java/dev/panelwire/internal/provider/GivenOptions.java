package dev.panelwire.internal.provider;

import dev.panelwire.Recovery;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.internal.recovery.RecoveryPolicy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options that a user gave, on a command line or in a display's name.
 *
 * @param values by name, in lower case and without dashes; a flag's one value is ""
 * @param onCommandLine whether they came from a command line, where names start with dashes
 */
public record GivenOptions(Map<String, List<String>> values, boolean onCommandLine) {
  private static final List<String> COMMON_VALUES = List.of("size", "baud", "format", "refresh");
  private static final List<String> COMMON_FLAGS = List.of("reconnect", "wait");

  public GivenOptions {
    values = Map.copyOf(values);
  }

  /** Reads {@code name=value&flag&...}, and refuses what the device does not take. */
  public static GivenOptions parse(String query, DeviceProvider<?, ?> device) {
    return parse(query, device.name(), device.options());
  }

  /** Reads the same for a device that takes the common options and those listed. */
  public static GivenOptions parse(String query, String device, List<DeviceOption> options) {
    List<String> valid = new ArrayList<>(COMMON_VALUES);
    valid.addAll(COMMON_FLAGS);
    Set<String> flags = new HashSet<>(COMMON_FLAGS);
    Set<String> repeatable = new HashSet<>();
    for (DeviceOption option : options) {
      valid.add(option.name());
      if (option.label().isEmpty()) {
        flags.add(option.name());
      } else if (option.isRepeatable()) {
        repeatable.add(option.name());
      }
    }
    Map<String, List<String>> values = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (String item : query.split("&", -1)) {
      if (item.isBlank()) {
        continue;
      }
      String[] halves = item.split("=", 2);
      String name = halves[0].strip().toLowerCase(Locale.ROOT);
      String value = halves.length == 2 ? halves[1].strip() : null;
      if (!valid.contains(name)) {
        throw new IllegalArgumentException(
            "%s has no option '%s'; choose from %s"
                .formatted(device, halves[0], String.join(", ", valid)));
      }
      if (!seen.add(name) && !repeatable.contains(name)) {
        throw new IllegalArgumentException("the option " + name + " is given twice; give it once");
      }
      if (flags.contains(name)) {
        if (isOn(name, value)) {
          values.put(name, List.of(""));
        }
      } else if (value == null || value.isEmpty()) {
        throw new IllegalArgumentException(name + " needs a value: write " + name + "=VALUE");
      } else {
        values.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
      }
    }
    return new GivenOptions(values, false);
  }

  private static boolean isOn(String flag, @Nullable String value) {
    if (value != null && !value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(
          flag + " must stand alone, or be true or false, but was '" + value + "'");
    }
    return !"false".equalsIgnoreCase(value);
  }

  /** Returns the values of an option, in order. */
  public List<String> all(String name) {
    return List.copyOf(values.getOrDefault(name, List.of()));
  }

  Optional<String> first(String name) {
    return all(name).stream().findFirst();
  }

  /** Returns these options as if one more had been given. */
  public GivenOptions with(String name, String value) {
    Map<String, List<String>> more = new HashMap<>(values);
    more.put(name, List.of(value));
    return new GivenOptions(more, onCommandLine);
  }

  /** Returns a name as the user writes it. */
  String spelled(String name) {
    return onCommandLine ? "--" + name : name;
  }

  /** Returns a recovery with {@code reconnect}, {@code wait} and {@code refresh} added to it. */
  public Recovery addTo(Recovery base) {
    Recovery recovery = base;
    if (values.containsKey("reconnect")) {
      RecoveryPolicy policy = (RecoveryPolicy) base;
      recovery = policy.inheriting(Recovery.reconnect());
    }
    if (values.containsKey("wait")) {
      recovery = recovery.waitForDevice();
    }
    return first("refresh").map(this::period).map(recovery::refreshEvery).orElse(recovery);
  }

  private Duration period(String text) {
    double seconds;
    try {
      seconds = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      seconds = Double.NaN;
    }
    if (!(seconds >= 0.1 && seconds <= 86_400)) {
      throw new IllegalArgumentException(
          spelled("refresh") + " must be 0.1 to 86400 seconds, but was " + text);
    }
    return Duration.ofMillis(Math.round(seconds * 1000));
  }
}
