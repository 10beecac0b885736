package dev.panelwire.rio.internal.keys;

import dev.panelwire.internal.press.DeviceKeys;
import dev.panelwire.keys.Key;
import dev.panelwire.rio.internal.wire.BoardPins;
import java.util.Map;
import java.util.function.Consumer;

/** The keypad or the buttons as a key source. Their {@link Debouncer} reports to it. */
final class PolledKeys extends DeviceKeys {
  private final BoardPins board;
  private final Consumer<Runnable> watch;
  private final Runnable stopIfUnheard;
  private boolean listening;

  /**
   * Creates one.
   *
   * @param watch starts the polling as a user's call, and runs its argument in that call
   * @param stopIfUnheard stops the polling unless someone listens; it is run under the pins' lock
   */
  PolledKeys(
      BoardPins board,
      Map<Integer, Key> meanings,
      Consumer<Runnable> watch,
      Runnable stopIfUnheard) {
    super(board.toString(), board.clock(), board.listenersWorker(), meanings);
    this.board = board;
    this.watch = watch;
    this.stopIfUnheard = stopIfUnheard;
  }

  /** Returns whether it has a listener. Hold the pins' lock. */
  boolean isListening() {
    return listening;
  }

  /** Ends every press, because the keys cannot be seen. */
  void releaseAll() {
    down().forEach(this::released);
  }

  @Override
  protected void start(Runnable setListener) {
    watch.accept(
        () -> {
          listening = true;
          setListener.run();
        });
  }

  @Override
  protected void stop() {
    board.lockedRun(
        () -> {
          listening = false;
          stopIfUnheard.run();
        });
  }
}
