package dev.panelwire.terminal;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.screen.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A {@link TerminalPage} that is open. */
final class PageLayer implements Layer {
  private final TerminalPage page;
  private final Layers layers;
  private final Failures failures;
  private final KeyRow keyRow;
  private final boolean hasBackKey;

  PageLayer(TerminalPage page, Set<Key> keys, Layers layers, Failures failures) {
    this.page = page;
    this.layers = layers;
    this.failures = failures;
    this.keyRow = new KeyRow(keys, 1);
    this.hasBackKey = keys.contains(Key.Action.BACK);
  }

  @Override
  public TerminalPage subject() {
    return page;
  }

  @Override
  public void draw(Page area) {
    page.painter.draw(area);
  }

  @Override
  public KeyRow keyRow() {
    return keyRow;
  }

  @Override
  public List<KeyRow.Offer> offers() {
    List<KeyRow.Offer> offers = new ArrayList<>(page.offers(failures));
    if (!hasBackKey && !layers.isFirst(this)) {
      Runnable back = () -> take(new KeyEvent(Key.Action.BACK, KeyEvent.Type.PRESS));
      offers.add(new KeyRow.Offer(numberForBack(offers), "Back", back));
      offers.sort(Comparator.comparingInt(KeyRow.Offer::number));
    }
    return offers;
  }

  /** Returns the last soft key that is free, or else the first number after those in use. */
  private int numberForBack(List<KeyRow.Offer> offers) {
    Set<Integer> used = offers.stream().map(KeyRow.Offer::number).collect(Collectors.toSet());
    for (int number = keyRow.softKeys; number >= 1; number--) {
      if (!used.contains(number)) {
        return number;
      }
    }
    return offers.isEmpty() ? 1 : offers.get(offers.size() - 1).number() + 1;
  }

  @Override
  public void take(KeyEvent event) {
    if (page.handle(event) || event.type() != KeyEvent.Type.PRESS) {
      return;
    }
    if (event.key() == Key.Action.BACK) {
      if (!layers.isFirst(this)) {
        layers.remove(this);
      }
      return;
    }
    KeyRow.Offer chosen = keyRow.press(event.key(), offers());
    if (chosen != null) {
      chosen.handler().run();
    }
  }
}
