package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import dev.panelwire.screen.Input.Hint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A number being typed. It starts empty, so that even the first digit changes only two cells.
 *
 * <p>It takes a digit too many, and a sign or point that the range has no use for. Dropping one
 * would turn 1000 into 100, -5 into 5 or 7.5 into 75, and that might be accepted.
 */
record TypedNumber(
    NumberRange range,
    Keyboard keys,
    BigDecimal before,
    BigDecimal step,
    String text,
    boolean refused)
    implements Editor<BigDecimal> {
  private static final Key MINUS = Key.of('-');

  @Override
  public Outcome<BigDecimal> press(Key key) {
    String kept = refused ? "" : text;
    if (Keyboard.digit(key) >= 0) {
      return with(append(kept, Keyboard.digit(key)));
    }
    if (key.equals(Keyboard.POINT) || key.equals(Key.of(','))) {
      if (keys.isBack(key) && (kept.isEmpty() || kept.contains("."))) {
        return text.isEmpty() ? cancel() : with("");
      }
      return with(kept.contains(".") ? kept : kept + ".");
    }
    if (key.equals(MINUS)) {
      return with(kept.startsWith("-") ? kept.substring(1) : "-" + kept);
    }
    if (key.equals(Keyboard.CLEAR)) {
      return with("");
    }
    if (!(key instanceof Action action)) {
      return goOn();
    }
    return switch (action) {
      case UP -> with(range.nearest(value().add(step)).toPlainString());
      case DOWN -> with(range.nearest(value().subtract(step)).toPlainString());
      case SELECT -> select();
      case DELETE -> delete();
      case BACK -> text.isEmpty() || keys.canDelete(hints()) ? cancel() : delete();
    };
  }

  @Override
  public List<Hint> hints() {
    List<Hint> others = new ArrayList<>();
    if (range.isSigned()) {
      others.add(new Hint("+/-", MINUS));
    }
    if (range.decimals() > 0 && !keys.has(Keyboard.POINT)) {
      others.add(new Hint(".", Keyboard.POINT));
    }
    return keys.typing(others);
  }

  @Override
  public void draw(Page area) {
    range.drawEntry(area, refused ? List.of(text) : List.of(text + InputRows.CARET, text), before);
    if (refused) {
      InputRows.refusal(area, range.refusal(value()));
    } else {
      InputRows.note(area, range.note());
    }
  }

  private String append(String to, int digit) {
    int point = to.indexOf('.');
    if (point >= 0) {
      return to.length() - point <= range.decimals() ? to + digit : to;
    }
    String whole = to.replace("-", "");
    if (whole.equals("0")) {
      return to.replace("0", "") + digit;
    }
    return whole.length() <= range.wholeDigits() ? to + digit : to;
  }

  private Outcome<BigDecimal> select() {
    return (text.isEmpty() || hasDigit()) && range.contains(value())
        ? accept(value())
        : new TypedNumber(range, keys, before, step, text, true).goOn();
  }

  private Outcome<BigDecimal> delete() {
    return with(text.substring(0, Math.max(0, text.length() - 1)));
  }

  private boolean hasDigit() {
    return text.chars().anyMatch(Character::isDigit);
  }

  private BigDecimal value() {
    return hasDigit() ? new BigDecimal(text) : before;
  }

  private Outcome<BigDecimal> with(String next) {
    return new TypedNumber(range, keys, before, step, next, false).goOn();
  }
}
