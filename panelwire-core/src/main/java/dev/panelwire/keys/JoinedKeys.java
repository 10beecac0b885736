package dev.panelwire.keys;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Two sources as one. They may call from two threads, or on virtual time from inside the listener's
 * own wait. So an event that finds the listener busy is left for the thread that is calling it.
 */
final class JoinedKeys implements KeySource {
  private final KeySource first;
  private final KeySource second;
  private final Deque<KeyEvent> unheard = new ArrayDeque<>();
  private volatile Consumer<? super KeyEvent> listener = event -> {};
  private boolean delivering;

  JoinedKeys(KeySource first, KeySource second) {
    this.first = first;
    this.second = second;
  }

  @Override
  public Set<Key> keys() {
    Set<Key> keys = new LinkedHashSet<>(first.keys());
    keys.addAll(second.keys());
    return Collections.unmodifiableSet(keys);
  }

  @Override
  public void onEvent(Consumer<? super KeyEvent> listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    first.onEvent(this::take);
    try {
      second.onEvent(this::take);
    } catch (RuntimeException e) {
      first.removeListener();
      throw e;
    }
  }

  @Override
  public void conceal(boolean on) {
    first.conceal(on);
    second.conceal(on);
  }

  @Override
  public void removeListener() {
    synchronized (this) {
      listener = event -> {};
      unheard.clear();
    }
    first.removeListener();
    second.removeListener();
  }

  private void take(KeyEvent event) {
    synchronized (this) {
      if (event.type() != KeyEvent.Type.REPEAT || !unheard.contains(event)) {
        unheard.add(event);
      }
      if (delivering) {
        return;
      }
      delivering = true;
    }
    deliver();
  }

  /** What the listener throws goes to the source, to be logged, once the rest is delivered. */
  private void deliver() {
    for (KeyEvent event = next(); event != null; event = next()) {
      try {
        listener.accept(event);
      } catch (RuntimeException | Error e) {
        deliverAfter(e);
        throw e;
      }
    }
  }

  private void deliverAfter(Throwable failure) {
    try {
      deliver();
    } catch (RuntimeException later) {
      if (!later.equals(failure)) {
        failure.addSuppressed(later);
      }
    }
  }

  private synchronized @Nullable KeyEvent next() {
    delivering = !unheard.isEmpty();
    return unheard.poll();
  }
}
