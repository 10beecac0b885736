package dev.panelwire.benchmarks;

import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.testing.Host;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * The time from a finger going down to the first dot of the answer, while live values fill the
 * wire. A dot counts only in a cell that live values alone were never seen to change.
 */
final class AnswerTime {
  private static final int COLUMNS = 40;
  private static final int CELL_WIDTH = 6;
  private static final int CELL_HEIGHT = 8;
  private static final double BYTES_A_SECOND = 240;
  private static final Duration WATCH = Duration.ofSeconds(8);
  private static final Duration ANSWER = Duration.ofSeconds(2);
  private static final long NEVER = Long.MAX_VALUE;

  /** A key, and how to get to where it is pressed: first from the home page, and then again. */
  record Case(String name, Consumer<TerminalRig> first, char key, Consumer<TerminalRig> again) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** {@code busy} is the share of the time that live values alone kept the wire carrying bytes. */
  record Result(double meanSeconds, double worstSeconds, double busy) {}

  private final TerminalRig rig;
  private final FakeCy327 fake;
  private final BitSet liveCells = new BitSet();
  private List<String> before = List.of();
  private boolean learning;
  private long pressedAt = NEVER;
  private long answeredAt = NEVER;

  private AnswerTime(TerminalRig rig) {
    this.rig = rig;
    this.fake = rig.fake;
    fake.onTrace(command -> look());
  }

  /** Presses a key at so many random moments. */
  static Result of(Case key, Host host, int presses, long seed) {
    try (TerminalRig rig = new TerminalRig(host, seed)) {
      return new AnswerTime(rig).measure(key, presses, new Random(seed));
    }
  }

  private Result measure(Case key, int presses, Random moments) {
    rig.saturate();
    key.first().accept(rig);
    fake.advance(ANSWER);
    double busy = watchLiveValues();
    long sum = 0;
    long worst = 0;
    for (int i = 0; i < presses; i++) {
      long time = press(key.key(), Duration.ofMillis(moments.nextInt(1500)));
      sum += time;
      worst = Math.max(worst, time);
      key.again().accept(rig);
    }
    return new Result(sum / 1e9 / presses, worst / 1e9, busy);
  }

  private double watchLiveValues() {
    long bytes = fake.receivedCount();
    long start = fake.clock().nanoTime();
    before = fake.pixels();
    learning = true;
    fake.advance(WATCH);
    learning = false;
    double seconds = (fake.clock().nanoTime() - start) / 1e9;
    return (fake.receivedCount() - bytes) / BYTES_A_SECOND / seconds;
  }

  private long press(char key, Duration delay) {
    before = fake.pixels();
    answeredAt = NEVER;
    pressedAt = fake.clock().nanoTime() + delay.toNanos();
    rig.pressAfter(delay, key);
    fake.advance(delay.plus(ANSWER));
    if (answeredAt == NEVER) {
      throw new IllegalStateException("key " + key + " got no answer: " + fake.rows());
    }
    long time = answeredAt - pressedAt;
    pressedAt = NEVER;
    return time;
  }

  private void look() {
    if (!learning && (pressedAt == NEVER || answeredAt != NEVER)) {
      return;
    }
    List<String> now = fake.pixels();
    BitSet changed = changedCells(before, now);
    before = now;
    if (learning || fake.clock().nanoTime() < pressedAt) {
      liveCells.or(changed);
    }
    changed.andNot(liveCells);
    if (!changed.isEmpty()) {
      answeredAt = fake.clock().nanoTime();
    }
  }

  private static BitSet changedCells(List<String> before, List<String> after) {
    BitSet cells = new BitSet();
    for (int y = 0; y < before.size(); y++) {
      String old = before.get(y);
      String row = after.get(y);
      for (int x = old.equals(row) ? row.length() : 0; x < row.length(); x++) {
        if (old.charAt(x) != row.charAt(x)) {
          cells.set(y / CELL_HEIGHT * COLUMNS + x / CELL_WIDTH);
        }
      }
    }
    return cells;
  }
}
