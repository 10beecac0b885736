package dev.panelwire.internal.press;

import dev.panelwire.Clock;
import dev.panelwire.internal.log.Concealment;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.keys.KeySource;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The base of every driver's key source. The driver says, from any thread, what it has seen of a
 * key, which goes by the driver's own code; the listener gets the events in order on one worker.
 *
 * <p>A long press or a repeat comes only from {@link #stillDown}, never from a timer, so a slow
 * wire or an outage cannot make a tap long.
 */
public abstract class DeviceKeys implements KeySource {
  private static final Logger LOG = LoggerFactory.getLogger(KeySource.class);
  private static final long LONG_PRESS_AFTER = TimeUnit.MILLISECONDS.toNanos(600);
  private static final long REPEAT_EVERY = TimeUnit.MILLISECONDS.toNanos(150);
  private static final int MAX_UNHEARD = 1024;

  /** A key that is down, with the event that is due next if it stays so. */
  private record Hold(Key key, KeyEvent.Type next, long dueAt) {}

  private final String name;
  private final Clock clock;
  private final Clock.Worker worker;
  private final Concealment concealment;
  private final Secret secret;
  private final Map<Integer, Hold> holds = new LinkedHashMap<>();
  private final Deque<KeyEvent> unheard = new ArrayDeque<>();
  private Map<Integer, Key> meanings;
  private @Nullable Consumer<? super KeyEvent> listener;
  private boolean dropping;

  /** Creates one; {@code worker} is the driver's queue for listeners. */
  protected DeviceKeys(String name, Clock clock, Clock.Worker worker, Map<Integer, Key> meanings) {
    this.name = name;
    this.clock = clock;
    this.worker = worker;
    this.meanings = meanings;
    this.concealment = Concealment.of(clock);
    this.secret = new Secret(concealment, worker);
  }

  /** Has the driver report its keys here, and runs {@code setListener} unless it refuses. */
  protected abstract void start(Runnable setListener);

  /** Undoes {@link #start}. It must work on a driver that is closed or lost. */
  protected abstract void stop();

  @Override
  public final synchronized Set<Key> keys() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(meanings.values()));
  }

  @Override
  public final void onEvent(Consumer<? super KeyEvent> listener) {
    Objects.requireNonNull(listener, "listener");
    start(() -> setListener(listener));
  }

  @Override
  public final void conceal(boolean on) {
    secret.conceal(on);
  }

  @Override
  public final void removeListener() {
    setListener(null);
    stop();
  }

  /** A listener hears nothing of a press that went to the one before. */
  private synchronized void setListener(@Nullable Consumer<? super KeyEvent> next) {
    listener = next;
    holds.clear();
    if (next == null) {
      unheard.clear();
    }
    while (!unheard.isEmpty() && unheard.getFirst().type() != KeyEvent.Type.PRESS) {
      unheard.removeFirst();
    }
  }

  /** Changes what the codes mean. A key that is down keeps its meaning until it is up. */
  public final synchronized void setMeanings(Map<Integer, Key> meanings) {
    this.meanings = meanings;
  }

  /** Reports a press, of which {@link #released} will tell the end. */
  public final void pressed(int code) {
    released(code);
    press(code, true);
  }

  /** Reports a press on hardware that cannot tell when it ends. */
  public final void tapped(int code) {
    press(code, false);
  }

  private void press(int code, boolean held) {
    secret.keyActive();
    long now = clock.nanoTime();
    synchronized (this) {
      Key key = meanings.get(code);
      if (key == null || listener == null || !hasRoom()) {
        return;
      }
      unheard.add(new KeyEvent(key, KeyEvent.Type.PRESS));
      if (held) {
        holds.put(code, new Hold(key, KeyEvent.Type.LONG_PRESS, now + LONG_PRESS_AFTER));
      }
    }
    worker.execute(this::deliver);
  }

  private boolean hasRoom() {
    boolean full = unheard.size() >= MAX_UNHEARD;
    if (full && !dropping) {
      LOG.warn("{}: presses are being dropped, because the listener is not keeping up", name);
    }
    dropping = full;
    return !full;
  }

  /** Reports that a key has just been seen down. Repeats do not pile up behind a slow listener. */
  public final void stillDown(int code) {
    secret.keyActive();
    long now = clock.nanoTime();
    synchronized (this) {
      Hold hold = holds.get(code);
      if (hold == null || now < hold.dueAt()) {
        return;
      }
      KeyEvent event = new KeyEvent(hold.key(), hold.next());
      if (event.type() == KeyEvent.Type.REPEAT && unheard.contains(event)) {
        return;
      }
      unheard.add(event);
      holds.put(code, new Hold(hold.key(), KeyEvent.Type.REPEAT, now + REPEAT_EVERY));
    }
    worker.execute(this::deliver);
  }

  /** Reports that a key is up, unless that is known. */
  public final void released(int code) {
    synchronized (this) {
      Hold hold = holds.remove(code);
      if (hold == null) {
        return;
      }
      unheard.add(new KeyEvent(hold.key(), KeyEvent.Type.RELEASE));
    }
    secret.keyActive();
    worker.execute(this::deliver);
  }

  /** Returns the codes of the keys whose release is still to be reported. */
  public final synchronized List<Integer> down() {
    return List.copyOf(holds.keySet());
  }

  /** Ends the concealment, once the driver has sent its last byte. */
  public final void closed() {
    setListener(null);
    secret.close();
  }

  /** Notes that a key may be down, although nothing new has been seen of it. */
  protected final void keepConcealed() {
    secret.keyActive();
  }

  /** Gives the listener all that is waiting. Call it only on the worker. */
  protected final void deliver() {
    while (true) {
      KeyEvent event;
      Consumer<? super KeyEvent> target;
      synchronized (this) {
        event = unheard.poll();
        target = listener;
      }
      if (event == null || target == null) {
        return;
      }
      try {
        target.accept(event);
      } catch (RuntimeException e) {
        LOG.error("{}: the key listener failed", name, concealment.loggableFailure(e));
      }
    }
  }

  @Override
  public final String toString() {
    return "keys of " + name;
  }
}
