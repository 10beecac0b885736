package dev.panelwire.terminal;

import dev.panelwire.Size;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.screen.Align;
import dev.panelwire.screen.Input;
import dev.panelwire.screen.Menu;
import dev.panelwire.screen.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An {@link Input} or a menu that is open as a page: its title, itself, and its hints. */
final class InputLayer implements Layer {
  private static final Set<Key> REPEATING =
      Set.of(Key.Action.UP, Key.Action.DOWN, Key.Action.DELETE);

  private final Input input;
  private final Set<Key> keys;
  private final Layers layers;
  private final boolean isMenu;
  private final KeyRow keyRow;

  /** The key last pressed, and what it meant then: the hints may change while it is held. */
  private volatile @Nullable Key pressed;

  private volatile @Nullable Key meaning;

  InputLayer(Input input, Set<Key> keys, Layers layers) {
    this.input = input;
    this.isMenu = input instanceof Menu;
    this.keys = keys;
    this.layers = layers;
    this.keyRow = new KeyRow(keys, 1);
  }

  @Override
  public Input subject() {
    return input;
  }

  @Override
  public void draw(Page area) {
    String title = input.title();
    int columns = area.size().columns();
    int rows = area.size().rows();
    if (title.isEmpty() || rows == 1) {
      input.draw(area);
    } else {
      area.field(0, 0, columns, Align.LEFT, title).add(1, 0, new Size(columns, rows - 1), input);
    }
  }

  @Override
  public KeyRow keyRow() {
    return keyRow;
  }

  @Override
  public List<KeyRow.Offer> offers() {
    List<KeyRow.Offer> offers = new ArrayList<>();
    if (keyRow.style == KeyRow.Style.SOFT) { // Any other keys are the input's own.
      for (Input.Hint hint : input.hints()) {
        offers.add(new KeyRow.Offer(offers.size() + 1, hint.label(), () -> give(hint.key())));
      }
    }
    return offers;
  }

  @Override
  public void take(KeyEvent event) {
    Key key = event.key();
    Key held = meaning;
    if (event.type() == KeyEvent.Type.PRESS) {
      pressed = key;
      meaning = null;
      if (key instanceof Key.Soft) {
        KeyRow.Offer chosen = keyRow.press(key, offers());
        if (chosen != null) {
          chosen.handler().run();
        }
      } else {
        give(key);
      }
    } else if (event.type() != KeyEvent.Type.RELEASE
        && key.equals(pressed)
        && held != null
        && REPEATING.contains(held)) {
      give(held);
    }
  }

  private void give(Key key) {
    meaning = key;
    boolean goesOn = isMenu; // An input whose listener throws has ended; a menu has not.
    try {
      goesOn = input.press(key);
    } finally {
      if (!goesOn && isMenu && layers.isFirst(this)) {
        input.open(keys);
      } else if (!goesOn) {
        layers.remove(this);
      }
    }
  }

  @Override
  public boolean isSecret() {
    return input.isSecret();
  }
}
