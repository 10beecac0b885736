package dev.panelwire.screen;

/** The shapes behind a {@link DotFont}, at their own size. Immutable. */
interface Typeface {
  /** Takes a dot of a letter. */
  interface Pen {
    void dot(int x, int y);
  }

  /** Returns the dots from the top of one line to the top of the next. */
  int height();

  /** Returns how far one line moves the pen. */
  long width(String line);

  /** Draws one line from (0, 0), its top left. Dots outside {@code visible} may be left out. */
  void draw(String line, Region visible, Pen pen);
}
