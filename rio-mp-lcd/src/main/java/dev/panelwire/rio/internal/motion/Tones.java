package dev.panelwire.rio.internal.motion;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.internal.planning.Outputs;
import dev.panelwire.rio.internal.wire.BoardPins;
import dev.panelwire.rio.timing.RateLimit;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;

/** The speaker's queue of notes, and their edges. Hold the pins' lock, except to wait. */
public final class Tones {
  /** A frequency of zero is a rest. */
  private record Note(double hertz, long nanos) {}

  private static final long ENDLESS = Checks.nanos(Duration.ofDays(Integer.MAX_VALUE));
  private static final int MAX_WAITING = 65_536;

  private final BoardPins board;
  private final Outputs pin;
  private final Ticker ticker;
  private final Queue<Note> queue = new ArrayDeque<>();
  private Note note = new Note(0, 0);
  private long noteEnds;

  public Tones(BoardPins board, TickScheduler scheduler, Outputs pin) {
    this.board = board;
    this.pin = pin;
    this.ticker = new Ticker(board, scheduler, "the speaker", pin, this::edge);
  }

  /** Finds the limit, once the pin is set up. */
  public void findLimit() {
    ticker.measure();
  }

  /** Returns the limit on edges. Any thread may ask. */
  public RateLimit limit() {
    return ticker.limit();
  }

  /** Drops all notes, and sounds a tone without end. */
  public void start(double hertz) {
    ticker.stop();
    add(hertz, ENDLESS);
  }

  /** Adds a note, or a rest for zero hertz. It replaces a tone without end. */
  public void add(double hertz, long nanos) {
    Note next = new Note(hertz, nanos);
    board.requireUp();
    if (!ticker.isRunning() || note.nanos() == ENDLESS) {
      ticker.stop();
      queue.clear();
      begin(next);
      ticker.start(0);
    } else if (queue.size() < MAX_WAITING) {
      queue.add(next);
    } else {
      throw new IllegalStateException(
          board + ": " + MAX_WAITING + " notes are waiting already; await the speaker first");
    }
  }

  public void switchOff() {
    ticker.stop();
    pin.set(0);
  }

  public boolean isPlaying() {
    return ticker.isRunning();
  }

  public void await() {
    ticker.await();
  }

  public boolean await(Duration timeout) {
    return ticker.await(timeout);
  }

  private void begin(Note next) {
    note = next;
    noteEnds = ticker.now() + next.nanos();
  }

  /** A note ends at the edge nearest to its time, so that no half wave is cut short. */
  private long edge() {
    if (noteEnds - ticker.now() <= halfWave() / 2) {
      Note next = queue.poll();
      if (next == null) {
        pin.set(0);
        return Ticker.DONE;
      }
      begin(next);
    }
    if (note.hertz() == 0) {
      pin.set(0);
      return Math.max(0, noteEnds - ticker.now());
    }
    pin.set(pin.get() ^ 1);
    return halfWave();
  }

  private long halfWave() {
    return note.hertz() == 0 ? 0 : Math.round(0.5e9 / note.hertz());
  }
}
