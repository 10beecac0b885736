package dev.panelwire.testkit.contract;

import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Seeded frames of digits and blanks, each related to the last as a real program's would be. */
final class RandomFrames {
  private final Random random;
  private final int columns;
  private final List<String> rows;

  RandomFrames(long seed, Size size) {
    random = new Random(seed);
    columns = size.columns();
    rows = new ArrayList<>(Collections.nCopies(size.rows(), " ".repeat(columns)));
  }

  List<String> rows() {
    return List.copyOf(rows);
  }

  /** Returns the next frame's text. */
  String next() {
    int by = 1 + random.nextInt(3);
    int row = random.nextInt(rows.size());
    int column = random.nextInt(columns);
    boolean blank = random.nextBoolean();
    String entering = blank ? " ".repeat(by) : text(by);
    switch (random.nextInt(10)) {
      case 0 -> rows.replaceAll(r -> text(columns));
      case 1, 2 -> rows.replaceAll(r -> r.substring(by) + entering);
      case 3 -> rows.replaceAll(r -> entering + r.substring(0, columns - by));
      case 4 -> {
        rows.remove(0);
        rows.add(blank ? " ".repeat(columns) : text(columns));
      }
      case 5 -> put(row, column, " ".repeat(columns - column));
      case 6 -> put(row, 0, " ".repeat(column + 1));
      case 7 -> {
        String kept = rows.get(row).substring(column, Math.min(columns, column + by));
        Collections.fill(rows, " ".repeat(columns));
        put(row, column, kept);
      }
      default -> put(row, column, text(Math.min(by, columns - column)));
    }
    return String.join("\n", rows);
  }

  /** Now and then, writes to the display or clears it behind a screen's back. */
  void interfere(TextDisplay display) {
    int choice = random.nextInt(12);
    if (choice == 0) {
      display.clear();
    } else if (choice < 3) {
      display.write(random.nextInt(rows.size()), random.nextInt(columns), "E");
    }
  }

  private void put(int row, int column, String text) {
    String old = rows.get(row);
    rows.set(row, old.substring(0, column) + text + old.substring(column + text.length()));
  }

  private String text(int length) {
    return random
        .ints(length, 0, 12)
        .mapToObj(n -> n > 9 ? " " : Integer.toString(n))
        .collect(Collectors.joining());
  }
}
