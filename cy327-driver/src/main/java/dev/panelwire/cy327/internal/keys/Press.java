package dev.panelwire.cy327.internal.keys;

/** One key message. Compared by identity: the same key pressed again is another press. */
final class Press {
  private final KeyProtocol protocol;
  private final long reportedAt;
  private volatile int key;

  Press(KeyProtocol protocol, int key, long reportedAt) {
    this.protocol = protocol;
    this.key = key;
    this.reportedAt = reportedAt;
  }

  KeyProtocol protocol() {
    return protocol;
  }

  long reportedAt() {
    return reportedAt;
  }

  int key() {
    return key;
  }

  /** Corrects the key to what the chip's key image shows. */
  void correct(int seen) {
    key = seen;
  }
}
