package dev.panelwire.cy308.internal.state;

import dev.panelwire.Size;
import dev.panelwire.cy308.internal.state.WantedText.Change;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.text.Unicode;
import java.util.Arrays;
import java.util.List;

/** Turns the user's strings into wanted cells, and keeps the place at which printing goes on. */
public final class TextEditor {
  private static final int ON_A_NEW_LINE = -1;

  private final WantedText wanted;
  private final Characters characters;
  private final TextMap map;
  private final Size size;
  private final int width;

  /** The column that {@link #print} writes next. */
  private int cursor;

  public TextEditor(WantedText wanted, Characters characters, Size size) {
    this.wanted = wanted;
    this.characters = characters;
    this.map = characters.text();
    this.size = size;
    this.width = size.columns() * size.rows();
  }

  public void show(String text, Flicker flicker) {
    int[] frame = WantedText.padded(new int[0], width);
    List<int[]> lines = map.encodeScreen(text, size);
    int end = 0;
    for (int row = 0; row < lines.size(); row++) {
      System.arraycopy(lines.get(row), 0, frame, row * size.columns(), lines.get(row).length);
      end = row * size.columns() + lines.get(row).length;
    }
    wanted.show(frame, flicker == Flicker.ALLOWED ? Change.FRAME : Change.FRAME_WITHOUT_FLICKER);
    cursor = end;
  }

  public void clear() {
    wanted.clear();
    cursor = 0;
  }

  /** Writes from a column of the window, up to the end of its row. */
  public void write(int column, String text) {
    write(column, map.encode(text, size.columns() - column % size.columns()));
  }

  private void write(int column, int[] codes) {
    wanted.write(column, codes, Change.CELLS);
    wanted.stopMarquee();
    cursor = column + codes.length;
  }

  /** Writes from a cell of the buffer; with {@code fill}, blanks follow up to its end. */
  public void store(int cell, String text, boolean fill) {
    int room = Options.BUFFER_SIZE - cell;
    int[] codes = map.encode(text, room);
    wanted.store(cell, fill ? WantedText.padded(codes, room) : codes);
  }

  public void print(String text) {
    List<int[]> lines = Unicode.lines(text).stream().map(map::encode).toList();
    int home = Math.min(width, Math.max(0, wanted.home() - wanted.offset()));
    int[] lengths = new int[lines.size()];
    for (int i = 0; i < lengths.length; i++) {
      int room = width - (i == 0 ? Math.max(home, cursor) : home);
      lengths[i] = map.fit(lines.get(i).length, room, "columns");
      characters.requireSlots(lines.get(i), room);
    }
    for (int i = 0; i < lengths.length; i++) {
      cursor = i > 0 ? ON_A_NEW_LINE : cursor;
      if (lengths[i] > 0 && cursor == ON_A_NEW_LINE) {
        write(home, WantedText.padded(lines.get(i), width - home));
        cursor = home + lengths[i];
      } else if (lengths[i] > 0) {
        write(Math.max(home, cursor), Arrays.copyOf(lines.get(i), lengths[i]));
      }
    }
  }

  public void backspace() {
    if (cursor > 0 && wanted.offset() + cursor > wanted.home()) {
      wanted.write(--cursor, new int[] {' '}, Change.BACKSPACE);
    }
  }

  public void startMarquee(String text) {
    wanted.startMarquee(map.encode(String.join(" ", Unicode.lines(text))));
    cursor = ON_A_NEW_LINE;
  }
}
