package dev.panelwire.internal.provider;

import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.internal.provider.BuiltInProvider.CommandOption;
import java.util.Locale;
import java.util.Optional;

/** What is written on an emulated keypad's keys, and so which character types each. */
public final class KeypadLabels {
  /** The option of {@code emulate} that gives them. */
  public static final CommandOption OPTION =
      new CommandOption(
          "emulate",
          DeviceOption.value(
              "keypad", "LABELS", "The keypad's labels, row by row, such as 123A456B789C*0#D."),
          other -> "--keypad does not apply to " + other);

  private KeypadLabels() {}

  /**
   * Returns the labels that the user gave, if any.
   *
   * @throws IllegalArgumentException if one could not be typed, or would stand for two keys
   */
  public static Optional<String> given(DeviceSetup setup) {
    Optional<String> labels = setup.value(OPTION.option());
    if (labels.isPresent() && !areTypable(labels.get())) {
      throw new IllegalArgumentException(
          "%s needs a different visible ASCII character for each key, but was '%s'"
              .formatted(setup.nameOf(OPTION.option()), labels.get()));
    }
    return labels;
  }

  /**
   * Returns the place of the key that a character types, or -1. A letter's own case comes first.
   */
  public static int indexOf(String labels, int character) {
    int exact = labels.indexOf(character);
    return exact >= 0
        ? exact
        : labels.toLowerCase(Locale.ROOT).indexOf(Character.toLowerCase(character));
  }

  private static boolean areTypable(String labels) {
    return labels.matches("[!-~]+") && labels.chars().distinct().count() == labels.length();
  }
}
