package dev.panelwire.terminal;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.keys.KeySource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gives each key event to the layer that it is meant for, and keeps secret keys out of logs. */
final class KeyRouter {
  private final KeySource keys;
  private final Layers layers;
  private final Failures failures;

  /** The layer on which each key went down. */
  private final Map<Key, Layer> held = new ConcurrentHashMap<>();

  private volatile boolean closed;

  KeyRouter(KeySource keys, Layers layers, Failures failures) {
    this.keys = keys;
    this.layers = layers;
    this.failures = failures;
  }

  /** Runs the event's handler, under no lock. */
  void take(KeyEvent event) {
    Layer top = layers.view().top();
    if (closed || top == null) {
      return;
    }
    Key key = event.key();
    boolean secret = top.isSecret();
    Layer target =
        switch (event.type()) {
          case PRESS -> {
            held.put(key, top);
            yield top;
          }
          case LONG_PRESS, REPEAT -> top.equals(held.get(key)) ? top : null;
          case RELEASE -> held.remove(key);
        };
    try {
      if (target != null) {
        target.take(event);
      }
    } catch (RuntimeException e) {
      failures.handling(e, secret);
    }
  }

  /**
   * Conceals the keys while a secret input is open, also under a dialog: the operator may type on.
   */
  void concealAsNeeded() {
    boolean wanted;
    do {
      wanted = hasSecret();
      keys.conceal(wanted);
    } while (wanted != hasSecret()); // Another thread's newer answer may have been overwritten.
  }

  private boolean hasSecret() {
    return !closed && layers.pages().stream().anyMatch(Layer::isSecret);
  }

  void close() {
    closed = true;
    keys.removeListener();
    keys.conceal(false);
  }
}
