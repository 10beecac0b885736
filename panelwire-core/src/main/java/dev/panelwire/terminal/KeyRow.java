package dev.panelwire.terminal;

import dev.panelwire.internal.text.Unicode;
import dev.panelwire.keys.Key;
import dev.panelwire.screen.Align;
import dev.panelwire.screen.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The row of labels of one page or dialog, and how the keys that exist choose among them. */
final class KeyRow {
  /** What a soft key, counted from 1, says and does. */
  record Offer(int number, String label, Runnable handler) {}

  /** How a label is chosen. */
  enum Style {
    /** By the soft key under it. */
    SOFT,
    /** UP and DOWN move a mark, and SELECT chooses. */
    MARKED,
    /** By the digit before it. */
    NUMBERED
  }

  final Style style;
  final int softKeys;

  /** The number of the marked offer. If that is not on offer, the next one is marked. */
  private volatile int marked;

  /** How often "More" has been pressed. */
  private volatile int turns;

  KeyRow(Set<Key> keys, int marked) {
    this.marked = marked;
    softKeys =
        keys.stream().mapToInt(key -> key instanceof Key.Soft s ? s.number() : 0).max().orElse(0);
    boolean moves = keys.contains(Key.Action.UP) || keys.contains(Key.Action.DOWN);
    if (softKeys >= 2) {
      style = Style.SOFT;
    } else if (moves && keys.contains(Key.Action.SELECT)) {
      style = Style.MARKED;
    } else {
      style = keys.contains(Key.of('1')) ? Style.NUMBERED : Style.SOFT;
    }
  }

  /** Takes a press, and returns the offer that it chooses, if any. */
  @Nullable Offer press(Key key, List<Offer> all) {
    List<Offer> offers = labelled(all);
    if (offers.isEmpty()) {
      return null;
    }
    return switch (style) {
      case SOFT -> key instanceof Key.Soft s ? find(onSoftKeys(offers), s.number()) : null;
      case NUMBERED -> key instanceof Key.Typed t ? find(offers, t.character() - '0') : null;
      case MARKED -> {
        int index = markedIndex(offers);
        int step = key == Key.Action.DOWN ? 1 : key == Key.Action.UP ? -1 : 0;
        marked = offers.get(Math.floorMod(index + step, offers.size())).number();
        yield key == Key.Action.SELECT ? offers.get(index) : null;
      }
    };
  }

  /** Draws the labels over an area of one row. */
  void draw(Page row, List<Offer> all) {
    row.clear();
    List<Offer> offers = labelled(all);
    if (style == Style.SOFT) {
      int columns = row.size().columns();
      for (Offer offer : onSoftKeys(offers)) {
        int from = (offer.number() - 1) * columns / softKeys;
        int to = offer.number() * columns / softKeys;
        if (to > from) {
          row.field(0, from, to - from, Align.CENTRE, offer.label());
        }
      }
    } else if (!offers.isEmpty()) {
      row.text(0, 0, style == Style.MARKED ? marks(offers, row) : numbers(offers, row));
    }
  }

  /** Where the offers need more keys than there are, the last key turns to the next of them. */
  private List<Offer> onSoftKeys(List<Offer> offers) {
    if (softKeys < 2 || offers.stream().allMatch(offer -> offer.number() <= softKeys)) {
      return offers.stream().filter(offer -> offer.number() <= softKeys).toList();
    }
    int each = offers.size() <= softKeys ? softKeys : softKeys - 1;
    int turn = Math.floorMod(turns, (offers.size() + each - 1) / each);
    List<Offer> shown = new ArrayList<>();
    for (Offer offer : offers.subList(turn * each, Math.min(offers.size(), (turn + 1) * each))) {
      shown.add(new Offer(shown.size() + 1, offer.label(), offer.handler()));
    }
    if (each < softKeys) {
      shown.add(new Offer(softKeys, "More", () -> turns = turn + 1));
    }
    return shown;
  }

  /** Returns the labels that share a row with the marked one. */
  private String marks(List<Offer> offers, Page row) {
    int index = markedIndex(offers);
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < offers.size(); i++) {
      String label = (i == index ? ">" : " ") + offers.get(i).label();
      if (width(line + label) > row.size().columns()) {
        if (i > index) {
          break;
        }
        line.setLength(0);
      }
      line.append(label).append(' ');
    }
    return line.toString();
  }

  /** Returns each label after its digit, all cut alike if the row is too short. */
  private static String numbers(List<Offer> offers, Page row) {
    String line = "";
    for (int most = row.size().columns(); most >= 1; most--) {
      List<String> labels = new ArrayList<>();
      for (Offer offer : offers) {
        List<String> letters = Unicode.graphemes(offer.label());
        String cut = String.join("", letters.subList(0, Math.min(most, letters.size())));
        labels.add(offer.number() + ":" + cut);
      }
      line = String.join(" ", labels);
      if (width(line) <= row.size().columns()) {
        break;
      }
    }
    return line;
  }

  private int markedIndex(List<Offer> offers) {
    int number = marked;
    int before = (int) offers.stream().filter(offer -> offer.number() < number).count();
    return Math.min(before, offers.size() - 1);
  }

  private static int width(String text) {
    return Unicode.graphemes(text).size();
  }

  private static List<Offer> labelled(List<Offer> offers) {
    return offers.stream().filter(offer -> !offer.label().isBlank()).toList();
  }

  private static @Nullable Offer find(List<Offer> offers, int number) {
    return offers.stream().filter(offer -> offer.number() == number).findFirst().orElse(null);
  }
}
