package dev.panelwire.testkit;

import dev.panelwire.fake.FakeKeys;
import dev.panelwire.keys.Key;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a screen shows for soft key 1, 2 and so on. */
record SoftKeyLabels(List<String> labels) {
  /** Reads the device's own places if it uses them, and otherwise equal shares of the last row. */
  static SoftKeyLabels read(FakeKeys.Group group, List<String> rows) {
    List<String> own = group.softKeyLabels();
    if (!own.isEmpty() || rows.isEmpty()) {
      return new SoftKeyLabels(own);
    }
    int count =
        group.keys().stream()
            .mapToInt(key -> key instanceof Key.Soft soft ? soft.number() : 0)
            .max()
            .orElse(0);
    String row = rows.get(rows.size() - 1);
    return new SoftKeyLabels(
        IntStream.range(0, count)
            .mapToObj(i -> row.substring(i * row.length() / count, (i + 1) * row.length() / count))
            .map(String::strip)
            .toList());
  }

  List<Integer> numbersOf(String label) {
    return numbers().filter(number -> labels.get(number - 1).equals(label)).boxed().toList();
  }

  private IntStream numbers() {
    return IntStream.rangeClosed(1, labels.size());
  }

  @Override
  public String toString() {
    String shown =
        numbers()
            .filter(number -> !labels.get(number - 1).isEmpty())
            .mapToObj(number -> number + " \"" + labels.get(number - 1) + "\"")
            .collect(Collectors.joining(", "));
    return shown.isEmpty() ? "none" : shown;
  }
}
