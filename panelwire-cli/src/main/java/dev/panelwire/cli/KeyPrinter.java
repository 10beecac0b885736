package dev.panelwire.cli;

import dev.panelwire.keys.KeyEvent;
import dev.panelwire.keys.KeySource;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Prints each press on a line, at once, until enough have come or nobody reads them. */
final class KeyPrinter {
  private final KeySource source;
  private final KeyMode mode;
  private final @Nullable Long count;
  private final PrintWriter out;
  private long printed;
  private volatile boolean done;

  /** Without a count it goes on for as long as its output is read. */
  KeyPrinter(KeySource source, KeyMode mode, @Nullable Long count, PrintWriter out) {
    this.source = source;
    this.mode = mode;
    this.count = count;
    this.out = out;
  }

  KeySource source() {
    return source;
  }

  synchronized void print(KeyEvent event) {
    if (event.type() == KeyEvent.Type.PRESS && !done) {
      out.println(mode.nameOf(event.key()));
      printed++;
      boolean readerLeft = out.checkError(); // It flushes first.
      done = readerLeft || (count != null && printed == count);
    }
  }

  boolean hasCount() {
    return count != null;
  }

  boolean isDone() {
    return done;
  }
}
