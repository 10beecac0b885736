package dev.panelwire.screen;

import dev.panelwire.Size;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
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
 *
 * <p>It also takes keys as an {@link Input} does, and an item may be an input. While that is open,
 * it has the menu's area and its keys.
 */
public final class Menu implements Input {
  private record Item(
      Supplier<String> label, Runnable action, @Nullable Menu submenu, @Nullable Input input) {}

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
  private volatile Keyboard keys = Keyboard.FOUR_KEYS;

  /** The item's input that is open. */
  private final AtomicReference<@Nullable Input> editing = new AtomicReference<>();

  /** The thread that is giving the open input a key, and so may be in its listener. */
  private volatile @Nullable Thread pressing;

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
    items.add(new Item(label, Objects.requireNonNull(action, "action"), null, null));
    return this;
  }

  /**
   * Adds an item that shows an input's title and value, and opens the input when it is selected.
   *
   * @throws IllegalArgumentException if the input is a menu, which {@link #submenu} is for
   */
  public Menu item(Input input) {
    if (Objects.requireNonNull(input, "input") instanceof Menu) {
      throw new IllegalArgumentException("a menu has no value to show; add it with submenu()");
    }
    items.add(new Item(input::title, () -> {}, null, input));
    return this;
  }

  /** Adds an item that shows another menu's items in this one's place, until {@link #back}. */
  public Menu submenu(String label, Menu menu) {
    Objects.requireNonNull(label, "label");
    items.add(new Item(() -> label, () -> {}, Objects.requireNonNull(menu, "menu"), null));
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
    return passToInput(Action.UP) ? this : move(-1);
  }

  /** Marks the item after, or after the last the first. */
  public Menu down() {
    return passToInput(Action.DOWN) ? this : move(1);
  }

  /** Runs the marked item's action, or opens its submenu or input. */
  public Menu select() {
    return passToInput(Action.SELECT) ? this : select(level.marked());
  }

  /**
   * Marks and selects an item, counted from 0, as for a digit key. One past the end is ignored, and
   * so is any while an input is open.
   */
  public Menu select(int index) {
    Checks.range("index", index, 0, Integer.MAX_VALUE);
    Runnable action = openInput() == null ? enter(index) : () -> {};
    try {
      action.run();
    } finally {
      redraw();
    }
    return this;
  }

  /** Leaves a submenu, if one is open. */
  public Menu back() {
    if (passToInput(Action.BACK)) {
      return this;
    }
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

  /** Returns the empty string: a menu has no title of its own. */
  @Override
  public String title() {
    return "";
  }

  /** Returns the label of the marked item. */
  @Override
  public String summary() {
    return marked();
  }

  /** Returns whether a secret input is open. Any key can change that. */
  @Override
  public boolean isSecret() {
    Input input = editing.get();
    return input != null && input.isSecret();
  }

  /**
   * Says which keys exist, and leaves any open input. The mark stays where it is. Until this is
   * called, inputs are opened for UP, DOWN, SELECT and BACK alone.
   */
  @Override
  public void open(Set<Key> available) {
    keys = new Keyboard(available);
    editing.set(null);
    redraw();
  }

  /**
   * Takes a press. A digit from 1 marks that item, but does not select it.
   *
   * @return false if the key was BACK, with no submenu or input to leave
   */
  @Override
  public boolean press(Key key) {
    if (hidden || passToInput(Keyboard.meaning(key, hints()))) {
      return true;
    }
    Key meant = Keyboard.meaning(key, hints());
    int digit = Keyboard.digit(meant);
    if (keys.isBack(meant)) {
      boolean inSubmenu = isInSubmenu();
      back();
      return inSubmenu;
    } else if (meant == Action.UP) {
      up();
    } else if (meant == Action.DOWN) {
      down();
    } else if (meant == Action.SELECT) {
      select();
    } else if (digit >= 1 && digit <= level.items().size()) {
      move(digit - 1 - level.marked());
    }
    return true;
  }

  @Override
  public List<Hint> hints() {
    Input input = editing.get();
    return input == null ? keys.stepping("OK", "Back") : input.hints();
  }

  @Override
  public void draw(Page area) {
    Input open = editing.get();
    if (open != null) {
      InputItem.drawOpen(area, open);
      return;
    }
    Level now = level;
    List<Item> shown = List.copyOf(now.items());
    boolean hasValue = !shown.isEmpty() && shown.get(now.marked()).input() != null;
    String spareMark = hasValue ? InputRows.CARET : "-";
    InputRows.list(area, shown.size(), now.marked(), spareMark, i -> shown.get(i).label().get());
    int rows = area.size().rows();
    int width = area.size().columns() - 1;
    int first = now.marked() / rows * rows;
    for (int i = first; i < Math.min(first + rows, shown.size()); i++) {
      Input input = shown.get(i).input();
      if (input != null && width > 0) {
        InputItem.drawClosed(area.area(i - first, 1, new Size(width, 1)), input);
      }
    }
  }

  private boolean isInSubmenu() {
    synchronized (outer) {
      return !outer.isEmpty();
    }
  }

  /** Returns the open input. To its own listener, which may work the menu, it is closed. */
  private @Nullable Input openInput() {
    if (Thread.currentThread().equals(pressing)) {
      pressing = null;
      editing.set(null);
    }
    return editing.get();
  }

  /** Gives a key to the open input, and returns whether there was one. */
  private boolean passToInput(Key key) {
    Input input = openInput();
    if (input == null || hidden) {
      return false;
    }
    boolean goesOn = false;
    pressing = Thread.currentThread();
    try {
      goesOn = input.press(key);
    } finally {
      pressing = null;
      if (!goesOn) {
        editing.compareAndSet(input, null);
      }
      redraw();
    }
    return true;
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
      Input input = item.input();
      return input == null ? item.action() : () -> edit(input);
    }
  }

  private void edit(Input input) {
    input.open(keys.keys());
    editing.set(input);
  }
}
