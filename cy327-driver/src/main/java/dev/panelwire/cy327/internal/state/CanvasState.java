package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.Frame;
import java.util.Objects;

/** What the user wants of a window or a box: its modes and its frame. */
public abstract class CanvasState {
  private final Erasures erasures;
  private Status status = Status.POWER_ON;
  private Frame frame;
  private boolean frameDone;

  /** The latest erasure that {@link #frameDone} takes into account. */
  private long checkedAt;

  public CanvasState(Erasures erasures, Frame frame) {
    this.erasures = erasures;
    this.frame = Objects.requireNonNull(frame, "frame");
  }

  /** Returns its outline as far as it is known without asking the chip. */
  public abstract Rect outline(Panel panel);

  public abstract boolean isOn(Panel panel);

  /** Returns whether an erasure after the given one has reached its frame. */
  public abstract boolean frameErased(Erasures all, long since);

  public final Status status() {
    return status;
  }

  public final void status(Status wanted) {
    status = wanted;
  }

  public final Frame frame() {
    return frame;
  }

  /** Sets the frame, which is then still to be drawn or erased. */
  public final void frame(Frame wanted) {
    frame = wanted;
    frameDone = false;
  }

  /** Returns whether the frame has been drawn, or erased, as {@link #frame()} says. */
  public final boolean frameDone() {
    frameDone = frameDone && (frame == Frame.HIDDEN || !frameErased(erasures, checkedAt));
    checkedAt = erasures.latest();
    return frameDone;
  }

  public final void markFrameDone() {
    frameDone = true;
    checkedAt = erasures.latest();
  }

  /** Notes that it has erased or filled some cells, with any frames in them but its own. */
  public final void erased(Cells cells) {
    frameDone = frameDone();
    erasures.add(cells);
    checkedAt = erasures.latest();
  }

  public final long latestScreenErasure() {
    return erasures.latestOfScreen();
  }
}
