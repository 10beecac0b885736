package dev.panelwire.screen;

import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Text that enters at the right, leaves at the left, and repeats. It moves one cell each time that
 * it is drawn, so use it with {@link Screen#animate}. For a label that should stand still when it
 * fits, see {@link #onlyOnOverflow()}. Thread-safe.
 */
public final class Marquee implements Widget {
  private String text;
  private int entered;
  private @Nullable OverflowScroll scroll;

  /** Creates one for a line of any length. */
  public Marquee(String text) {
    this.text = Objects.requireNonNull(text, "text");
  }

  /** Changes the text without starting again, so that a value in it can be kept current. */
  public synchronized Marquee text(String text) {
    this.text = Objects.requireNonNull(text, "text");
    return this;
  }

  /** As {@link #onlyOnOverflow(Duration, Duration)}, with steps of 250 ms and pauses of 1.5 s. */
  public Marquee onlyOnOverflow() {
    return onlyOnOverflow(Duration.ofMillis(250), Duration.ofMillis(1500));
  }

  /**
   * Keeps text that fits still, at the left. Longer text pauses, moves until its end shows, pauses,
   * and jumps back. It goes by the display's clock, so extra frames do not hurry it, and by at most
   * one cell a frame, so a slow wire skips nothing. Draw it at least once a step.
   *
   * @param step the time from one move to the next
   * @param pause how long each end stays; at least a step is taken
   * @throws IllegalArgumentException if either is zero or negative
   */
  public synchronized Marquee onlyOnOverflow(Duration step, Duration pause) {
    scroll =
        new OverflowScroll(
            Checks.nanos(Checks.positive("step", step)),
            Checks.nanos(Checks.positive("pause", pause)));
    return this;
  }

  @Override
  public synchronized void draw(Page area) {
    List<String> cells = area.split(text);
    int width = area.size().columns();
    int first;
    if (scroll == null) {
      entered = entered >= cells.size() + width ? 1 : entered + 1;
      first = entered - width;
    } else {
      first = scroll.offset(cells.size() - width, area.surface.clock.nanoTime());
    }
    List<String> shown = new ArrayList<>();
    for (int index = first; index <= first + width; index++) {
      shown.add(index >= 0 && index < cells.size() ? cells.get(index) : " ");
    }
    area.put(0, 0, shown);
  }
}
