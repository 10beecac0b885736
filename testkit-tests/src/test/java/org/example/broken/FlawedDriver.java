package org.example.broken;

import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy308.Cy308;
import java.util.ArrayList;
import java.util.List;

/** A driver in an outside package that keeps every frame, cannot clear, and is never strict. */
public final class FlawedDriver implements TextDisplay, AutoCloseable {
  private final Cy308 sign;
  private final List<String> everShown = new ArrayList<>();

  public FlawedDriver(Cy308 sign) {
    this.sign = sign;
  }

  @Override
  public Size size() {
    return sign.size();
  }

  @Override
  public TextDisplay write(int row, int column, String text) {
    sign.write(row, column, text);
    return this;
  }

  @Override
  public TextDisplay show(String text) {
    everShown.add(text);
    sign.show(text);
    return this;
  }

  @Override
  public TextDisplay clear() {
    return this;
  }

  @Override
  public void close() {
    sign.close();
  }
}
