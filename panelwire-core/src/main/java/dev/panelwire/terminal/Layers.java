package dev.panelwire.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is open on a terminal. None of the application's code runs under its monitor. */
final class Layers {
  /** The page that shows, and the dialogs, of which the first shows. */
  record View(@Nullable Layer page, List<DialogLayer> dialogs) {
    @Nullable Layer top() {
      return dialogs.isEmpty() ? page : dialogs.get(0);
    }
  }

  private final List<Layer> pages = new ArrayList<>();
  private final List<DialogLayer> dialogs = new ArrayList<>();

  synchronized View view() {
    return new View(pages.isEmpty() ? null : pages.get(pages.size() - 1), List.copyOf(dialogs));
  }

  synchronized List<Layer> pages() {
    return List.copyOf(pages);
  }

  /** Returns to a subject that is open, and returns whether it was. */
  @SuppressWarnings("ReferenceEquality") // An application's equals must not run here.
  synchronized boolean returnTo(Object subject) {
    for (int i = 0; i < pages.size(); i++) {
      if (pages.get(i).subject() == subject) {
        keep(i + 1);
        return true;
      }
    }
    return false;
  }

  /** Opens a page, or returns to it if it is open. */
  synchronized void open(Layer page) {
    if (!returnTo(page.subject())) {
      pages.add(page);
    }
  }

  /** Opens a page in place of any earlier one of its subject. */
  @SuppressWarnings("ReferenceEquality")
  synchronized void openAfresh(Layer page) {
    pages.removeIf(open -> open.subject() == page.subject());
    pages.add(page);
  }

  synchronized boolean isFirst(Layer page) {
    return pages.indexOf(page) == 0;
  }

  synchronized void back() {
    keep(Math.max(1, pages.size() - 1));
  }

  /** Closes all pages but the first few. */
  synchronized void keep(int count) {
    pages.subList(Math.min(count, pages.size()), pages.size()).clear();
  }

  /** Returns whether it was open. */
  synchronized boolean remove(Layer layer) {
    return pages.remove(layer) || dialogs.removeIf(layer::equals);
  }

  /** Dialogs wait their turn, so that none replaces one being read. Alarms wait only for alarms. */
  synchronized void show(DialogLayer added) {
    Dialog dialog = added.subject();
    if (dialogs.stream().noneMatch(open -> open.subject().saysTheSameAs(dialog))) {
      long ahead = dialogs.stream().filter(d -> d.subject().isAlarm || !dialog.isAlarm).count();
      dialogs.add((int) ahead, added);
    }
  }

  synchronized void dismiss(Dialog dialog) {
    dialogs.removeIf(open -> open.subject().saysTheSameAs(dialog));
  }
}
