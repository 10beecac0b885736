package dev.panelwire.rio;

import dev.panelwire.Clock;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.lock.SharesCallLock;
import dev.panelwire.rio.lock.PinsLock;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;

/** The LCD's view of the board's pins: each call takes the lock, and closing does nothing. */
final class SharedPins implements Pins, SharesCallLock {
  private final Bus bus;
  private final Pins shared;

  SharedPins(Bus bus) {
    this.bus = bus;
    this.shared = bus.pins;
  }

  @Override
  public void mode(int pin, Mode mode) {
    bus.lockedRun(() -> shared.mode(pin, mode));
  }

  @Override
  public void write(int pin, boolean high) {
    bus.lockedRun(() -> shared.write(pin, high));
  }

  @Override
  public boolean read(int pin) {
    return bus.locked(() -> shared.read(pin));
  }

  @Override
  public void output(int pin, boolean high) {
    bus.lockedRun(() -> shared.output(pin, high));
  }

  @Override
  public void writeAll(int[] pins, int levels) {
    bus.lockedRun(() -> shared.writeAll(pins, levels));
  }

  @Override
  public int readAll(int[] pins) {
    return bus.locked(() -> shared.readAll(pins));
  }

  @Override
  public boolean supports(int pin, Mode mode) {
    return bus.locked(() -> shared.supports(pin, mode));
  }

  @Override
  public void pause(Duration time) {
    bus.lockedRun(() -> shared.pause(time));
  }

  @Override
  public void batch(Runnable calls) {
    bus.lockedRun(() -> shared.batch(calls));
  }

  @Override
  public int changesPerSecond() {
    return bus.locked(shared::changesPerSecond);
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
    return bus.clock;
  }

  @Override
  public CallLock callLock() {
    return PinsLock.of(shared);
  }

  @Override
  public String toString() {
    return shared.toString();
  }
}
