package dev.panelwire.rio;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.internal.motion.Tones;
import dev.panelwire.rio.internal.wire.BoardPins;
import java.time.Duration;

/** Square-wave tones on the amplifier's input. They play in the background; the pin rests low. */
public final class Speaker {
  private final BoardPins board;
  private final Tones tones;

  Speaker(BoardPins board, Tones tones) {
    this.board = board;
    this.tones = tones;
  }

  /** Returns the highest tone that the bridge, its link and its clock can make, in hertz. */
  public double maxFrequency() {
    return tones.limit().perSecond() / 2.0;
  }

  /**
   * Plays a tone after the notes that are waiting, or in place of one from {@link #start}.
   *
   * @throws IllegalStateException if 65,536 notes and rests are waiting
   */
  public Speaker play(double hertz, Duration length) {
    return add(check(hertz), length);
  }

  /** Adds a silence between two notes. */
  public Speaker rest(Duration length) {
    return add(0, length);
  }

  /** Drops all notes, and sounds a tone until told otherwise. */
  public Speaker start(double hertz) {
    check(hertz);
    board.run(() -> tones.start(hertz));
    return this;
  }

  /** Falls silent and drops all notes. */
  public Speaker stop() {
    board.run(tones::switchOff);
    return this;
  }

  /** Returns whether a note or a rest is in progress. */
  public boolean isPlaying() {
    return board.locked(tones::isPlaying);
  }

  /**
   * Waits until the last note has ended. If the bridge failed meanwhile, throws its error.
   *
   * @throws IllegalStateException inside a batch of a {@link Firmata}, where it would never end
   */
  public Speaker await() {
    tones.await();
    return this;
  }

  /** As {@link #await()} with a limit; returns whether the last note has ended. */
  public boolean await(Duration timeout) {
    return tones.await(timeout);
  }

  private double check(double hertz) {
    if (!(hertz >= 1 && hertz <= maxFrequency())) {
      throw new IllegalArgumentException(
          "%s: frequency must be 1 to %s Hz, but was %s%s"
              .formatted(board, maxFrequency(), hertz, tones.limit().cause()));
    }
    return hertz;
  }

  private Speaker add(double hertz, Duration length) {
    long nanos = Checks.nanos(Checks.positive("length", length));
    board.run(() -> tones.add(hertz, nanos));
    return this;
  }
}
