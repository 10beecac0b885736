package dev.panelwire.cli;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;

/**
 * Sends a device's replies on a thread of its own, so that a host that does not read stops nothing.
 * As on a serial line, what it leaves unread for too long is lost.
 */
final class ReplyQueue implements Consumer<byte[]> {
  private static final int MAX_WAITING = 1 << 20;
  private static final long DRAIN_MILLIS = 1000;

  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
  private boolean ended;
  private boolean sending;

  @Override
  public synchronized void accept(byte[] bytes) {
    if (waiting.size() < MAX_WAITING) {
      waiting.writeBytes(bytes);
      notifyAll();
    }
  }

  /** Sends until {@link #end}. The sender deals with its own failures. */
  void sendWith(Consumer<byte[]> sender) throws InterruptedException {
    for (byte[] bytes = take(); bytes.length > 0; bytes = take()) {
      sender.accept(bytes);
    }
  }

  private synchronized byte[] take() throws InterruptedException {
    sending = false;
    notifyAll();
    while (waiting.size() == 0 && !ended) {
      wait();
    }
    byte[] bytes = waiting.toByteArray();
    waiting.reset();
    sending = bytes.length > 0;
    return bytes;
  }

  /** Gives what is waiting a second to leave, and lets the thread end. */
  synchronized void end() throws InterruptedException {
    ended = true;
    notifyAll();
    long deadline = System.nanoTime() + DRAIN_MILLIS * 1_000_000;
    while ((sending || waiting.size() > 0) && deadline - System.nanoTime() > 0) {
      wait(DRAIN_MILLIS / 10);
    }
  }
}
