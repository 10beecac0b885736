package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.Frame;
import org.jspecify.annotations.Nullable;

/** What the user wants of a window. Its cursor counts from its top left cell. */
public final class WindowState extends CanvasState {
  private final @Nullable ViewportId viewport;
  private final Cells cells;
  private int row;
  private int column;

  /** The latest erasure of the screen when the cursor was moved. A later one has sent it home. */
  private long movedAt;

  private boolean hasWaves;
  private boolean hasGraphics;

  /** Its outline as the chip reported it, and the panel on which it did. */
  private @Nullable Rect measured;

  private @Nullable Panel measuredOn;

  public WindowState(Erasures erasures, @Nullable ViewportId viewport, Cells cells, Frame frame) {
    super(erasures, frame);
    this.viewport = viewport;
    this.cells = cells;
  }

  /** Returns the viewport to select it by, or null for W. */
  public @Nullable ViewportId viewport() {
    return viewport;
  }

  public Cells cells() {
    return cells;
  }

  public void moveTo(int toRow, int toColumn) {
    row = toRow;
    column = toColumn;
    movedAt = latestScreenErasure();
  }

  public int row() {
    return movedAt == latestScreenErasure() ? row : 0;
  }

  /** Returns the cursor's column. One past the last means that the row is full. */
  public int column() {
    return movedAt == latestScreenErasure() ? column : 0;
  }

  /** Returns the row of the next character, were there no bottom edge. */
  public int nextRow() {
    return row() + (column() >= cells.columns() ? 1 : 0);
  }

  public int nextColumn() {
    return column() >= cells.columns() ? 0 : column();
  }

  /** Returns whether logic samples have been sent to it. */
  public boolean hasWaves() {
    return hasWaves;
  }

  public void markWaves() {
    hasWaves = true;
  }

  /** Returns whether it has been drawn in since its content was last replaced. */
  public boolean hasGraphics() {
    return hasGraphics;
  }

  public void hasGraphics(boolean drawn) {
    hasGraphics = drawn;
  }

  public boolean isMeasuredOn(Panel panel) {
    return panel.equals(measuredOn);
  }

  public void measured(Rect outline, Panel panel) {
    measured = outline;
    measuredOn = panel;
  }

  @Override
  public Rect outline(Panel panel) {
    return measured != null && isMeasuredOn(panel) ? measured : panel.frameOf(cells);
  }

  @Override
  public boolean isOn(Panel panel) {
    return panel.holds(cells);
  }

  @Override
  public boolean frameErased(Erasures all, long since) {
    return all.reached(cells, false, since);
  }

  @Override
  public String toString() {
    return "the window at " + cells;
  }
}
