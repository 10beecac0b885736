package dev.panelwire.rio.internal.wire;

import dev.panelwire.Clock;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.lock.SharesCallLock;
import dev.panelwire.rio.lock.PinsLock;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;

/** The board's pins as its LCD gets them: with the same lock, and closing does nothing. */
public record SharedPins(Pins shared) implements Pins, SharesCallLock {
  @Override
  public CallLock callLock() {
    return PinsLock.of(shared);
  }

  @Override
  public void mode(int pin, Pins.Mode mode) {
    shared.mode(pin, mode);
  }

  @Override
  public void write(int pin, boolean high) {
    shared.write(pin, high);
  }

  @Override
  public boolean read(int pin) {
    return shared.read(pin);
  }

  @Override
  public void output(int pin, boolean high) {
    shared.output(pin, high);
  }

  @Override
  public void writeAll(int[] pins, int levels) {
    shared.writeAll(pins, levels);
  }

  @Override
  public int readAll(int[] pins) {
    return shared.readAll(pins);
  }

  @Override
  public boolean supports(int pin, Pins.Mode mode) {
    return shared.supports(pin, mode);
  }

  @Override
  public void pause(Duration time) {
    shared.pause(time);
  }

  @Override
  public void batch(Runnable calls) {
    shared.batch(calls);
  }

  @Override
  public int changesPerSecond() {
    return shared.changesPerSecond();
  }

  @Override
  public long losses() {
    return shared.losses();
  }

  @Override
  public boolean isDown() {
    return shared.isDown();
  }

  @Override
  public void watch(Runnable action) {
    shared.watch(action);
  }

  @Override
  public Clock clock() {
    return shared.clock();
  }

  @Override
  public String toString() {
    return shared.toString();
  }
}
