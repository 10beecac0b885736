package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.Frame;

/** What the user wants of a box. */
public final class BoxState extends CanvasState {
  private final Rect rect;
  private final Cells inside;

  public BoxState(Erasures erasures, Rect rect, Frame frame, Panel panel) {
    super(erasures, frame);
    this.rect = rect;
    this.inside = panel.cellsInside(rect);
  }

  @Override
  public Rect outline(Panel panel) {
    return rect;
  }

  @Override
  public boolean isOn(Panel panel) {
    return panel.holds(rect);
  }

  /** A change of font erases the panel, and may leave {@link #inside} beyond its cells. */
  @Override
  public boolean frameErased(Erasures all, long since) {
    return all.latestOfScreen() > since || all.reached(inside, true, since);
  }

  @Override
  public String toString() {
    return String.format(
        "the box from (%d, %d) to (%d, %d)", rect.left(), rect.top(), rect.right(), rect.bottom());
  }
}
