package dev.panelwire.cli;

import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeySource;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code show} that make it report keys. */
final class KeyOptions {
  @Option(
      names = "--keys",
      paramLabel = "soft|cursor|ascii|matrix",
      converter = KeyMode.Converter.class,
      description = "Stay, and print each press of these keys on a line.")
  private @Nullable KeyMode mode;

  @Option(names = "--count", paramLabel = "N", description = "With --keys: end after N presses.")
  private @Nullable Long count;

  @Option(
      names = "--labels",
      paramLabel = "A,B,...",
      description = "With --keys: the soft keys' labels, for the last row.")
  private @Nullable String labels;

  boolean given() {
    return mode != null;
  }

  /** Refuses what makes no sense on any device. */
  void check() {
    if (mode == null && (count != null || labels != null)) {
      throw new IllegalArgumentException(
          (count != null ? "--count" : "--labels") + " needs --keys, such as --keys soft");
    }
    if (count != null && count < 1) {
      throw new IllegalArgumentException("--count must be 1 or more, but was " + count);
    }
  }

  /** Starts the keys, once they are {@link #given}, or says why this device has none. */
  <D extends TextDisplay> KeyPrinter start(DeviceProvider<D, ?> device, D driver, PrintWriter out) {
    KeyMode wanted = Objects.requireNonNull(mode);
    String refusal = "--keys " + wanted + " does not apply: ";
    try {
      KeySource source =
          device
              .keySource(driver, wanted.toString())
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          refusal + "this " + device.name() + " has no such keys"));
      KeyPrinter printer = new KeyPrinter(source, wanted, count, out);
      source.onEvent(printer::print);
      return printer;
    } catch (IllegalStateException e) { // Such as no wire back from the device.
      // The driver may be on a trial's fake, which the user knows nothing of.
      String reason = String.valueOf(e.getMessage());
      throw new IllegalArgumentException(
          refusal + reason.replace(driver.toString(), "this " + device.name()), e);
    }
  }

  /** Returns a label for each soft key, empty for an unused one; or none, if none was given. */
  List<String> labels(KeySource source, Size size) {
    if (labels == null) {
      return List.of();
    }
    List<String> each = new ArrayList<>(List.of(labels.split(",", -1)));
    int keys = (int) source.keys().stream().filter(Key.Soft.class::isInstance).count();
    if (keys == 0) {
      throw new IllegalArgumentException(
          "--labels are for soft keys, and --keys " + mode + " has none");
    }
    if (each.size() > keys) {
      throw new IllegalArgumentException(
          "--labels has %s labels, but --keys %s has only %s soft keys"
              .formatted(each.size(), mode, keys));
    }
    if (size.rows() < 2 || size.columns() < keys) {
      throw new IllegalArgumentException(
          "--labels needs a size of at least %sx2, but it was %s".formatted(keys, size));
    }
    each.replaceAll(String::strip);
    each.addAll(Collections.nCopies(keys - each.size(), ""));
    return each;
  }
}
