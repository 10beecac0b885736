package dev.panelwire.terminal;

import dev.panelwire.Size;
import dev.panelwire.screen.Page;
import java.util.List;

/** Draws a terminal's frame: the page, the dialog over it, and the labels of the top one. */
final class FramePainter {
  private final Layers layers;
  private final Failures failures;

  FramePainter(Layers layers, Failures failures) {
    this.layers = layers;
    this.failures = failures;
  }

  void draw(Page frame) {
    Layers.View view = layers.view();
    Layer page = view.page();
    if (page != null) {
      draw(frame, page);
    }
    if (!view.dialogs().isEmpty()) {
      draw(frame, view.dialogs().get(0));
    }
  }

  private void draw(Page frame, Layer layer) {
    int columns = frame.size().columns();
    int rows = frame.size().rows();
    Page area = frame;
    try {
      List<KeyRow.Offer> offers = layer.offers();
      if (!offers.isEmpty() && rows > 1) {
        layer.keyRow().draw(frame.area(rows - 1, 0, new Size(columns, 1)), offers);
        area = frame.area(0, 0, new Size(columns, rows - 1));
      } else if (!offers.isEmpty() && layer.keyRow().style == KeyRow.Style.MARKED && columns > 2) {
        // The operator must see what SELECT would do, so the one row is shared.
        int width = columns * 3 / 8;
        layer.keyRow().draw(frame.area(0, columns - width, new Size(width, 1)), offers);
        area = frame.area(0, 0, new Size(columns - width, 1));
      }
      layer.draw(area);
    } catch (RuntimeException e) {
      failures.drawing(e);
      // Half a page could pass for a whole one.
      area.clear().text(0, 0, "Page failed");
    }
  }
}
