package dev.panelwire.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers why a write failed, which a {@link java.io.PrintWriter} keeps to itself. */
final class StandardOutput extends OutputStream {
  private final OutputStream out;
  private volatile @Nullable String failure;

  /** Wraps a stream that has no buffer. */
  StandardOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    try {
      out.write(bytes, from, length);
    } catch (IOException e) {
      failure = String.valueOf(e.getMessage());
    }
  }

  /** Throws once output has been lost, so that {@link java.io.PrintWriter#checkError} tells. */
  @Override
  public void flush() throws IOException {
    if (failure != null) {
      throw new IOException(failure);
    }
  }

  /**
   * Returns why output was lost, unless its reader had merely left, as {@code head} does. Java
   * tells that only in words.
   */
  Optional<String> failure() {
    return Optional.ofNullable(failure)
        .filter(reason -> !reason.toLowerCase(Locale.ROOT).contains("pipe"));
  }
}
