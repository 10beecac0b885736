package dev.panelwire.serial;

import dev.panelwire.LineSettings;

/** Passes every call on to another port; a subclass changes some. */
abstract class ForwardingPort implements Port {
  private final Port port;

  ForwardingPort(Port port) {
    this.port = port;
  }

  @Override
  public int write(byte[] bytes, int offset, int length) {
    return port.write(bytes, offset, length);
  }

  @Override
  public int read(byte[] buffer) {
    return port.read(buffer);
  }

  @Override
  public int queued() {
    return port.queued();
  }

  @Override
  public boolean configure(LineSettings settings) {
    return port.configure(settings);
  }

  @Override
  public boolean finish() {
    return port.finish();
  }

  @Override
  public Advice advice() {
    return port.advice();
  }

  @Override
  public void close() {
    port.close();
  }
}
