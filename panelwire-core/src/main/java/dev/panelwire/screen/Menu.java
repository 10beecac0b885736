package dev.panelwire.screen;

import dev.panelwire.internal.check.Checks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A list to choose from, on any number of rows. It turns pages and does not scroll, so that most
 * moves change two cells. Thread-safe; an item's action runs on the thread that selects it.
 *
 * <pre>{@code
 * Menu menu = new Menu().item("Start", pump::start).item("Stop", pump::stop).showOn(screen);
 * lcd.softKeys().onPress(1, menu::up).onPress(2, menu::down).onPress(3, menu::select);
 * }</pre>
 */
public final class Menu implements Widget {
  private record Item(Supplier<String> label, Runnable action, @Nullable Menu submenu) {}

  /** A menu that is open, and its marked item. */
  private record Level(List<Item> items, int marked) {}

  /** Where the menu is drawn. */
  private record View(Screen screen, Consumer<Page> painter) {}

  private final List<Item> items = new CopyOnWriteArrayList<>();
  private final Deque<Level> outer = new ArrayDeque<>();

  /** Counts moves, actions and changes of view. A frame begun before the last is out of date. */
  private final AtomicLong changes = new AtomicLong();

  private volatile Level level = new Level(items, 0);
  private volatile @Nullable View view;
  private volatile boolean hidden;

  /** Creates an empty menu. */
  public Menu() {}

  /** Adds an item. */
  public Menu item(String label, Runnable action) {
    Objects.requireNonNull(label, "label");
    return item(() -> label, action);
  }

  /** Adds an item whose label is asked for each time that it is drawn, to show a setting. */
  public Menu item(Supplier<String> label, Runnable action) {
    Objects.requireNonNull(label, "label");
    items.add(new Item(label, Objects.requireNonNull(action, "action"), null));
    return this;
  }

  /** Adds an item that shows another menu's items in this one's place, until {@link #back}. */
  public Menu submenu(String label, Menu menu) {
    Objects.requireNonNull(label, "label");
    items.add(new Item(() -> label, () -> {}, Objects.requireNonNull(menu, "menu")));
    return this;
  }

  /** Draws the menu over a whole screen, now and after each move or action. */
  public Menu showOn(Screen screen) {
    return showOn(screen, this::draw);
  }

  /** Draws a frame that has the menu in it, now and after each move or action. */
  public Menu showOn(Screen screen, Consumer<Page> painter) {
    // Set first: a key, or an action that hides it again, may come while this frame is sent.
    view = new View(screen, painter);
    hidden = false;
    redraw();
    return this;
  }

  /** Notes a change, and draws until a frame has gone out that no other change overtook. */
  private void redraw() {
    changes.incrementAndGet();
    while (true) {
      long seen = changes.get();
      View target = view;
      if (target == null) {
        return;
      }
      target.screen().drawIf(() -> changes.get() == seen, target.painter());
      if (changes.get() == seen) {
        return;
      }
    }
  }

  /**
   * Leaves the screen to other frames until {@link #showOn} is called again. Meanwhile moves and
   * selections are ignored, so no key runs an item that cannot be seen. An action may call it, to
   * show something in the menu's place.
   */
  public Menu hide() {
    hidden = true;
    view = null;
    changes.incrementAndGet();
    return this;
  }

  /** Marks the item before, or after the first the last. */
  public Menu up() {
    return move(-1);
  }

  /** Marks the item after, or after the last the first. */
  public Menu down() {
    return move(1);
  }

  /** Runs the marked item's action, or opens its submenu. */
  public Menu select() {
    return select(level.marked());
  }

  /** Marks and selects an item, counted from 0, as for a digit key. One past the end is ignored. */
  public Menu select(int index) {
    Checks.range("index", index, 0, Integer.MAX_VALUE);
    Runnable action = enter(index);
    try {
      action.run();
    } finally {
      redraw();
    }
    return this;
  }

  /** Leaves a submenu, if one is open. */
  public Menu back() {
    synchronized (outer) {
      level = hidden || outer.isEmpty() ? level : outer.pop();
    }
    redraw();
    return this;
  }

  /** Returns the label of the marked item, or the empty string if there are no items. */
  public String marked() {
    Level now = level;
    return now.items().isEmpty() ? "" : now.items().get(now.marked()).label().get();
  }

  @Override
  public void draw(Page area) {
    Level now = level;
    int rows = area.size().rows();
    int first = now.marked() / rows * rows;
    String mark = area.surface.hasAll(">") ? ">" : "-";
    for (int i = first; i < Math.min(first + rows, now.items().size()); i++) {
      String line = (i == now.marked() ? mark : " ") + now.items().get(i).label().get();
      area.field(i - first, 0, area.size().columns(), Align.LEFT, line);
    }
  }

  private Menu move(int by) {
    synchronized (outer) {
      int count = Math.max(1, level.items().size());
      level = hidden ? level : new Level(level.items(), Math.floorMod(level.marked() + by, count));
    }
    redraw();
    return this;
  }

  /** Returns what is left to do outside the lock. */
  private Runnable enter(int index) {
    synchronized (outer) {
      if (hidden || index >= level.items().size()) {
        return () -> {};
      }
      Item item = level.items().get(index);
      level = new Level(level.items(), index);
      Menu submenu = item.submenu();
      if (submenu != null) {
        outer.push(level);
        level = new Level(submenu.items, 0);
      }
      return item.action();
    }
  }
}
