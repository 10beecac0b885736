package dev.panelwire.cy308;

import dev.panelwire.internal.check.Checks;
import java.util.Arrays;

/** The chip's 56 characters, of which the modules show a window. See {@link Cy308#buffer()}. */
public final class ScrollBuffer {
  private final Sign sign;
  private final Cells cells;

  ScrollBuffer(Sign sign) {
    this.sign = sign;
    this.cells = sign.cells;
  }

  /** Fills the buffer with the text and blanks, and shows its start. Stops a clock or marquee. */
  public ScrollBuffer load(String text) {
    sign.session.run(
        () -> {
          int[] codes = sign.characters.text.encode(text, Cells.BUFFER_SIZE);
          int[] all = Arrays.copyOf(codes, Cells.BUFFER_SIZE);
          Arrays.fill(all, codes.length, all.length, ' ');
          int[] stored = sign.stored(0, all);
          sign.takeOver();
          sign.store(0, stored);
          sign.scrollTo(0);
        });
    return this;
  }

  /** Writes from a position, shown or not, and stops a marquee. The clock has positions 0 to 10. */
  public ScrollBuffer write(int position, String text) {
    sign.session.run(
        () -> {
          Checks.range("buffer position", position, sign.home(), Cells.BUFFER_SIZE - 1);
          int[] codes = sign.characters.text.encode(text, Cells.BUFFER_SIZE - position);
          sign.store(position, sign.stored(position, codes));
          sign.stopMarquee();
        });
    return this;
  }

  /** Moves the window right, so that the text moves left; or back, if negative. */
  public ScrollBuffer scrollBy(int characters) {
    return sign.session.call(() -> scrollTo(cells.offset() + characters));
  }

  /** Shows the buffer from a position, 0 to {@link #maxOffset()}. */
  public ScrollBuffer scrollTo(int offset) {
    cells.requireBuffer("scrolling");
    Checks.range("scroll offset", offset, 0, maxOffset());
    sign.session.run(() -> sign.scrollTo(offset));
    return this;
  }

  /** Returns the position that the leftmost character shows. */
  public int offset() {
    return sign.session.call(cells::offset);
  }

  /** Returns the offset at which the window reaches the buffer's end. */
  public int maxOffset() {
    return Cells.BUFFER_SIZE - cells.width;
  }
}
