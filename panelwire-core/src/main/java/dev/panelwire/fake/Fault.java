package dev.panelwire.fake;

import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * Something that goes wrong with a real cable or device. Give it to {@link FakeDevice#inject}. The
 * same faults at the same times always have the same effects.
 */
public sealed interface Fault {
  /** Which wire a fault is on. */
  enum Direction {
    /** From the host. */
    TO_DEVICE,
    /** From the device. */
    TO_HOST
  }

  /** The next bytes are lost. */
  record Drop(Direction direction, int bytes) implements Fault {
    /** Checks the arguments. */
    public Drop {
      Objects.requireNonNull(direction, "direction");
      Checks.range("bytes", bytes, 1, Integer.MAX_VALUE);
    }
  }

  /** The next bytes each arrive with one bit wrong, which the seed chooses. */
  record Corrupt(Direction direction, int bytes, long seed) implements Fault {
    /** Checks the arguments. */
    public Corrupt {
      Objects.requireNonNull(direction, "direction");
      Checks.range("bytes", bytes, 1, Integer.MAX_VALUE);
    }
  }

  /** The next byte is late, and those behind it follow without their pauses, as over a network. */
  record Delay(Direction direction, Duration time) implements Fault {
    /** Checks the arguments. */
    public Delay {
      Objects.requireNonNull(direction, "direction");
      Checks.positive("time", time);
    }
  }

  /** Some bytes pass, and the rest come after a gap: a message arrives in two parts. */
  record Split(Direction direction, int afterBytes, Duration gap) implements Fault {
    /** Checks the arguments. */
    public Split {
      Objects.requireNonNull(direction, "direction");
      Checks.range("afterBytes", afterBytes, 1, Integer.MAX_VALUE);
      Checks.positive("gap", gap);
    }
  }

  /**
   * The port takes nothing for a time. A write gives up after three seconds, as a real one does.
   */
  record Stall(Duration time) implements Fault {
    /** Checks the argument. */
    public Stall {
      Checks.positive("time", time);
    }
  }

  /** The port takes only so many more bytes; that write then fails, saying how many were left. */
  record ShortWrite(int acceptedBytes) implements Fault {
    /** Checks the argument. */
    public ShortWrite {
      Checks.range("acceptedBytes", acceptedBytes, 0, Integer.MAX_VALUE);
    }
  }

  /** The adapter is pulled out. The link is lost, and cannot reconnect before a {@link Replug}. */
  record Unplug() implements Fault {}

  /** The adapter is put back. */
  record Replug() implements Fault {}

  /** The device is switched off and on, while the link stays up. */
  record PowerCycle() implements Fault {}

  /** For a time the two ends disagree on the rate, so that every byte is garbage. */
  record WrongBaud(Duration time) implements Fault {
    /** Checks the argument. */
    public WrongBaud {
      Checks.positive("time", time);
    }
  }

  /** Returns any kind but {@link Replug}, of up to 8 bytes or 5 s. You must replug an unplug. */
  static Fault random(RandomGenerator random) {
    Direction direction = random.nextBoolean() ? Direction.TO_DEVICE : Direction.TO_HOST;
    int bytes = random.nextInt(1, 9);
    Duration time = Duration.ofMillis(random.nextInt(1, 5001));
    return switch (random.nextInt(9)) {
      case 0 -> new Drop(direction, bytes);
      case 1 -> new Corrupt(direction, bytes, random.nextLong());
      case 2 -> new Delay(direction, time);
      case 3 -> new Split(direction, bytes, time);
      case 4 -> new Stall(time);
      case 5 -> new ShortWrite(bytes - 1);
      case 6 -> new Unplug();
      case 7 -> new PowerCycle();
      default -> new WrongBaud(time);
    };
  }
}
