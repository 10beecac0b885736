package dev.panelwire.cy308;

import dev.panelwire.cy308.internal.state.Options;
import dev.panelwire.cy308.internal.state.TextEditor;
import dev.panelwire.cy308.internal.state.WantedText;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.check.Checks;

/** The chip's 56 characters, of which the modules show a window. See {@link Cy308#buffer()}. */
public final class ScrollBuffer {
  private final Connection connection;
  private final TextEditor editor;
  private final WantedText wanted;
  private final int maxOffset;

  ScrollBuffer(Connection connection, TextEditor editor, WantedText wanted, int maxOffset) {
    this.connection = connection;
    this.editor = editor;
    this.wanted = wanted;
    this.maxOffset = maxOffset;
  }

  /** Fills the buffer with the text and blanks, and shows its start. Stops a clock or marquee. */
  public ScrollBuffer load(String text) {
    connection.run(
        () -> {
          editor.store(0, text, true);
          wanted.scrollTo(0);
        });
    return this;
  }

  /** Writes from a position, shown or not, and stops a marquee. The clock has positions 0 to 10. */
  public ScrollBuffer write(int position, String text) {
    connection.run(
        () -> {
          Checks.range("buffer position", position, wanted.home(), Options.BUFFER_SIZE - 1);
          editor.store(position, text, false);
        });
    return this;
  }

  /** Moves the window right, so that the text moves left; or back, if negative. */
  public ScrollBuffer scrollBy(int characters) {
    return connection.call(() -> scrollTo(wanted.offset() + characters));
  }

  /** Shows the buffer from a position, 0 to {@link #maxOffset()}. */
  public ScrollBuffer scrollTo(int offset) {
    connection.run(() -> wanted.scrollTo(offset));
    return this;
  }

  /** Returns the position that the leftmost character shows. */
  public int offset() {
    return connection.inspect(wanted::offset);
  }

  /**
   * Returns the offset at which the window reaches the buffer's end, or 52, where the chip's window
   * stops if that is sooner.
   */
  public int maxOffset() {
    return maxOffset;
  }
}
