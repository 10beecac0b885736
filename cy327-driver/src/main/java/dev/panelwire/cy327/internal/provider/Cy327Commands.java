package dev.panelwire.cy327.internal.provider;

import dev.panelwire.internal.probe.RawLink;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A CY327 in ASCII format and command mode. A query after each command waits until it is done. If
 * the buffer has no room for that query, a pause comes first.
 */
final class Cy327Commands {
  private static final Pattern REPLY = Pattern.compile("\\?(\\p{XDigit}{2})[hH]?\r");
  static final long SLOWEST_MILLIS = 10_000;

  /** Ctrl-C and a two-digit query. */
  private static final int QUERY_BYTES = 6;

  private final RawLink wire;
  private long pauseMillis;

  Cy327Commands(RawLink wire) {
    this.wire = wire;
  }

  /** Says what the buffer holds, and how long erasing the whole panel takes. */
  void paceFor(int bufferSize, long eraseNanos) {
    pauseMillis = bufferSize < QUERY_BYTES ? 100 + 2 * eraseNanos / 1_000_000 : 0;
  }

  /** Returns whether a query can wait behind a slow command. */
  boolean holdsQuery() {
    return pauseMillis == 0;
  }

  /** Returns the pause after a viewport's frame, which is far less work than a whole panel. */
  long framePauseMillis() {
    return pauseMillis / 3;
  }

  /** Finds a chip that has just been reset, and may still be deaf. */
  void greet() {
    wire.listen();
    for (int tries = 0; tries < 3; tries++) {
      wire.forget();
      wire.send("\r\r\3? 1\r");
      if (wire.await(REPLY, 700).isPresent()) {
        return;
      }
    }
    throw wire.silence("? 1");
  }

  int register(int number) {
    wire.burst("? " + number + "\r");
    MatchResult reply =
        wire.await(REPLY, SLOWEST_MILLIS).orElseThrow(() -> wire.silence("? " + number));
    return Integer.parseInt(reply.group(1), 16);
  }

  String cursor() {
    return "row " + register(6) + ", column " + register(7);
  }

  void run(String... commands) {
    for (String command : commands) {
      wire.send(command + "\r");
      wire.pause(pauseMillis);
      register(1);
    }
  }

  /** Runs a command that draws nothing. */
  void quick(String command) {
    wire.send(command + "\r");
    register(1);
  }

  void text(String text) {
    wire.send("\4" + text + "\3");
    wire.pause(pauseMillis);
    register(1);
  }

  /**
   * Returns the most that a few bytes can have taken the chip, in nanoseconds. The reply is five.
   */
  long time(String bytes) {
    long start = wire.now();
    wire.burst(bytes);
    register(1);
    return wire.now() - start - (bytes.length() + 5) * wire.byteNanos();
  }
}
