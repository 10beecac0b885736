package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a number in a range. It is typed where there are digit keys, and otherwise set digit by
 * digit or by {@linkplain #step steps}. A value out of range is refused on the screen, and never
 * reaches the listener. The arithmetic is decimal, so three steps of 0.1 give 0.3. Thread-safe.
 *
 * <pre>{@code
 * Input volume = new NumberInput("Volume", 10, 750).decimals(1).unit("ml").onAccept(pump::dose);
 * }</pre>
 */
public final class NumberInput implements Input {
  private final String title;
  private final BigDecimal min;
  private final BigDecimal max;
  private final Editing<BigDecimal> editing = new Editing<>();
  private final Object rangeLock = new Object();
  private volatile NumberRange range;

  /** Rounded only when it is read, so that the settings may come in any order. */
  private volatile BigDecimal value = BigDecimal.ZERO;

  private volatile @Nullable BigDecimal step;
  private volatile DoubleConsumer listener = accepted -> {};

  /**
   * Creates one that takes {@code min} to {@code max}, both included. It has as many decimals as
   * they have, and starts at the value nearest to zero.
   *
   * @throws IllegalArgumentException if an end is not finite or has over 15 digits before its
   *     point, or {@code min} is above {@code max}
   */
  public NumberInput(String title, double min, double max) {
    this.title = Objects.requireNonNull(title, "title");
    this.min = decimal("min", min);
    this.max = decimal("max", max);
    if (min > max) {
      throw new IllegalArgumentException("min " + min + " is above max " + max + "; swap them");
    }
    int whole = Math.max(NumberRange.wholeDigits(this.min), NumberRange.wholeDigits(this.max));
    int most = Math.min(NumberRange.MAX_DECIMALS, NumberRange.MAX_DIGITS - whole);
    int decimals = Math.min(most, Math.max(this.min.scale(), this.max.scale()));
    this.range = NumberRange.of(this.min, this.max, Math.max(0, decimals), "");
  }

  /**
   * Sets how many digits follow the point.
   *
   * @throws IllegalArgumentException unless it is 0 to 9, the range has such a value, and no value
   *     has over 15 digits
   */
  public NumberInput decimals(int decimals) {
    synchronized (rangeLock) {
      range = NumberRange.of(min, max, decimals, range.unit());
    }
    return this;
  }

  /** Sets the unit, which is shown wholly or not at all. */
  public NumberInput unit(String unit) {
    Objects.requireNonNull(unit, "unit");
    synchronized (rangeLock) {
      range = NumberRange.of(min, max, range.decimals(), unit);
    }
    return this;
  }

  /**
   * Has UP and DOWN change the whole value by a step, which is rounded up to the decimals. A typed
   * value need not lie on a step.
   *
   * @throws IllegalArgumentException unless the step is finite and above zero
   */
  public NumberInput step(double step) {
    if (step <= 0) {
      throw new IllegalArgumentException("step must be above zero, but was " + step);
    }
    this.step = decimal("step", step);
    return this;
  }

  /**
   * Sets the accepted value, rounded to the decimals. The listener is not called.
   *
   * @throws IllegalArgumentException if it is outside the range
   */
  public NumberInput value(double value) {
    BigDecimal exact = decimal("value", value);
    if (exact.compareTo(min) < 0 || exact.compareTo(max) > 0) {
      throw new IllegalArgumentException(
          "value must be %s to %s, but was %s"
              .formatted(min.toPlainString(), max.toPlainString(), value));
    }
    this.value = exact;
    return this;
  }

  /** Returns the accepted value. */
  public double value() {
    return range.nearest(value).doubleValue();
  }

  /** Sets the listener for accepted values. It runs on the key's thread, with no lock held. */
  public NumberInput onAccept(DoubleConsumer listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String summary() {
    return summaries().get(0);
  }

  /** Returns the ways to write the accepted value, longest first. */
  List<String> summaries() {
    NumberRange now = range;
    return now.forms(now.nearest(value).toPlainString());
  }

  @Override
  public void open(Set<Key> available) {
    Keyboard keys = new Keyboard(available);
    NumberRange now = range;
    BigDecimal from = now.nearest(value);
    BigDecimal asked = step;
    BigDecimal by =
        asked == null
            ? BigDecimal.ONE.movePointLeft(now.decimals())
            : asked.setScale(now.decimals(), RoundingMode.UP);
    if (keys.hasDigits()) {
      editing.open(new TypedNumber(now, keys, from, by, "", false));
    } else if (asked == null) {
      editing.open(DigitByDigitNumber.from(now, keys, from));
    } else {
      editing.open(new SteppedNumber(now, keys, from, by, from));
    }
  }

  @Override
  public boolean press(Key key) {
    return editing.press(
        key,
        accepted -> {
          value = accepted;
          listener.accept(accepted.doubleValue());
        });
  }

  @Override
  public List<Hint> hints() {
    return editing.hints();
  }

  @Override
  public void draw(Page area) {
    editing.draw(area, closed -> InputRows.whole(closed, 0, summaries()));
  }

  private static BigDecimal decimal(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite, but was " + value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros();
  }
}
