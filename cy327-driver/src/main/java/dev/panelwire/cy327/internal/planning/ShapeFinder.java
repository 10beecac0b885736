package dev.panelwire.cy327.internal.planning;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Proposes shapes for a patch. Each level run of dots that need one ink is grown into the largest
 * rectangles that spoil nothing, and followed round as the top or bottom of an outline. What an
 * outline encloses is proposed too: that finds a filled tile with a label, and a pop-up's inside.
 */
final class ShapeFinder {
  /** A shorter run is not tried as the edge of an outline. */
  private static final int SHORTEST_EDGE = 6;

  private final DotGrid grid;
  private final Region patch;
  private final boolean dark;
  private final Set<Shape> shapes;

  private ShapeFinder(DotGrid grid, Region patch, boolean dark, Set<Shape> shapes) {
    this.grid = grid;
    this.patch = patch;
    this.dark = dark;
    this.shapes = shapes;
  }

  /** Some of the shapes may spoil dots, or be forbidden. */
  static Set<Shape> find(DotGrid grid, Region patch) {
    Set<Shape> shapes = new LinkedHashSet<>();
    new ShapeFinder(grid, patch, true, shapes).scan();
    new ShapeFinder(grid, patch, false, shapes).scan();
    return shapes;
  }

  private void scan() {
    addSolid(patch, dark);
    for (int y = patch.top(); y <= patch.bottom(); y++) {
      for (int x = patch.left(); x <= patch.right(); x++) {
        if (grid.needs(x, y, dark)) {
          int from = x;
          while (x < patch.right() && grid.needs(x + 1, y, dark)) {
            x++;
          }
          propose(new Region(from, y, x, y));
        }
      }
    }
  }

  private void propose(Region run) {
    if (repeatsRowAbove(run)) {
      return;
    }
    Region tall = taller(run, patch);
    addSolid(tall, dark);
    addSolid(wider(tall, patch), dark);
    Region wide = wider(run, patch);
    addSolid(wide, dark);
    addSolid(taller(wide, patch), dark);
    if (run.width() >= SHORTEST_EDGE) {
      Region edge = wider(run, grid.all());
      addOutlines(run);
      if (!edge.equals(run)) {
        addOutlines(edge);
      }
    }
  }

  private boolean repeatsRowAbove(Region run) {
    int y = run.top() - 1;
    if (y < patch.top()
        || (run.left() > patch.left() && grid.needs(run.left() - 1, y, dark))
        || (run.right() < patch.right() && grid.needs(run.right() + 1, y, dark))) {
      return false;
    }
    for (int x = run.left(); x <= run.right(); x++) {
      if (!grid.needs(x, y, dark)) {
        return false;
      }
    }
    return true;
  }

  /** Adds the smallest and the largest outline that have an edge at their top, or their bottom. */
  private void addOutlines(Region edge) {
    Region left = taller(edge.columns(edge.left(), edge.left()), grid.all());
    Region right = taller(edge.columns(edge.right(), edge.right()), grid.all());
    addOutlinesTowards(edge, Math.min(left.bottom(), right.bottom()), 1);
    addOutlinesTowards(edge, Math.max(left.top(), right.top()), -1);
  }

  private void addOutlinesTowards(Region edge, int end, int step) {
    int near = edge.top() + 2 * step;
    while ((end - near) * step >= 0 && !grid.isHarmless(edge.rows(near, near), dark)) {
      near += step;
    }
    if ((end - near) * step >= 0) {
      int far = end;
      while (!grid.isHarmless(edge.rows(far, far), dark)) {
        far -= step;
      }
      addOutline(edge.rows(Math.min(edge.top(), near), Math.max(edge.top(), near)));
      addOutline(edge.rows(Math.min(edge.top(), far), Math.max(edge.top(), far)));
    }
  }

  private void addOutline(Region box) {
    if (shapes.add(new Shape(box, dark, false))) {
      addSolid(box.within(patch), dark);
      addSolid(box.inside().within(patch), !dark);
    }
  }

  private void addSolid(Region region, boolean ink) {
    Region needed = region.isEmpty() ? region : grid.trim(region, ink);
    if (!needed.isEmpty()) {
      shapes.add(new Shape(needed, ink, true));
    }
  }

  private Region taller(Region region, Region limits) {
    int top = region.top();
    int bottom = region.bottom();
    while (top > limits.top() && grid.isHarmless(region.rows(top - 1, top - 1), dark)) {
      top--;
    }
    while (bottom < limits.bottom() && grid.isHarmless(region.rows(bottom + 1, bottom + 1), dark)) {
      bottom++;
    }
    return region.rows(top, bottom);
  }

  private Region wider(Region region, Region limits) {
    int left = region.left();
    int right = region.right();
    while (left > limits.left() && grid.isHarmless(region.columns(left - 1, left - 1), dark)) {
      left--;
    }
    while (right < limits.right() && grid.isHarmless(region.columns(right + 1, right + 1), dark)) {
      right++;
    }
    return region.columns(left, right);
  }
}
