package dev.panelwire.cy327;

import dev.panelwire.cy327.internal.keys.KeyProtocol;
import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.internal.check.Checks;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The six soft keys, with their labels along the bottom of the panel. */
public final class SoftKeys extends Keys<SoftKey> {
  private final Cy327Part part;
  private final Map<Integer, String> labels;
  private final Map<Integer, Runnable> actions = new ConcurrentHashMap<>();
  private volatile Consumer<? super SoftKey> anyKey = key -> {};

  SoftKeys(Cy327Part part) {
    this(part, new ConcurrentHashMap<>());
  }

  private SoftKeys(Cy327Part part, Map<Integer, String> labels) {
    super(part, KeyProtocol.SOFT, key -> new SoftKey(key, labels.getOrDefault(key, "")));
    this.part = part;
    this.labels = labels;
  }

  /** Shows a label, of about five characters, in the window of key 1 to 6. */
  public SoftKeys label(int key, String text) {
    Viewport upper = Viewport.key(key);
    part.connection()
        .run(
            () -> {
              Viewport place = part.commands().panel().rows() == 16 ? upper.inLowerHalf() : upper;
              part.text().encode(text); // Strict mode refuses it before the frame is drawn.
              new Window(part, part.places().viewport(place.id(), null)).show(text);
              labels.put(key, text);
            });
    return this;
  }

  /** Sets what one key does. It runs before the listener for all keys, if there is one. */
  public SoftKeys onPress(int key, Runnable action) {
    Checks.range("soft key", key, 1, 6);
    part.wire().requireReceiver("hear keys");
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
