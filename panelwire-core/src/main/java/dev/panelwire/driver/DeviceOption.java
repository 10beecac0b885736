package dev.panelwire.driver;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An option that only some devices take: {@code --NAME} on the command line, and {@code ?NAME} in a
 * display's name. A provider reads it from the {@link DeviceSetup}.
 */
public final class DeviceOption {
  private static final Set<String> RESERVED =
      Set.of("size", "baud", "format", "reconnect", "refresh", "wait", "port", "help", "version");

  /** The flag {@code cts}, which gives {@link DeviceSetup#line} that flow control. */
  public static final DeviceOption CTS = flag("cts", "The device's CTS output is wired: obey it.");

  private final String name;
  private final @Nullable String label;
  private final boolean repeatable;
  private final String description;

  private DeviceOption(
      String name, @Nullable String label, boolean repeatable, String description) {
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException(
          "an option's name must be lower-case letters, digits and hyphens, starting with a letter,"
              + " but was '"
              + name
              + "'");
    }
    if (RESERVED.contains(name)) {
      throw new IllegalArgumentException(
          "the option '" + name + "' applies to every device already; choose another name");
    }
    this.name = name;
    this.label = label;
    this.repeatable = repeatable;
    this.description = Objects.requireNonNull(description, "description");
  }

  /**
   * Returns an option without a value.
   *
   * @param name lower-case letters, digits and hyphens, without the leading dashes
   * @param description a sentence for {@code --help}
   * @throws IllegalArgumentException if the name has another form, or is one that every device has
   */
  public static DeviceOption flag(String name, String description) {
    return new DeviceOption(name, null, false, description);
  }

  /**
   * Returns an option with one value, and is otherwise as {@link #flag}.
   *
   * @param label what stands for the value in {@code --help}, such as {@code LEVEL}
   */
  public static DeviceOption value(String name, String label, String description) {
    return new DeviceOption(name, Objects.requireNonNull(label, "label"), false, description);
  }

  /** Returns an option that may be given many times, and is otherwise as {@link #value}. */
  public static DeviceOption values(String name, String label, String description) {
    return new DeviceOption(name, Objects.requireNonNull(label, "label"), true, description);
  }

  /** Returns its name, without dashes in front. */
  public String name() {
    return name;
  }

  /** Returns what stands for its value in {@code --help}; nothing for a flag. */
  public Optional<String> label() {
    return Optional.ofNullable(label);
  }

  /** Returns whether it may be given more than once. */
  public boolean isRepeatable() {
    return repeatable;
  }

  /** Returns its sentence for {@code --help}. */
  public String description() {
    return description;
  }

  @Override
  public String toString() {
    return name;
  }
}
