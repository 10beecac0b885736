package dev.panelwire.c10607.internal.state;

import dev.panelwire.c10607.protocol.C10607Command;
import java.util.ArrayList;
import java.util.List;

/** One digit: the board's code for it, and whether the point after it is lit. */
public record Cell(char code, boolean point) {
  /** How many digits the board has. */
  public static final int COUNT = 5;

  /** The frame that lights nothing. */
  public static final C10607Command BLANK_FRAME = new C10607Command(" ".repeat(COUNT), 0);

  /** Folds each '.' into the code before it; one with no free digit there gets a blank digit. */
  static List<Cell> fold(String codes) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < codes.length(); i++) {
      char code = codes.charAt(i);
      int last = cells.size() - 1;
      if (code != '.') {
        cells.add(new Cell(code, false));
      } else if (last < 0 || cells.get(last).point) {
        cells.add(new Cell(' ', true));
      } else {
        cells.set(last, new Cell(cells.get(last).code, true));
      }
    }
    return cells;
  }

  /** Returns how many digits the codes take. */
  static int width(String codes) {
    return fold(codes).size();
  }

  /** Returns the frame with cells put in from a column. A point on the last digit is dropped. */
  public static C10607Command overlay(C10607Command frame, int column, List<Cell> cells) {
    StringBuilder characters = new StringBuilder(frame.characters());
    int points = frame.points();
    for (int i = 0; i < cells.size(); i++) {
      int bit = 1 << (column + i);
      characters.setCharAt(column + i, cells.get(i).code);
      points = cells.get(i).point ? points | bit : points & ~bit;
    }
    return new C10607Command(characters.toString(), points & 0x0F, frame.ending());
  }
}
