package dev.panelwire.rio.fake;

import dev.panelwire.Clock;
import dev.panelwire.LinkException;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.fake.Header.Drive;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.function.Supplier;

/** A computer's own pins, wired straight to the board. Each call is one instant, 1 µs on. */
final class DirectPins implements Pins {
  private static final Duration CALL = Duration.ofNanos(Bench.MICROSECOND);

  private final Bench bench;
  private final Board board;
  private final Supplier<Clock> clock;
  private final boolean[] written = new boolean[Header.PINS];
  private volatile boolean closed;

  DirectPins(Bench bench, Board board, Supplier<Clock> clock) {
    this.bench = bench;
    this.board = board;
    this.clock = clock;
    for (int pin = 0; pin < Header.PINS; pin++) {
      written[pin] = board.header.drive(pin) == Drive.HIGH;
    }
  }

  @Override
  public void mode(int pin, Mode mode) {
    check(pin);
    change(
        () ->
            board.header.set(
                pin,
                switch (mode) {
                  case OUTPUT -> Drive.output(written[pin]);
                  case INPUT_PULL_UP -> Drive.PULLED_UP;
                  case INPUT, ANALOG -> Drive.FLOATING;
                }));
  }

  @Override
  public void output(int pin, boolean high) {
    check(pin);
    change(
        () -> {
          written[pin] = high;
          board.header.set(pin, Drive.output(high));
        });
  }

  @Override
  public void write(int pin, boolean high) {
    writeAll(new int[] {pin}, high ? 1 : 0);
  }

  @Override
  public void writeAll(int[] pins, int levels) {
    check(pins);
    change(
        () -> {
          for (int i = 0; i < pins.length; i++) {
            int pin = pins[i];
            written[pin] = (levels >> i & 1) != 0;
            Drive drive = board.header.drive(pin);
            if (drive == Drive.LOW || drive == Drive.HIGH) {
              board.header.set(pin, Drive.output(written[pin]));
            }
          }
        });
  }

  @Override
  public boolean read(int pin) {
    return readAll(new int[] {pin}) != 0;
  }

  @Override
  public int readAll(int[] pins) {
    check(pins);
    return call(
        () -> {
          int levels = 0;
          for (int i = 0; i < pins.length; i++) {
            levels |= board.isHigh(pins[i]) ? 1 << i : 0;
          }
          return levels;
        });
  }

  @Override
  public double readAnalog(int pin) {
    check(pin);
    return call(() -> board.voltage(pin));
  }

  @Override
  public boolean supports(int pin, Mode mode) {
    return pin >= 0 && pin < Header.PINS;
  }

  @Override
  public int changesPerSecond() {
    return 40_000;
  }

  @Override
  public Clock clock() {
    return clock.get();
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public String toString() {
    return "FakeRioMp";
  }

  private static void check(int... pins) {
    Checks.range("number of pins", pins.length, 0, Integer.SIZE);
    for (int pin : pins) {
      Checks.range("pin", pin, 0, Header.PINS - 1);
    }
  }

  private void change(Runnable action) {
    call(
        () -> {
          action.run();
          board.changed();
          return board;
        });
  }

  private <T> T call(Supplier<T> action) {
    if (closed) {
      throw new LinkException(
          LinkException.Reason.CLOSED, this + ": these pins are closed; ask the fake for new ones");
    }
    clock().sleep(CALL);
    return bench.locked(action);
  }
}
