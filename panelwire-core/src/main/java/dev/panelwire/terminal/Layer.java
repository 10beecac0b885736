package dev.panelwire.terminal;

import dev.panelwire.keys.KeyEvent;
import dev.panelwire.screen.Page;
import java.util.List;

/** A page, an input or a dialog that is open on a terminal. The top one takes the keys. */
interface Layer {
  /** Returns the application's object that it shows. */
  Object subject();

  /** Draws all but its labels. */
  void draw(Page area);

  KeyRow keyRow();

  /** Returns what its labels offer. It needs a row for them unless this is empty. */
  List<KeyRow.Offer> offers();

  /** Takes an event of a key that went down while this layer was on top. */
  void take(KeyEvent event);

  /** Returns whether keys must be kept out of logs while it is open. */
  default boolean isSecret() {
    return false;
  }
}
