package dev.panelwire.cy327;

import dev.panelwire.internal.check.Checks;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The six soft keys, with their labels along the bottom of the panel. */
public final class SoftKeys extends Keys<SoftKey> {
  private final Desk desk;
  private final Map<Integer, String> labels;
  private final Map<Integer, Runnable> actions = new ConcurrentHashMap<>();
  private volatile Consumer<? super SoftKey> anyKey = key -> {};

  SoftKeys(Keyboard keyboard, Desk desk) {
    this(keyboard, desk, new ConcurrentHashMap<>());
  }

  private SoftKeys(Keyboard keyboard, Desk desk, Map<Integer, String> labels) {
    super(keyboard, KeyProtocol.SOFT, key -> new SoftKey(key, labels.getOrDefault(key, "")));
    this.desk = desk;
    this.labels = labels;
  }

  /** Shows a label, of about five characters, in the window of key 1 to 6. */
  public SoftKeys label(int key, String text) {
    Viewport upper = Viewport.key(key);
    session.run(
        () -> {
          Viewport place = session.chip.panel.rows() == 16 ? upper.inLowerHalf() : upper;
          desk.text.encode(text); // Strict mode refuses it before the frame is drawn.
          desk.handles.viewport(place, null).show(text);
          labels.put(key, text);
        });
    return this;
  }

  /** Sets what one key does. It runs before the listener for all keys, if there is one. */
  public SoftKeys onPress(int key, Runnable action) {
    Checks.range("soft key", key, 1, 6);
    session.requireReceiver("hear keys");
    actions.put(key, Objects.requireNonNull(action, "action"));
    super.onPress(this::dispatch);
    return this;
  }

  @Override
  public SoftKeys onPress(Consumer<? super SoftKey> listener) {
    anyKey = Objects.requireNonNull(listener, "listener");
    super.onPress(this::dispatch);
    return this;
  }

  @Override
  public SoftKeys acknowledgeManually() {
    super.acknowledgeManually();
    return this;
  }

  @Override
  public SoftKeys verified() {
    super.verified();
    return this;
  }

  private void dispatch(SoftKey key) {
    actions.getOrDefault(key.number(), () -> {}).run();
    anyKey.accept(key);
  }
}
