package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import dev.panelwire.screen.Input.Hint;
import java.util.List;

/**
 * Text being typed: directly where there are letter keys, and otherwise by multi-tap.
 *
 * @param caret the index where the next character goes
 * @param tapping the digit key whose next tap changes the character before the caret, or -1
 */
record TypedText(
    TextRules rules, Keyboard keys, String text, int caret, int tapping, boolean refused)
    implements Editor<String> {
  @Override
  public Outcome<String> press(Key key) {
    if (key.equals(Keyboard.CLEAR)) {
      return with("", 0, -1);
    }
    if (key instanceof Action action) {
      return switch (action) {
        case UP -> with(text, Math.max(0, caret - 1), -1);
        case DOWN -> with(text, Math.min(text.length(), tapping < 0 ? caret + 1 : caret), -1);
        case DELETE -> delete();
        case SELECT ->
            text.length() >= rules.minLength()
                ? accept(text)
                : new TypedText(rules, keys, text, caret, -1, true).goOn();
        case BACK -> keys.canDelete(hints()) ? cancel() : deleteOrCancel();
      };
    }
    if (!keys.hasLetters() && keys.isBack(key)) {
      return tapping < 0 ? deleteOrCancel() : with(text, caret, -1);
    }
    if (!keys.hasLetters() && Keyboard.digit(key) >= 0) {
      return tap(Keyboard.digit(key));
    }
    return key instanceof Key.Typed typed ? insert(rules.typed(typed.character()), -1) : goOn();
  }

  @Override
  public List<Hint> hints() {
    return keys.typing(keys.hasLetters() ? List.of() : List.of(new Hint("Next", Action.DOWN)));
  }

  @Override
  public void draw(Page area) {
    if (refused) {
      InputRows.refusal(area, rules.refusal());
      if (area.size().rows() == 1) {
        return;
      }
    }
    int start = tapping < 0 ? caret : caret - 1;
    String mark =
        tapping < 0 ? InputRows.CARET : InputRows.bracketed(area, text.substring(start, caret));
    InputRows.scrolled(area, text.substring(0, start), mark, text.substring(caret));
    if (tapping >= 0) {
      InputRows.note(area, List.of(rules.taps(tapping), ""));
    }
  }

  private Outcome<String> tap(int digit) {
    String taps = rules.taps(digit);
    if (digit != tapping) {
      return insert(taps.isEmpty() ? "" : taps.substring(0, 1), taps.length() > 1 ? digit : -1);
    }
    char next = taps.charAt((taps.indexOf(text.charAt(caret - 1)) + 1) % taps.length());
    return with(text.substring(0, caret - 1) + next + text.substring(caret), caret, digit);
  }

  private Outcome<String> insert(String character, int tapped) {
    return character.isEmpty() || text.length() >= rules.maxLength()
        ? with(text, caret, -1)
        : with(text.substring(0, caret) + character + text.substring(caret), caret + 1, tapped);
  }

  private Outcome<String> deleteOrCancel() {
    return caret == 0 ? cancel() : delete();
  }

  private Outcome<String> delete() {
    int from = Math.max(0, caret - 1);
    return with(text.substring(0, from) + text.substring(caret), from, -1);
  }

  private Outcome<String> with(String next, int at, int tapped) {
    return new TypedText(rules, keys, next, at, tapped, false).goOn();
  }
}
