package dev.panelwire.fake;

import dev.panelwire.fake.Fault.Direction;
import dev.panelwire.internal.check.Checks;
import org.jspecify.annotations.Nullable;

/** The adapter and two wires between a host and a fake, and what is wrong with them. */
final class Cable {
  static final int NO_LIMIT = -1;

  final Wire toDevice;
  final Wire toHost;
  @Nullable VirtualLink link;
  volatile boolean unplugged;
  volatile long stalledUntil;

  /** How many more bytes the port takes before a write fails. */
  volatile int accepts = NO_LIMIT;

  Cable(FakeDevice device) {
    toDevice = new Wire(device::deliver);
    toHost =
        new Wire(
            value -> {
              if (link != null) {
                link.deliver(value);
              }
            });
  }

  /** Takes any fault but a power cycle. Call it under the lock. */
  void inject(Fault fault, long now) {
    if (fault instanceof Fault.Drop f) {
      wire(f.direction()).drop(f.bytes());
    } else if (fault instanceof Fault.Corrupt f) {
      wire(f.direction()).corrupt(f.bytes(), f.seed());
    } else if (fault instanceof Fault.Delay f) {
      wire(f.direction()).pauseAfter(0, f.time());
    } else if (fault instanceof Fault.Split f) {
      wire(f.direction()).pauseAfter(f.afterBytes(), f.gap());
    } else if (fault instanceof Fault.Stall f) {
      stalledUntil = now + Checks.nanos(f.time());
    } else if (fault instanceof Fault.ShortWrite f) {
      accepts = f.acceptedBytes();
    } else if (fault instanceof Fault.WrongBaud f) {
      toDevice.garbleUntil(now + Checks.nanos(f.time()));
      toHost.garbleUntil(now + Checks.nanos(f.time()));
    } else {
      unplugged = fault instanceof Fault.Unplug;
      if (unplugged && link != null) {
        link.lose();
      }
    }
  }

  void mend() {
    toDevice.mend();
    toHost.mend();
    unplugged = false;
    stalledUntil = 0;
    accepts = NO_LIMIT;
  }

  private Wire wire(Direction direction) {
    return direction == Direction.TO_DEVICE ? toDevice : toHost;
  }
}
