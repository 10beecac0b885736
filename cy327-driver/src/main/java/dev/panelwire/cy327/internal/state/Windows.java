package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.Frame;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The windows that the user has asked for, so that asking again gives the same one. */
public final class Windows {
  private static final int MAX_KEPT = 256;

  private final Erasures erasures = new Erasures();
  private final Map<ViewportId, WindowState> viewports = new LinkedHashMap<>();

  /** Windows of any cells, the one used longest ago first. */
  private final Map<Cells, WindowState> others = new LinkedHashMap<>();

  public @Nullable WindowState find(ViewportId viewport) {
    return viewports.get(viewport);
  }

  /** Adds a viewport's window, which the chip selects by V only if {@code builtIn}. */
  public WindowState add(ViewportId viewport, boolean builtIn, Cells cells, Frame frame) {
    WindowState window = new WindowState(erasures, builtIn ? viewport : null, cells, frame);
    viewports.put(viewport, window);
    return window;
  }

  /** Returns the one window for viewport 0, in either half. */
  public WindowState screen(ViewportId viewport, Panel panel) {
    Cells cells = viewport.cellsOn(panel);
    WindowState window = viewports.get(viewport);
    if (window == null || !window.cells().equals(cells)) {
      window =
          add(viewport, !viewport.isLower() && panel.equals(Panel.STANDARD), cells, Frame.HIDDEN);
      window.markFrameDone();
    }
    return window;
  }

  /** Returns the one window for some cells. */
  public WindowState at(Cells cells) {
    WindowState window = others.get(cells);
    if (window == null) {
      window = new WindowState(erasures, null, cells, Frame.SHOWN);
      keep(window);
    }
    return window;
  }

  public BoxState newBox(Rect rect, Frame frame, Panel panel) {
    return new BoxState(erasures, rect, frame, panel);
  }

  /** Keeps a window of any cells from being forgotten soon. */
  public void used(WindowState window) {
    if (window.equals(others.get(window.cells()))) {
      keep(window);
    }
  }

  private void keep(WindowState window) {
    others.remove(window.cells());
    others.put(window.cells(), window);
    if (others.size() > MAX_KEPT) {
      others.remove(others.keySet().iterator().next());
    }
  }

  public List<WindowState> on(Panel panel) {
    return Stream.concat(viewports.values().stream(), others.values().stream())
        .filter(window -> window.isOn(panel))
        .toList();
  }

  /** Notes that the panel is blank. Windows lose their frames and cursors, and keep their modes. */
  public void screenErased(Panel panel) {
    erasures.addScreen(panel);
  }
}
