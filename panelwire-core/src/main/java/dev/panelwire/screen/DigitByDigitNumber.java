package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import java.math.BigDecimal;
import java.util.List;

/**
 * A number being set with four keys, one place at a time.
 *
 * @param text all its places, with leading zeros, and a sign if the range has negative values
 * @param caret the index in the text of the place that UP and DOWN change
 */
record DigitByDigitNumber(
    NumberRange range, Keyboard keys, BigDecimal before, String text, int caret, boolean refused)
    implements Editor<BigDecimal> {
  static DigitByDigitNumber from(NumberRange range, Keyboard keys, BigDecimal value) {
    String sign = value.signum() < 0 ? "-" : range.isSigned() ? "+" : "";
    String zeros = "0".repeat(range.wholeDigits() - NumberRange.wholeDigits(value));
    String text = sign + zeros + value.abs().toPlainString();
    return new DigitByDigitNumber(range, keys, value, text, 0, false);
  }

  @Override
  public Outcome<BigDecimal> press(Key key) {
    if (!(key instanceof Action action)) {
      return goOn();
    }
    if (refused && action != Action.BACK) {
      return with(text, caret); // In one row the refusal hides the number: change nothing unseen.
    }
    char place = text.charAt(caret);
    boolean sign = !Character.isDigit(place);
    char opposite = place == '-' ? '+' : '-';
    return switch (action) {
      case UP -> set(sign ? opposite : place == '9' ? '0' : (char) (place + 1));
      case DOWN -> set(sign ? opposite : place == '0' ? '9' : (char) (place - 1));
      case DELETE -> set(sign ? '+' : '0');
      case SELECT -> isAtEnd() ? finish() : move(1);
      case BACK -> caret == 0 ? cancel() : move(-1);
    };
  }

  @Override
  public List<Input.Hint> hints() {
    return keys.stepping(isAtEnd() ? "OK" : "Next", caret == 0 ? "Esc" : "Back");
  }

  @Override
  public void draw(Page area) {
    String place = InputRows.bracketed(area, text.substring(caret, caret + 1));
    String marked = text.substring(0, caret) + place + text.substring(caret + 1);
    range.drawEntry(area, refused ? List.of(text) : List.of(marked, text), before);
    if (refused) {
      InputRows.refusal(area, range.refusal(new BigDecimal(text)));
    } else {
      InputRows.note(area, range.note());
    }
  }

  private boolean isAtEnd() {
    return caret == text.length() - 1;
  }

  private Outcome<BigDecimal> finish() {
    BigDecimal value = new BigDecimal(text);
    return range.contains(value)
        ? accept(value)
        : new DigitByDigitNumber(range, keys, before, text, 0, true).goOn();
  }

  private Outcome<BigDecimal> move(int by) {
    return with(text, caret + (text.charAt(caret + by) == '.' ? 2 * by : by));
  }

  private Outcome<BigDecimal> set(char place) {
    return with(text.substring(0, caret) + place + text.substring(caret + 1), caret);
  }

  private Outcome<BigDecimal> with(String next, int at) {
    return new DigitByDigitNumber(range, keys, before, next, at, false).goOn();
  }
}
