package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import java.util.List;

/**
 * A PIN being entered. What it draws and hints depends on how many digits it has, and never on
 * which. It is no record, since a record's {@code toString} would give them away.
 */
final class PinEntry implements Editor<String> {
  static final String MASK = "*";

  private final int length;
  private final Keyboard keys;
  private final String digits;

  /** The digit that UP and DOWN have counted to, where there are no digit keys. */
  private final int count;

  /** The ways to write why the last try was refused, or none. */
  private final List<String> refusal;

  PinEntry(int length, Keyboard keys, List<String> refusal) {
    this(length, keys, "", 0, refusal);
  }

  private PinEntry(int length, Keyboard keys, String digits, int count, List<String> refusal) {
    this.length = length;
    this.keys = keys;
    this.digits = digits;
    this.count = count;
    this.refusal = refusal;
  }

  @Override
  public Outcome<String> press(Key key) {
    if (keys.isBack(key)) {
      return digits.isEmpty() || (keys.hasDigits() && keys.canDelete(hints()))
          ? cancel()
          : delete();
    }
    if (key == Action.DELETE) {
      return delete();
    }
    if (key.equals(Keyboard.CLEAR)) {
      return with("");
    }
    return keys.hasDigits() ? type(key) : countWith(key);
  }

  @Override
  public List<Input.Hint> hints() {
    return keys.hasDigits()
        ? keys.typing(List.of())
        : keys.stepping(
            digits.length() == length - 1 ? "OK" : "Next", digits.isEmpty() ? "Esc" : "Del");
  }

  @Override
  public void draw(Page area) {
    if (!refusal.isEmpty()) {
      InputRows.refusal(area, refusal);
      if (area.size().rows() == 1) {
        return;
      }
    } else if (keys.hasDigits()) {
      InputRows.note(area, List.of(length + (length == 1 ? " digit" : " digits"), ""));
    } else {
      InputRows.note(area, List.of("Count up from 0", "Up from 0", ""));
    }
    String mask = area.surface.hasAll(MASK) ? MASK : "-";
    String caret = keys.hasDigits() ? InputRows.CARET : InputRows.bracketed(area, mask);
    InputRows.scrolled(area, mask.repeat(digits.length()), caret, "");
  }

  private Outcome<String> type(Key key) {
    if (key == Action.SELECT) {
      List<String> tooShort = List.of("Needs " + length + " digits", "Short");
      return digits.length() == length
          ? accept(digits)
          : new PinEntry(length, keys, digits, 0, tooShort).goOn();
    }
    int digit = Keyboard.digit(key);
    return digit >= 0 && digits.length() < length ? with(digits + digit) : goOn();
  }

  /** Counting leaves even a refusal in place: its going would show that the digit is not 0. */
  private Outcome<String> countWith(Key key) {
    if (key == Action.SELECT) {
      return digits.length() == length - 1 ? accept(digits + count) : with(digits + count);
    }
    int by = key == Action.UP ? 1 : key == Action.DOWN ? -1 : 0;
    return new PinEntry(length, keys, digits, Math.floorMod(count + by, 10), refusal).goOn();
  }

  private Outcome<String> delete() {
    return with(digits.substring(0, Math.max(0, digits.length() - 1)));
  }

  private Outcome<String> with(String next) {
    return new PinEntry(length, keys, next, 0, List.of()).goOn();
  }
}
