package dev.panelwire.rio.internal.keys;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.press.KeypadLabels;
import dev.panelwire.keys.KeySource;
import dev.panelwire.rio.internal.wire.BoardPins;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Contacts to ground, each on a pin of its own: what buttons and switches share. */
public final class Contacts {
  private static final Duration PERIOD = Duration.ofMillis(4);

  /** The listeners to one direction of change. */
  public final class Edge {
    private final Map<Integer, Runnable> actions = new HashMap<>();
    private @Nullable IntConsumer any;

    public void listen(IntConsumer listener) {
      Objects.requireNonNull(listener, "listener");
      watch(() -> any = listener);
    }

    public void listen(int number, Runnable action) {
      check(number);
      Objects.requireNonNull(action, "action");
      watch(() -> actions.put(number, action));
    }

    private void fire(int number) {
      Runnable action = actions.get(number);
      if (action != null) {
        board.tell(action);
      }
      IntConsumer listener = any;
      if (listener != null) {
        board.tell(() -> listener.accept(number));
      }
    }

    private boolean isHeard() {
      return any != null || !actions.isEmpty();
    }

    private void clear() {
      actions.clear();
      any = null;
    }
  }

  private final Edge closing = new Edge();
  private final Edge opening = new Edge();
  private final BoardPins board;
  private final String noun;
  private final int[] pins;
  private final Debouncer debouncer;

  public Contacts(BoardPins board, String noun, int[] pins, Duration debounce) {
    this.board = board;
    this.noun = noun;
    this.pins = pins;
    Poller poller = new Poller(board, noun + " pins", this::look);
    this.debouncer = new Debouncer(board, poller, () -> low(board.pins().readAll(pins)), debounce);
  }

  public void setUp() {
    for (int pin : pins) {
      board.pins().mode(pin, Pins.Mode.INPUT_PULL_UP);
    }
  }

  public Edge closing() {
    return closing;
  }

  public Edge opening() {
    return opening;
  }

  public int count() {
    return pins.length;
  }

  public int closed() {
    return debouncer.read();
  }

  public boolean isClosed(int number) {
    check(number);
    return (closed() >> number & 1) != 0;
  }

  /** Makes the key source, of soft keys. Only while the board is being opened. */
  public KeySource newSource() {
    return debouncer.newSource(
        KeypadLabels.softKeys(0, pins.length),
        this::watch,
        () -> closing.isHeard() || opening.isHeard());
  }

  public void removeListeners() {
    board.lockedRun(
        () -> {
          closing.clear();
          opening.clear();
          debouncer.stop();
        });
  }

  private void check(int number) {
    Checks.range(noun, number, 0, pins.length - 1);
  }

  private void watch(Runnable register) {
    board.run(
        () -> {
          debouncer.start();
          register.run();
        });
  }

  private Duration look() {
    debouncer.sample(low(board.pins().latest(pins)), closing::fire, opening::fire);
    return PERIOD;
  }

  private int low(int levels) {
    return ~levels & ((1 << pins.length) - 1);
  }
}
