package dev.panelwire.fake;

import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.Random;
import java.util.function.IntConsumer;

/** One direction of a cable, with the faults that act on its bytes. Use it under the lock. */
final class Wire {
  /** As many bytes as a delay can hold back; more are lost. */
  private static final int MAX_HELD = 1 << 16;

  private final IntConsumer farEnd;
  private Random noise = new Random(0);
  private int toDrop;
  private int toCorrupt;
  private int beforeGap;
  private long gap;
  private long garbledUntil;
  private long freeAt;
  private int held;

  Wire(IntConsumer farEnd) {
    this.farEnd = farEnd;
  }

  void drop(int bytes) {
    toDrop = bytes;
  }

  void corrupt(int bytes, long seed) {
    toCorrupt = bytes;
    noise = new Random(seed);
  }

  void pauseAfter(int bytes, Duration time) {
    beforeGap = bytes;
    gap = Checks.nanos(time);
  }

  void garbleUntil(long time) {
    garbledUntil = time;
  }

  void mend() {
    toDrop = 0;
    toCorrupt = 0;
    gap = 0;
    garbledUntil = 0;
  }

  /** Takes a byte that would arrive now. */
  void carry(int sent, VirtualClock clock, long byteNanos) {
    long now = clock.nanoTime();
    if (toDrop > 0) {
      toDrop--;
      return;
    }
    int value = now < garbledUntil ? noise.nextInt(256) : sent ^ wrongBit();
    if (gap > 0 && beforeGap-- == 0) {
      freeAt = Math.max(freeAt, now) + gap;
      gap = 0;
    }
    if (held == 0 && freeAt <= now) {
      farEnd.accept(value);
    } else if (held < MAX_HELD) {
      held++;
      long arrival = Math.max(freeAt, now);
      freeAt = arrival + byteNanos;
      clock.at(
          arrival,
          true,
          () -> {
            held--;
            farEnd.accept(value);
          });
    }
  }

  private int wrongBit() {
    if (toCorrupt == 0) {
      return 0;
    }
    toCorrupt--;
    return 1 << noise.nextInt(Byte.SIZE);
  }
}
