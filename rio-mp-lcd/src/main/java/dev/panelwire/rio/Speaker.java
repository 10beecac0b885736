package dev.panelwire.rio;

import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;

/** Square-wave tones on the amplifier's input. They play in the background; the pin rests low. */
public final class Speaker {
  /** A frequency of zero is a rest. */
  private record Note(double hertz, long nanos) {}

  private static final long ENDLESS = Checks.nanos(Duration.ofDays(Integer.MAX_VALUE));
  private static final int MAX_WAITING = 65_536;

  private final Bus bus;
  private final Outputs pin;
  private final Ticker ticker;
  private final Queue<Note> queue = new ArrayDeque<>();
  private Note note = new Note(0, 0);
  private long noteEnds;

  Speaker(Bus bus, Outputs pin) {
    this.bus = bus;
    this.pin = pin;
    this.ticker = new Ticker(bus, "the speaker", pin, this::edge);
  }

  void findLimit() {
    ticker.measure();
  }

  /** Returns the highest tone that the bridge, its link and its clock can make, in hertz. */
  public double maxFrequency() {
    return ticker.limit().perSecond() / 2.0;
  }

  /**
   * Plays a tone after the notes that are waiting, or in place of one from {@link #start}.
   *
   * @throws IllegalStateException if 65,536 notes and rests are waiting
   */
  public Speaker play(double hertz, Duration length) {
    return add(new Note(check(hertz), Checks.nanos(Checks.positive("length", length))));
  }

  /** Adds a silence between two notes. */
  public Speaker rest(Duration length) {
    return add(new Note(0, Checks.nanos(Checks.positive("length", length))));
  }

  /** Drops all notes, and sounds a tone until told otherwise. */
  public Speaker start(double hertz) {
    Note endless = new Note(check(hertz), ENDLESS);
    bus.run(
        () -> {
          ticker.stop();
          add(endless);
        });
    return this;
  }

  /** Falls silent and drops all notes. */
  public Speaker stop() {
    bus.run(this::switchOff);
    return this;
  }

  /** Returns whether a note or a rest is in progress. */
  public boolean isPlaying() {
    return bus.locked(ticker::isRunning);
  }

  /** Waits until the last note has ended. If the bridge failed meanwhile, throws its error. */
  public Speaker await() {
    ticker.await();
    return this;
  }

  /** As {@link #await()} with a limit; returns whether the last note has ended. */
  public boolean await(Duration timeout) {
    return ticker.await(timeout);
  }

  void switchOff() {
    ticker.stop();
    pin.set(0);
  }

  private double check(double hertz) {
    if (!(hertz >= 1 && hertz <= maxFrequency())) {
      throw new IllegalArgumentException(
          "%s: frequency must be 1 to %s Hz, but was %s%s"
              .formatted(bus, maxFrequency(), hertz, ticker.limit().cause()));
    }
    return hertz;
  }

  private Speaker add(Note next) {
    bus.run(
        () -> {
          bus.requireUp();
          if (!ticker.isRunning() || note.nanos() == ENDLESS) {
            ticker.stop();
            queue.clear();
            begin(next);
            ticker.start(0);
          } else if (queue.size() < MAX_WAITING) {
            queue.add(next);
          } else {
            throw new IllegalStateException(
                bus + ": " + MAX_WAITING + " notes are waiting already; await the speaker first");
          }
        });
    return this;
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
