package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.Status;
import dev.panelwire.cy327.protocol.Cy327Command.Histogram;
import dev.panelwire.internal.check.Checks;
import java.util.Arrays;

/** A histogram in one box: what fits, how values scale, and how to send more than nine bars. */
public record Bars(Rect box, Status status) {
  public static final int PER_COMMAND = 9;

  private boolean vertical() {
    return status.has(WindowStatus.VERTICAL_BARS);
  }

  private int across() {
    return vertical() ? box.width() : box.height();
  }

  private int along() {
    return vertical() ? box.height() : box.width();
  }

  public void checkCount(int count) {
    Checks.range("the number of bars", count, 0, across() / 2); // A bar and a gap.
  }

  public void check(int[] lengths) {
    checkCount(lengths.length);
    Arrays.stream(lengths).forEach(length -> Checks.range("a bar's length", length, 0, along()));
  }

  public static void checkScale(double[] values, double fullScale) {
    if (!(fullScale > 0 && Double.isFinite(fullScale))) {
      throw new IllegalArgumentException("full scale must be more than 0, but was " + fullScale);
    }
    for (double value : values) {
      if (!(value >= 0 && value <= fullScale)) {
        throw new IllegalArgumentException(
            "a bar's value must be 0 to " + fullScale + ", but was " + value);
      }
    }
  }

  public int[] scale(double[] values, double fullScale) {
    int room = Math.max(0, along() - 1);
    return Arrays.stream(values).mapToInt(v -> (int) Math.round(v / fullScale * room)).toArray();
  }

  /**
   * Draws in the current box. More than nine bars go in groups, each in a slice of the box that is
   * set through the registers, since a B command would draw or erase the slice's outline.
   */
  public void draw(DirectCommands out, int[] lengths, boolean dark) {
    for (int from = 0; from < lengths.length; from += PER_COMMAND) {
      int to = Math.min(lengths.length, from + PER_COMMAND);
      if (lengths.length > PER_COMMAND) {
        int pitch = across() / lengths.length;
        if (vertical()) {
          out.setRegister(14, box.left() + to * pitch);
          out.setRegister(12, box.left() + from * pitch);
        } else {
          out.setRegister(15, box.top() - to * pitch);
          out.setRegister(13, box.top() - from * pitch);
        }
      }
      Histogram group = new Histogram(Arrays.stream(lengths, from, to).boxed().toList());
      out.emit(group, dark);
    }
  }
}
