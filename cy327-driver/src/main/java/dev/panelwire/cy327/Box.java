package dev.panelwire.cy327;

import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.cy327.internal.planning.WindowSelector;
import dev.panelwire.cy327.internal.state.BoxState;
import dev.panelwire.cy327.internal.state.Rect;

/** A rectangle of any pixels, for graphics only. See {@link Cy327#box}. */
public final class Box extends Canvas<Box> {
  private final WindowSelector selector;
  private final BoxState state;

  Box(Cy327Part part, BoxState state) {
    super(part, state);
    this.selector = part.selector();
    this.state = state;
  }

  @Override
  Box self() {
    return this;
  }

  @Override
  void selectBox() {
    selector.selectBox(state);
  }

  @Override
  Rect selectAndMeasure() {
    selectBox();
    return state.outline(selector.registers().panel());
  }

  @Override
  public String toString() {
    return state.toString();
  }
}
