package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import java.math.BigDecimal;
import java.util.List;

/** A number being set with four keys, by steps that stop at the ends of its range. */
record SteppedNumber(
    NumberRange range, Keyboard keys, BigDecimal before, BigDecimal step, BigDecimal value)
    implements Editor<BigDecimal> {
  @Override
  public Outcome<BigDecimal> press(Key key) {
    if (!(key instanceof Action action)) {
      return goOn();
    }
    return switch (action) {
      case UP -> with(value.add(step));
      case DOWN -> with(value.subtract(step));
      case DELETE -> with(before);
      case SELECT -> accept(value);
      case BACK -> cancel();
    };
  }

  @Override
  public List<Input.Hint> hints() {
    return keys.stepping("OK", "Esc");
  }

  @Override
  public void draw(Page area) {
    String number = value.toPlainString();
    range.drawEntry(area, List.of(InputRows.bracketed(area, number), number), before);
    InputRows.note(area, range.note());
  }

  private Outcome<BigDecimal> with(BigDecimal next) {
    return new SteppedNumber(range, keys, before, step, range.nearest(next)).goOn();
  }
}
