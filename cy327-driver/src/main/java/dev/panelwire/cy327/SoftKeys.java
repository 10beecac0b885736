package dev.panelwire.cy327;

import dev.panelwire.cy327.internal.keys.KeyProtocol;
import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.internal.check.Checks;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The six soft keys, with their labels along the bottom of the panel. */
public final class SoftKeys extends Keys<SoftKey> {
  private static final Logger LOG = LoggerFactory.getLogger(Cy327.class);

  private final Cy327Part part;
  private final Map<Integer, String> labels;
  private final Map<Integer, Runnable> actions = new ConcurrentHashMap<>();
  private volatile Consumer<? super SoftKey> anyKey = key -> {};

  /** A key mode in use that asking for the soft keys has just turned off. */
  private volatile @Nullable KeyProtocol displaced;

  /** Whether that mode has been turned on again, because only labels were wanted. */
  private volatile boolean labelsOnly;

  private boolean warned;

  SoftKeys(Cy327Part part) {
    this(part, new ConcurrentHashMap<>());
  }

  private SoftKeys(Cy327Part part, Map<Integer, String> labels) {
    super(part, KeyProtocol.SOFT, key -> new SoftKey(key, labels.getOrDefault(key, "")));
    this.part = part;
    this.labels = labels;
  }

  /** Turns the soft keys on, unless they serve for labels only. Call inside a driver call. */
  void choose() {
    KeyProtocol before = part.keyboard().active();
    if (!labelsOnly) {
      part.scan(KeyProtocol.SOFT);
      if (before != KeyProtocol.SOFT) {
        displaced = before != null && part.keyboard().queue(before).isTaken() ? before : null;
      }
    }
  }

  /** Notes that the program has chosen another mode, or none. Call inside a driver call. */
  void otherModeChosen() {
    displaced = null;
    labelsOnly = false;
  }

  @Override
  void beforeTaking() {
    displaced = null;
    if (labelsOnly) {
      part.connection()
          .run(
              () -> {
                part.scan(KeyProtocol.SOFT);
                labelsOnly = false;
              });
    }
  }

  /** Only a label shows that {@code softKeys()} was not called to change the key mode. */
  private void keepKeyMode() {
    KeyProtocol before = displaced;
    displaced = null;
    if (before == null || part.keyboard().active() != KeyProtocol.SOFT) {
      return;
    }
    if (!part.keyboard().queue(KeyProtocol.SOFT).isTaken()) {
      part.scan(before);
      labelsOnly = true;
    } else if (!warned) {
      warned = true;
      LOG.warn(
          "{}: softKeys() has turned the {} keys off; to change only a label, keep the SoftKeys"
              + " and call label on that",
          part.connection(),
          before);
    }
  }

  /**
   * Shows a label, of about five characters, in the window of key 1 to 6. If the program takes the
   * keys of another mode and not these, that mode stays on until it listens to these or reads them.
   */
  public SoftKeys label(int key, String text) {
    Viewport upper = Viewport.key(key);
    part.connection()
        .run(
            () -> {
              Viewport place = part.commands().panel().rows() == 16 ? upper.inLowerHalf() : upper;
              part.text().encode(text); // Strict mode refuses it before the frame is drawn.
              new Window(part, part.places().viewport(place.id(), null)).show(text);
              labels.put(key, text);
              keepKeyMode();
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
