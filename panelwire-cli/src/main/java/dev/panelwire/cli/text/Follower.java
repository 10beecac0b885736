package dev.panelwire.cli.text;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The last lines of a stream, as a screen. A thread reads at the writer's speed and keeps one
 * screenful, so a slow display neither holds up the writer nor falls behind it.
 */
public final class Follower {
  private final int rows;
  private final Deque<String> lines = new ArrayDeque<>();
  private boolean separated;
  private boolean changed;
  private boolean ended;
  private @Nullable String failure;

  private Follower(int rows) {
    this.rows = rows;
  }

  /** Starts reading. The source names the stream in errors. */
  public static Follower start(InputStream in, String source, int rows) {
    Follower follower = new Follower(rows);
    Thread thread = new Thread(() -> follower.read(in, source), "panelwire-input");
    thread.setDaemon(true);
    thread.start();
    return follower;
  }

  /**
   * Waits for a change and returns the newest screen, or null once the stream has ended.
   *
   * @throws IllegalArgumentException if reading failed, once all before the failure was returned
   */
  public synchronized @Nullable String next() throws InterruptedException {
    while (!changed && !ended) {
      wait();
    }
    if (changed) {
      changed = false;
      return String.join("\n", lines);
    }
    if (failure != null) {
      throw new IllegalArgumentException(failure);
    }
    return null;
  }

  /** Waits at most so long, and returns whether {@link #next} would return at once. */
  public synchronized boolean await(Duration time) throws InterruptedException {
    long deadline = System.nanoTime() + time.toNanos();
    while (!changed && !ended && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return changed || ended;
  }

  /** Returns whether the stream has ended well, and its last screen has been taken. */
  public synchronized boolean isOver() {
    return ended && !changed && failure == null;
  }

  private void read(InputStream in, String source) {
    String problem = "cannot read " + source;
    try {
      LineReader reader = new LineReader(in, source);
      for (String line = reader.next(); line != null; line = reader.next()) {
        add(line);
      }
      problem = null;
    } catch (IOException e) {
      problem += ": " + e.getMessage();
    } catch (IllegalArgumentException e) {
      problem = e.getMessage();
    } finally {
      end(problem);
    }
  }

  /** A separator leaves the old screen up until the first line of the next one. */
  private synchronized void add(String line) {
    if (separated) {
      lines.clear();
      changed = true;
    }
    separated = UserText.isSeparator(line);
    if (!separated) {
      if (lines.size() == rows) {
        lines.removeFirst();
      }
      lines.addLast(line);
      changed = true;
    }
    notifyAll();
  }

  private synchronized void end(@Nullable String problem) {
    failure = problem;
    ended = true;
    notifyAll();
  }
}
