package dev.panelwire.cy327.internal.keys;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;

/**
 * Tells a new press from a finger that is still down. It does no I/O, and is given the time.
 *
 * <p>The chip never reports a release: it reports a key again if it is down when acknowledged. So
 * each acknowledgement is followed by a query, and together they are one sample of the keys. The
 * order of the messages decides, not their times, so a slow link or a busy chip changes nothing.
 *
 * <pre>
 * state     event                                                next state
 * up        the key is reported: a press                         held
 * held      the key is reported                                  held
 * held      a sample is answered, and the key did not show in it released
 * held      the last sample's answer is overdue                  up
 * released  the key is reported within the bounce time           held
 * released  the bounce time passes                               up
 * </pre>
 */
final class HeldKeys {
  private static final long NEVER = Long.MAX_VALUE;

  /** A young press is sampled often, so that the gap in a double tap is seen. */
  private static final long SHORTEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(50);

  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(150);

  /** Between those two, the pause is the age of the press divided by this. */
  private static final int AGE_PER_PAUSE = 4;

  /** A key that has been down this long is probably jammed, and gets little of the wire. */
  private static final long JAMMED_AFTER = TimeUnit.SECONDS.toNanos(15);

  private static final long JAMMED_PAUSE = TimeUnit.MILLISECONDS.toNanos(750);

  /** A key that is held or released. */
  private static final class Hold {
    final long pressedAt;
    long lastSample;
    long upAt = NEVER;

    Hold(long pressedAt) {
      this.pressedAt = pressedAt;
    }
  }

  private final Map<Integer, Hold> holds = new HashMap<>();
  private long samples;
  private long answerDueAt = NEVER;

  /** Returns whether a report of this key at this time would be part of an earlier press. */
  synchronized boolean isDown(int key, long now) {
    Hold hold = holds.get(key);
    return hold != null && now < hold.upAt && now < answerDueAt;
  }

  /** Returns whether no sample has shown this key up since it was pressed, however long ago. */
  synchronized boolean isUnreleased(int key) {
    Hold hold = holds.get(key);
    return hold != null && hold.upAt == NEVER;
  }

  synchronized boolean anyDown(long now) {
    return holds.keySet().stream().anyMatch(key -> isDown(key, now));
  }

  /** Notes that the chip has reported a key, and returns whether that is a new press. */
  synchronized boolean reported(int key, long now) {
    holds.keySet().removeIf(other -> !isDown(other, now));
    boolean pressed = !holds.containsKey(key);
    stillDown(key, now);
    return pressed;
  }

  /** Notes that the chip is locked on a key whose press is known. */
  synchronized void stillDown(int key, long now) {
    Hold hold = holds.computeIfAbsent(key, unused -> new Hold(now));
    hold.lastSample = samples;
    hold.upAt = NEVER;
    answerDueAt = NEVER;
  }

  /** Returns the number of a sample that is about to be sent. */
  synchronized long startSample() {
    answerDueAt = NEVER;
    return ++samples;
  }

  /** Sets when to give up on a sample's answer, unless a key has been reported since it began. */
  synchronized void answerDue(long sample, long time) {
    if (holds.values().stream().allMatch(hold -> hold.lastSample < sample)) {
      answerDueAt = time;
    }
  }

  /**
   * Releases the keys that did not show in a sample.
   *
   * @param shown whether the answer has a key's pin low: the chip reports only one of two keys
   * @param upAt when their contacts will have stopped bouncing
   */
  synchronized void answered(long sample, IntPredicate shown, long upAt) {
    holds.forEach(
        (key, hold) -> {
          if (hold.lastSample < sample && !shown.test(key)) {
            hold.upAt = Math.min(hold.upAt, upAt);
          }
        });
  }

  /** Returns how many nanoseconds to leave the keyboard locked on a key before the next sample. */
  synchronized long pause(int key, long now) {
    Hold hold = holds.get(key);
    if (hold == null) {
      return LONGEST_PAUSE;
    }
    long age = now - hold.pressedAt;
    return age > JAMMED_AFTER
        ? JAMMED_PAUSE
        : Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, age / AGE_PER_PAUSE));
  }

  synchronized void clear() {
    holds.clear();
  }
}
