package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import java.util.List;

/**
 * Text being set with four keys. UP and DOWN go round a ring of OK, the characters and Del, and
 * SELECT takes what the caret shows.
 *
 * @param offer the place on that ring: 0 for OK, then a character's index from 1, and last Del
 */
record SteppedText(TextRules rules, Keyboard keys, String text, int offer, boolean refused)
    implements Editor<String> {
  private static final int OK = 0;

  @Override
  public Outcome<String> press(Key key) {
    if (!(key instanceof Action action)) {
      return goOn();
    }
    return switch (action) {
      case UP -> with(text, Math.floorMod(offer + 1, delete() + 1));
      case DOWN -> with(text, Math.floorMod(offer - 1, delete() + 1));
      case DELETE -> with(shortened(), OK);
      case SELECT -> take();
      case BACK -> cancel();
    };
  }

  @Override
  public List<Input.Hint> hints() {
    return keys.stepping(offer == OK || offer == delete() ? offered() : "Add", "Esc");
  }

  @Override
  public void draw(Page area) {
    if (refused) {
      InputRows.refusal(area, rules.refusal());
    }
    if (!refused || area.size().rows() > 1) {
      InputRows.scrolled(area, text, InputRows.bracketed(area, offered()), "");
    }
  }

  /** Returns the place of Del. A text that is full is offered no characters. */
  private int delete() {
    return text.length() >= rules.maxLength() ? 1 : rules.characters().length() + 1;
  }

  private String offered() {
    if (offer == OK) {
      return "OK";
    }
    return offer == delete() ? "Del" : rules.characters().substring(offer - 1, offer);
  }

  private Outcome<String> take() {
    if (offer == OK) {
      return text.length() >= rules.minLength()
          ? accept(text)
          : new SteppedText(rules, keys, text, OK, true).goOn();
    }
    if (offer == delete()) {
      return with(shortened(), text.length() > 1 ? rules.characters().length() + 1 : OK);
    }
    return with(text + offered(), OK);
  }

  private String shortened() {
    return text.substring(0, Math.max(0, text.length() - 1));
  }

  private Outcome<String> with(String next, int place) {
    return new SteppedText(rules, keys, next, place, false).goOn();
  }
}
