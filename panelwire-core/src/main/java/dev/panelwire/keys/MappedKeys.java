package dev.panelwire.keys;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** A source some of whose keys have other meanings. */
record MappedKeys(KeySource source, Map<Key, Key> meanings) implements KeySource {
  @Override
  public Set<Key> keys() {
    Set<Key> keys = new LinkedHashSet<>();
    source.keys().forEach(key -> keys.add(meaning(key)));
    return Collections.unmodifiableSet(keys);
  }

  @Override
  public void onEvent(Consumer<? super KeyEvent> listener) {
    Objects.requireNonNull(listener, "listener");
    source.onEvent(event -> listener.accept(new KeyEvent(meaning(event.key()), event.type())));
  }

  @Override
  public void conceal(boolean on) {
    source.conceal(on);
  }

  @Override
  public void removeListener() {
    source.removeListener();
  }

  private Key meaning(Key key) {
    return meanings.getOrDefault(key, key);
  }
}
