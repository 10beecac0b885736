package dev.panelwire.fake;

import dev.panelwire.FlowControl;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BooleanSupplier;

/** Bytes that go to a fake one after another while the host does other things. Hold the lock. */
final class TransmitQueue {
  private final FakeDevice device;
  private final BooleanSupplier connected;
  private final Queue<Byte> waiting = new ArrayDeque<>();

  TransmitQueue(FakeDevice device, BooleanSupplier connected) {
    this.device = device;
    this.connected = connected;
  }

  void add(byte[] bytes) {
    for (byte value : bytes) {
      waiting.add(value);
      if (waiting.size() == 1) {
        startNext();
      }
    }
  }

  int size() {
    return waiting.size();
  }

  private void startNext() {
    VirtualClock clock = device.clock();
    long start = clock.nanoTime();
    if (device.line().flowControl() == FlowControl.CTS) {
      start = Math.max(start, device.clearToSendAt());
    }
    long byteNanos = device.line().byteTime().toNanos();
    clock.at(start + byteNanos, true, () -> arrive(byteNanos));
  }

  private void arrive(long byteNanos) {
    if (!connected.getAsBoolean()) {
      waiting.clear();
      return;
    }
    device.cable.toDevice.carry(waiting.remove() & 0xFF, device.clock(), byteNanos);
    if (!waiting.isEmpty()) {
      startNext();
    }
  }
}
