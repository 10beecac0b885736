package dev.panelwire.rio.lcd;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.rio.lock.PinsLock;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A fake's direct pins, which are down while its cable is out, even between two nibbles. */
final class CabledPins implements Pins, DevicePart {
  private final Connection cable;
  private final Pins pins;
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private final CallLock lock;

  private CabledPins(Connection cable, Pins pins) {
    this.cable = cable;
    this.pins = pins;
    this.lock = PinsLock.of(this);
  }

  static CabledPins open(Link link, Recovery recovery, Pins pins) {
    return Connection.builder(CabledPins.class, LineSettings.of(57_600))
        .recovery(recovery)
        .open(link, cable -> new CabledPins(cable, pins));
  }

  private Pins up() {
    cable.requireUp();
    return pins;
  }

  @Override
  public void mode(int pin, Mode mode) {
    up().mode(pin, mode);
  }

  @Override
  public void write(int pin, boolean high) {
    up().write(pin, high);
  }

  @Override
  public void output(int pin, boolean high) {
    up().output(pin, high);
  }

  @Override
  public boolean read(int pin) {
    return up().read(pin);
  }

  @Override
  public void pause(Duration time) {
    up().pause(time);
  }

  @Override
  public void batch(Runnable calls) {
    lock.run(calls);
  }

  @Override
  public Clock clock() {
    return pins.clock();
  }

  @Override
  public boolean isDown() {
    return cable.isDown();
  }

  @Override
  public void watch(Runnable action) {
    watchers.add(action);
  }

  @Override
  public void close() {
    cable.close();
  }

  @Override
  public void start() {}

  @Override
  public void resynchronise(Cause cause) {}

  @Override
  public void update() {}

  @Override
  public void recovered() {
    watchers.forEach(watcher -> cable.listeners().schedule(Duration.ZERO, watcher));
  }
}
