package dev.panelwire.cy327.fake;

import dev.panelwire.cy327.fake.Keys.Kind;
import dev.panelwire.cy327.fake.Keys.Press;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The person at the keys, who makes one press at a time. A press lasts 80 ms, and a contact bounces
 * for 5 ms as it closes and as it opens; an ASCII keyboard's encoder does not.
 *
 * <p>So that a test loses no press, the person is patient. A press waits for a locked keyboard, and
 * then ends as soon as the chip has seen it. It also ends early when the next is due. The same key
 * is not pressed again until the chip has been able to see it up for 150 ms.
 */
final class Finger {
  private static final Logger LOG = LoggerFactory.getLogger(FakeCy327.class);
  private static final long MILLI = 1_000_000;
  static final long DOWN = 80 * MILLI;
  private static final long REST = 150 * MILLI;

  /** When a contact that has just moved goes back, returns, goes back and returns for good. */
  private static final long[] BOUNCES = {MILLI / 2, 3 * MILLI / 2, 3 * MILLI, 5 * MILLI};

  private static final long GLANCE = 10 * MILLI;
  private static final long LONGEST_WATCH = 1000 * MILLI;
  private static final int MAX_WAITING = 4096;
  private static final int MAX_MISSED = 100;

  /** Does something to the keys at a clock reading, and then has the chip scan them. */
  interface Schedule {
    void at(long time, Consumer<Keys> action);
  }

  private record Turn(Press press, boolean brief, long nanos) {}

  private final Log log;
  private final Schedule schedule;
  private final Deque<Turn> waiting = new ArrayDeque<>();

  /** Keys that the chip has reported, and has not yet been able to see up. */
  private final Set<Press> reported = new HashSet<>();

  private final Map<Press, Long> restUntil = new HashMap<>();
  private final Deque<String> missed = new ArrayDeque<>();
  private @Nullable Press current;
  private int reports;
  private long wakeAt;

  /** Counts the presses that have ended, so that their remaining bounces are dropped. */
  private long ended;

  Finger(Log log, Schedule schedule) {
    this.log = log;
    this.schedule = schedule;
  }

  /** Forgets every press, for a power cut, which also cancels what was scheduled. */
  void forget() {
    waiting.clear();
    reported.clear();
    current = null;
    wakeAt = 0;
  }

  void press(Keys keys, Press press, long nanos) {
    if (waiting.size() == MAX_WAITING) {
      log.violate(Rule.KEYS, "a key is lost: " + MAX_WAITING + " wait for an acknowledgement");
      return;
    }
    lift(keys);
    waiting.addLast(new Turn(press, keys.isLocked(), nanos));
  }

  /** Returns whether no press is under way or waiting. */
  boolean isIdle() {
    return current == null && waiting.isEmpty();
  }

  /** Records a press that was not seen. One while scanning is off may well be meant. */
  void missed(String reason, boolean warn) {
    String text = "key not seen: " + reason;
    if (missed.size() == MAX_MISSED) {
      missed.removeFirst();
    }
    missed.addLast(text);
    log.decoded(text);
    if (warn) {
      LOG.warn("FakeCy327: {}", text);
    }
  }

  List<String> missed() {
    return List.copyOf(missed);
  }

  void clearMissed() {
    missed.clear();
  }

  /** Pulls a pin low or lets it go. It bounces if it is being scanned as a key. */
  void hold(Keys keys, int pin, boolean down, long now) {
    boolean moves = keys.isPulledLow(pin) != down;
    keys.pull(pin, down);
    for (int i = 0; moves && keys.scansKeyPins() && i < BOUNCES.length; i++) {
      boolean low = down == (i % 2 == 1);
      schedule.at(now + BOUNCES[i], later -> later.pull(pin, low));
    }
  }

  /** Notes that the chip has reported a key, whoever pressed it. */
  void reported(Press press) {
    reports++;
    if (press.kind() != Kind.ASCII) {
      reported.add(press);
    }
  }

  /** Notes that scanning has begun: until now the chip could not see that any key was up. */
  void scanStarted() {
    reported.addAll(restUntil.keySet());
  }

  /** Starts the next press if the chip, which has just scanned, is ready for it. */
  void scanned(Keys keys, long now) {
    while (current == null && keys.isReady()) {
      reported.forEach(press -> restUntil.put(press, now + REST));
      reported.clear();
      Turn turn = waiting.peekFirst();
      if (turn == null || mustRest(turn.press(), now)) {
        return;
      }
      waiting.removeFirst();
      if (keys.sees(turn.press())) {
        start(keys, turn, now);
      } else {
        keys.missed(turn.press());
      }
    }
  }

  private boolean mustRest(Press press, long now) {
    long until = restUntil.getOrDefault(press, now);
    if (until > now && until != wakeAt) {
      wakeAt = until;
      schedule.at(until, keys -> {});
    }
    return until > now;
  }

  private void start(Keys keys, Turn turn, long now) {
    Press press = turn.press();
    current = press;
    reports = 0;
    keys.touch(press);
    keys.sense(now);
    if (turn.brief() || !waiting.isEmpty()) {
      lift(keys);
      keys.sense(now);
      return;
    }
    for (int i = 0; press.kind() != Kind.ASCII && i < BOUNCES.length; i++) {
      boolean back = i % 2 == 0;
      unlessEnded(now + BOUNCES[i], later -> later.touch(back ? null : press));
      unlessEnded(now + turn.nanos() + BOUNCES[i], later -> later.touch(back ? press : null));
    }
    unlessEnded(now + turn.nanos(), later -> later.touch(null));
    long end = now + turn.nanos() + BOUNCES[BOUNCES.length - 1];
    unlessEnded(
        end,
        later -> {
          lift(later);
          watch(later, end, end + LONGEST_WATCH);
        });
  }

  private void unlessEnded(long time, Consumer<Keys> action) {
    long press = ended;
    schedule.at(
        time,
        keys -> {
          if (press == ended) {
            action.accept(keys);
          }
        });
  }

  private void lift(Keys keys) {
    keys.touch(null);
    current = null;
    ended++;
  }

  /** Keeps time passing while a host that has acknowledged the press has yet to do so again. */
  private void watch(Keys keys, long now, long limit) {
    if (reports > 1 && keys.isLocked() && now < limit) {
      unlessEnded(now + GLANCE, later -> watch(later, now + GLANCE, limit));
    }
  }
}
