package dev.panelwire.cli.device;

import dev.panelwire.LineSettings;
import dev.panelwire.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * A device's defaults with the user's options applied.
 *
 * @param line the serial line
 * @param size columns and rows
 * @param binary whether commands go in the device's binary format
 * @param address the CY233 node that the device is behind, if any
 * @param choices the values given for options that one device reads itself, such as --rom
 */
public record Setup(
    LineSettings line,
    Size size,
    boolean binary,
    OptionalInt address,
    Map<String, String> choices) {
  /** Returns those of a device's readings that --reading names. */
  <E extends Enum<E>> E[] readings(E[] all) {
    String given = choices.get("--reading");
    List<E> chosen = new ArrayList<>();
    for (String name : given == null ? new String[0] : given.split(",", -1)) {
      chosen.add(
          Arrays.stream(all)
              .filter(reading -> reading.name().equalsIgnoreCase(name.strip().replace('-', '_')))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "--reading must be one of %s, but was '%s'"
                              .formatted(Arrays.toString(all), name))));
    }
    return chosen.toArray(Arrays.copyOf(all, 0));
  }

  /** Returns this setup as if an option had been given with a value. */
  public Setup withChoice(String option, String value) {
    Map<String, String> all = new TreeMap<>(choices);
    all.put(option, value);
    return withChoices(all);
  }

  Setup withChoices(Map<String, String> others) {
    return new Setup(line, size, binary, address, others);
  }
}
