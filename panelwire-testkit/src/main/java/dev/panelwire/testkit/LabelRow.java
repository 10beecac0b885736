package dev.panelwire.testkit;

import dev.panelwire.fake.FakeKeys;
import dev.panelwire.keys.Key;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The labels that a screen shows, from the left. */
record LabelRow(List<Label> labels) {
  /** A label and its key. That is DOWN for one to which the mark has yet to be moved. */
  record Label(String text, Key key) {}

  /** As in {@code 1:Start 2:Set up}. */
  private static final Pattern NUMBERED = Pattern.compile("(?:^| )(\\d):(.+?)(?= \\d:| *$)");

  /** As in {@code >Start}. Each label has a mark or a space before it, and a space after it. */
  private static final Pattern MARKED = Pattern.compile("\\G([ >])(\\S.*?)(?: (?=[ >])| ?$)");

  /** Reads the device's own places if it uses them, and otherwise the last row. */
  static LabelRow read(FakeKeys.Group group, List<String> rows) {
    List<String> own = group.softKeyLabels();
    if (!own.isEmpty() || rows.isEmpty()) {
      return overSoftKeys(own);
    }
    Set<Key> keys = group.keys();
    String row = rows.get(rows.size() - 1);
    int count =
        keys.stream().mapToInt(key -> key instanceof Key.Soft s ? s.number() : 0).max().orElse(0);
    if (count < 2 && keys.containsAll(List.of(Key.Action.DOWN, Key.Action.SELECT))) {
      return marked(row);
    }
    if (count < 2 && keys.contains(Key.of('1'))) {
      return numbered(row);
    }
    return overSoftKeys(
        IntStream.range(0, count)
            .mapToObj(i -> row.substring(i * row.length() / count, (i + 1) * row.length() / count))
            .toList());
  }

  private static LabelRow overSoftKeys(List<String> texts) {
    return new LabelRow(
        IntStream.range(0, texts.size())
            .filter(i -> !texts.get(i).isBlank())
            .mapToObj(i -> new Label(texts.get(i).strip(), Key.soft(i + 1)))
            .toList());
  }

  private static LabelRow numbered(String row) {
    return new LabelRow(
        NUMBERED
            .matcher(row)
            .results()
            .map(found -> new Label(found.group(2).strip(), Key.of(found.group(1).charAt(0))))
            .toList());
  }

  private static LabelRow marked(String row) {
    List<Label> labels =
        MARKED
            .matcher(row)
            .results()
            .map(
                found ->
                    new Label(
                        found.group(2),
                        found.group(1).equals(">") ? Key.Action.SELECT : Key.Action.DOWN))
            .toList();
    return new LabelRow(new LabelRow(labels).hasMark() ? labels : List.of());
  }

  /** Returns whether one label is marked, and DOWN moves the mark. */
  boolean hasMark() {
    return labels.stream().anyMatch(label -> label.key() == Key.Action.SELECT);
  }

  List<Key> keysOf(String text) {
    return labels.stream().filter(label -> label.text().equals(text)).map(Label::key).toList();
  }
}
