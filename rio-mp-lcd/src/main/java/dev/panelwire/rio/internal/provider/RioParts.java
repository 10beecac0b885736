package dev.panelwire.rio.internal.provider;

import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.provider.KeypadLabels;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.fake.FakeRioMpBuilder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of the RIO-MP, beside its LCD, that {@code --wire} connects to a Firmata board. */
final class RioParts {
  static final DeviceOption OPTION =
      DeviceOption.values(
          "wire", "PART=PINS", "Connect a part to the Firmata board, such as buttons=8,9.");

  static final String LABELS_NEED_KEYPAD = "--keypad needs --bridge firmata and --wire keypad=PINS";

  private static final int KEYPAD_ROWS = 4;

  private final Map<String, int[]> parts = new TreeMap<>();
  private final Optional<String> labels;

  RioParts(DeviceSetup setup) {
    for (String wire : setup.values(OPTION)) {
      String[] halves = wire.replace(" ", "").toLowerCase(Locale.ROOT).split("=", -1);
      need(
          halves.length == 2 && halves[1].matches("\\d{1,3}(,\\d{1,3}){0,15}"),
          "must be PART=PINS, such as buttons=8,9, but was '" + wire + "'");
      parts.put(
          halves[0], Stream.of(halves[1].split(",", -1)).mapToInt(Integer::parseInt).toArray());
    }
    labels = KeypadLabels.given(setup);
    if (labels.isPresent() && !parts.containsKey("keypad")) {
      throw new IllegalArgumentException(LABELS_NEED_KEYPAD);
    }
  }

  void wire(FakeRioMpBuilder board) {
    parts.forEach((part, pins) -> wire(board, part, pins));
    labels.ifPresent(board::keypadLabels);
  }

  private static void wire(FakeRioMpBuilder board, String part, int[] pins) {
    switch (part) {
      case "leds" -> board.leds(pins);
      case "buttons" -> board.buttons(pins);
      case "switches" -> board.switches(pins);
      case "pots" -> board.pots(pins);
      case "high-digit" -> board.highDigit(pins);
      case "low-digit" -> board.lowDigit(pins);
      case "stepper-a" -> board.stepperA(pins);
      case "stepper-b" -> board.stepperB(pins);
      case "collectors" -> board.collectors(pins);
      case "speaker" -> {
        need(pins.length == 1, "speaker takes one pin");
        board.speaker(pins[0]);
      }
      case "keypad" -> {
        need(pins.length > KEYPAD_ROWS, "keypad takes four row pins, then the column pins");
        board.keypad(
            Arrays.copyOf(pins, KEYPAD_ROWS), Arrays.copyOfRange(pins, KEYPAD_ROWS, pins.length));
      }
      default ->
          need(
              false,
              "has no part '%s': use leds, buttons, switches, pots, keypad, high-digit, low-digit,"
                      .formatted(part)
                  + " stepper-a, stepper-b, collectors or speaker");
    }
  }

  private static void need(boolean met, String rule) {
    if (!met) {
      throw new IllegalArgumentException("--wire " + rule);
    }
  }

  /** Returns every pin that a part is on. */
  IntStream allPins() {
    return parts.values().stream().flatMapToInt(IntStream::of);
  }

  /** Returns the keyboard of a board with these parts, if any of them has keys. */
  Optional<FakeKeyboard> keyboard(FakeRioMp board) {
    int columns = Math.max(0, parts.getOrDefault("keypad", new int[0]).length - KEYPAD_ROWS);
    return columns > 0 || parts.containsKey("buttons")
        ? Optional.of(new RioKeyboard(board, columns, labels.isPresent()))
        : Optional.empty();
  }
}
