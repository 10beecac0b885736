package dev.panelwire.rio.lcd.internal.wire;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.driver.Connection;
import dev.panelwire.rio.lock.PinsLock;
import dev.panelwire.rio.pins.Pins;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.FunctionSet;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;
import java.time.Duration;
import java.util.stream.IntStream;

/**
 * The controller's own bus, on pins.
 *
 * <p>RS and R/W change only while E is low, and in a step of their own. Data goes out with E's
 * rise, since it is taken at the fall: a transfer is two writes. The data pins are released before
 * R/W rises, and driven only after it has fallen.
 */
public final class PinBridge implements Bridge, Bridge.Reader {
  /** Covers set-up, pulse width and hold, and in pairs the 1 µs enable cycle. */
  private static final Duration EDGE = Duration.ofNanos(500);

  private static final Duration POWER_ON = Duration.ofMillis(50);

  /** The first reset may complete a half-sent home, on a slow clone. */
  private static final Duration FIRST_RESET = Duration.ofMillis(5);

  private static final Duration LATER_RESET = Duration.ofNanos(150_000);

  /** Also more than the address counter lags behind the busy flag. */
  private static final Duration POLL = Duration.ofNanos(10_000);

  private static final Duration BUSY_LIMIT = Duration.ofMillis(100);
  private static final int BUSY = 0x80;

  private final Connection connection;
  private final Pins pins;
  private final PinWiring wiring;
  private final Delays delays;
  private final boolean busyFlag;
  private final int[] data;

  /** For each controller, the data pins and then its E. */
  private final int[][] strobed;

  private boolean dataRegister;
  private boolean reading;

  /** Creates one, or throws {@link IllegalArgumentException} if a pin is missing. */
  public PinBridge(
      Connection connection, Pins pins, PinWiring wiring, Delays delays, boolean busyFlag) {
    this.connection = connection;
    this.pins = pins;
    this.wiring = wiring;
    this.delays = delays;
    this.busyFlag = busyFlag;
    data = wiring.data().stream().mapToInt(Integer::intValue).toArray();
    strobed =
        wiring.enables().stream()
            .map(e -> IntStream.concat(IntStream.of(data), IntStream.of(e)).toArray())
            .toArray(int[][]::new);
    PinsLock.of(pins).run(this::checkWiring);
  }

  private void checkWiring() {
    for (int pin : wiring.pins()) {
      boolean input = wiring.readWrite().isPresent() && wiring.data().contains(pin);
      if (!pins.supports(pin, Pins.Mode.OUTPUT)
          || (input && !pins.supports(pin, Pins.Mode.INPUT))) {
        throw new IllegalArgumentException(
            "%s has no pin %d that the LCD can use (%s)".formatted(pins, pin, wiring));
      }
    }
  }

  @Override
  public int bits() {
    return data.length;
  }

  /** An instruction is half as much again as data, for the changes of RS. */
  @Override
  public int instructionCost() {
    return 3;
  }

  @Override
  public int dataCost() {
    return 2;
  }

  @Override
  public void reset() {
    checkWiring(); // Pins that were down at the opening could not tell.
    pins.pause(POWER_ON);
    resynchronise();
  }

  @Override
  public boolean isDown() {
    return pins.isDown();
  }

  @Override
  public void watch(Runnable action) {
    pins.watch(action);
  }

  @Override
  public void resynchronise() {
    pins.batch(
        () -> {
          wiring.enables().forEach(pin -> pins.output(pin, false));
          pins.pause(EDGE);
          wiring.readWrite().ifPresent(pin -> pins.output(pin, false));
          pins.output(wiring.registerSelect(), false);
          wiring.data().forEach(pin -> pins.output(pin, false));
        });
    dataRegister = false;
    reading = false;
    pins.pause(FIRST_RESET); // An E that was left high has just started an instruction.
    resetStep(0x30, FIRST_RESET);
    resetStep(0x30, LATER_RESET);
    resetStep(0x30, LATER_RESET);
    if (bits() == 4) {
      resetStep(0x20, LATER_RESET);
    }
  }

  private void resetStep(int code, Duration wait) {
    for (int[] lines : strobed) {
      pins.batch(() -> strobe(lines, code >> (8 - bits())));
    }
    pins.pause(wait);
  }

  @Override
  public void write(int controller, LcdInstruction instruction) {
    pins.batch(
        () -> {
          select(instruction instanceof WriteData, false);
          for (int low = 8 - bits(); low >= 0; low -= bits()) {
            strobe(strobed[controller], instruction.code() >> low);
          }
        });
    if (instruction instanceof FunctionSet) {
      pins.pause(LATER_RESET); // The busy flag is not promised yet, and the chip may be slow.
    } else {
      awaitDone(controller, instruction);
    }
  }

  private void awaitDone(int controller, LcdInstruction instruction) {
    if (busyFlag) {
      awaitReady(controller);
    } else {
      pins.pause(Duration.ofNanos(delays.nanos(instruction)));
    }
  }

  private void strobe(int[] lines, int value) {
    int enable = 1 << bits();
    pins.writeAll(lines, enable | (value & (enable - 1)));
    pins.pause(EDGE);
    pins.write(lines[bits()], false);
    pins.pause(EDGE);
  }

  private void select(boolean register, boolean read) {
    if (register == dataRegister && read == reading) {
      return;
    }
    if (read && !reading) {
      for (int pin : data) {
        // With pull-ups, a missing module reads as busy and is reported.
        boolean pullUp = pins.supports(pin, Pins.Mode.INPUT_PULL_UP);
        pins.mode(pin, pullUp ? Pins.Mode.INPUT_PULL_UP : Pins.Mode.INPUT);
      }
    }
    if (read != reading) {
      pins.write(wiring.readWrite().orElseThrow(), read);
    }
    if (reading && !read) {
      wiring.data().forEach(pin -> pins.output(pin, false));
    }
    if (register != dataRegister) {
      pins.write(wiring.registerSelect(), register);
    }
    dataRegister = register;
    reading = read;
    pins.pause(EDGE);
  }

  private void awaitReady(int controller) {
    long deadline = connection.clock().nanoTime() + BUSY_LIMIT.toNanos();
    boolean busy = true;
    while (busy) {
      boolean late = connection.clock().nanoTime() > deadline;
      busy = (status(controller) & BUSY) != 0;
      if (busy && late) {
        throw new DeviceTimeoutException(
            "%s stayed busy for %d ms; check its power and wiring (%s)"
                .formatted(connection, BUSY_LIMIT.toMillis(), wiring));
      }
      pins.pause(POLL);
    }
  }

  @Override
  public Reader reader() {
    if (wiring.readWrite().isEmpty()) {
      throw new IllegalStateException(connection + " cannot read: see LcdPins.withReadWrite");
    }
    return this;
  }

  @Override
  public int status(int controller) {
    return read(controller, false);
  }

  @Override
  public int data(int controller) {
    int value = read(controller, true);
    awaitDone(controller, new WriteData(value)); // A read takes as long as a write.
    return value;
  }

  private int read(int controller, boolean register) {
    int enable = wiring.enables().get(controller);
    int[] value = {0};
    pins.batch(
        () -> {
          select(register, true);
          for (int got = 0; got < 8; got += bits()) {
            pins.write(enable, true);
            pins.pause(EDGE);
            value[0] = value[0] << bits() | pins.readAll(data);
            pins.write(enable, false);
            pins.pause(EDGE);
          }
        });
    return value[0];
  }
}
