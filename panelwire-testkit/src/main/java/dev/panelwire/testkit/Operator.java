package dev.panelwire.testkit;

import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeys;
import dev.panelwire.fake.FakeKeys.Group;
import dev.panelwire.keys.Key;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A person at a fake's keys.
 *
 * <pre>{@code
 * Operator.at(fake).type("750.5").press(Key.Action.SELECT).pressLabelled("Start");
 * assertThat(fake).showsText("Filling");
 * }</pre>
 *
 * <p>Each press works a real key of the fake, in the key mode that is on, and returns when the
 * screen has caught up. What cannot be done throws an {@link AssertionError} with the screen and
 * the keys that there are.
 */
public final class Operator {
  private static final Duration GLANCE = Duration.ofMillis(25);

  /**
   * A glance runs every task that is due to its end, however busy the wire. So this many cover the
   * chain from a key's report through its listener to the frame.
   */
  private static final int GLANCES = 10;

  /** How much longer to watch a screen that keeps changing. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** A row of labels that holds a live value may never look the same again. */
  private static final int MOST_MOVES = 32;

  private final FakeDevice fake;
  private final FakeKeys keys;
  private final @Nullable String only;

  private Operator(FakeDevice fake, FakeKeys keys, @Nullable String only) {
    this.fake = fake;
    this.keys = keys;
    this.only = only;
  }

  /**
   * Returns an operator at a fake. On a ring, give the node's fake.
   *
   * @throws IllegalArgumentException unless the fake implements {@link FakeKeys}
   */
  public static Operator at(FakeDevice fake) {
    if (fake instanceof FakeKeys keys) {
      return new Operator(fake, keys, null);
    }
    throw new IllegalArgumentException(
        fake.getClass().getSimpleName()
            + " has no keys: give a fake that implements FakeKeys, and on a ring the node's");
  }

  /**
   * Returns an operator who works one group of keys alone, and fails while it is off: {@code
   * keypad} or {@code buttons} on a RIO-MP, whose keypad otherwise comes first; {@code soft},
   * {@code cursor}, {@code ascii} or {@code matrix} on a CY327.
   */
  public Operator using(String group) {
    return new Operator(fake, keys, Objects.requireNonNull(group, "group"));
  }

  /** Types each character. If no key types one of them, it fails before the first. */
  public Operator type(String text) {
    List<Key> typed = text.chars().mapToObj(character -> Key.of((char) character)).toList();
    typed.forEach(this::groupWith);
    typed.forEach(this::press);
    return this;
  }

  /** Presses the key with a meaning: its meaning on the device, before any mapping of yours. */
  public Operator press(Key key) {
    return work(groupWith(key), key, Duration.ZERO);
  }

  /**
   * Keeps a key down for a time, and lets it go.
   *
   * @throws IllegalArgumentException unless the time is positive
   */
  public Operator hold(Key key, Duration time) {
    return work(groupWith(key), key, positive(time));
  }

  /**
   * Presses the one key whose whole label, as the screen shows it, is this. Without soft keys, that
   * is the digit before the label, or SELECT once DOWN has moved the mark to it.
   */
  public Operator pressLabelled(String label) {
    return workLabelled(label, Duration.ZERO);
  }

  /**
   * Like {@link #hold}, for the key that {@link #pressLabelled} would press.
   *
   * @throws IllegalArgumentException unless the time is positive
   */
  public Operator holdLabelled(String label, Duration time) {
    return workLabelled(label, positive(time));
  }

  /** Presses nothing, and returns when the screen has caught up, as after an alarm was raised. */
  public Operator look() {
    for (int i = 1; i < GLANCES; i++) {
      fake.advance(GLANCE);
    }
    long end = fake.clock().nanoTime() + PATIENCE.toNanos();
    List<String> before;
    List<String> after = screen();
    do {
      before = after;
      fake.advance(GLANCE);
      after = screen();
    } while (!after.equals(before) && fake.clock().nanoTime() < end);
    return this;
  }

  private List<String> screen() {
    List<String> pixels = fake.pixels();
    return pixels.isEmpty() ? fake.rows() : pixels;
  }

  private Operator workLabelled(String label, Duration time) {
    if (label.isBlank()) {
      throw new IllegalArgumentException("the label is blank; use press(Key.soft(n)) instead");
    }
    look();
    String wanted = "the key labelled \"" + label + "\"";
    List<String> found = new ArrayList<>();
    for (Group group : groups(wanted)) {
      Set<LabelRow> seen = new LinkedHashSet<>();
      LabelRow row = LabelRow.read(group, fake.rows());
      while (seen.add(row) && seen.size() <= MOST_MOVES) {
        List<Key> labelled = row.keysOf(label.strip());
        if (labelled.size() > 1) {
          throw failure(wanted, "more than one has it.\n" + describe(group, Set.of(row)));
        }
        if (!labelled.isEmpty() && labelled.get(0) != Key.Action.DOWN) {
          return work(group, labelled.get(0), time);
        }
        if (row.hasMark()) {
          work(group, Key.Action.DOWN, Duration.ZERO);
          row = LabelRow.read(group, fake.rows());
        }
      }
      found.add(describe(group, seen));
    }
    throw failure(wanted, "there is none.\n" + String.join("\n", found));
  }

  private static String describe(Group group, Set<LabelRow> rows) {
    List<String> labels = new ArrayList<>();
    for (LabelRow row : rows) {
      for (LabelRow.Label label : row.labels()) {
        labels.add('"' + label.text() + '"' + (row.hasMark() ? "" : " on " + name(label.key())));
      }
    }
    return "Labels (%s): %s"
        .formatted(
            group.name(),
            labels.isEmpty() ? "none" : String.join(", ", new LinkedHashSet<>(labels)));
  }

  private Operator work(Group group, Key key, Duration time) {
    try {
      group.press(key, time);
    } catch (IllegalStateException e) {
      throw (AssertionError) failure(name(key), e.getMessage() + ".").initCause(e);
    }
    return look();
  }

  private Group groupWith(Key key) {
    Objects.requireNonNull(key, "key");
    return groups(name(key)).stream()
        .filter(group -> group.keys().contains(key))
        .findFirst()
        .orElseThrow(() -> failure(name(key), "no key that is on means that."));
  }

  private List<Group> groups(String wanted) {
    List<Group> live = keys.liveKeys();
    if (live.isEmpty()) {
      throw failure(
          wanted,
          "no keys are on. Set a listener; after a fault, advance until the driver is back.");
    }
    List<Group> chosen = live.stream().filter(g -> only == null || g.name().equals(only)).toList();
    if (chosen.isEmpty()) {
      throw failure(wanted, "\"" + only + "\" is not among the keys that are on.");
    }
    return chosen;
  }

  private AssertionError failure(String wanted, String reason) {
    StringBuilder text = new StringBuilder("Cannot press " + wanted + ": " + reason + "\n");
    for (Group group : keys.liveKeys()) {
      text.append("Keys that are on (" + group.name() + "): ")
          .append(group.keys().stream().map(Operator::name).collect(Collectors.joining(", ")))
          .append('\n');
    }
    return new AssertionError(text + "The screen shows:\n" + Report.framed(fake.rows()));
  }

  private static String name(Key key) {
    if (key instanceof Key.Typed typed) {
      char character = typed.character();
      return Character.isISOControl(character)
          ? "U+%04X".formatted((int) character)
          : "'" + character + "'";
    }
    return key instanceof Key.Soft soft ? "soft key " + soft.number() : key.toString();
  }

  private static Duration positive(Duration time) {
    if (time.isZero() || time.isNegative()) {
      throw new IllegalArgumentException("time must be positive, but was " + time);
    }
    return time;
  }
}
