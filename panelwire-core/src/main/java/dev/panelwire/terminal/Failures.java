package dev.panelwire.terminal;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;

/** Logs what the application's painters and handlers throw. */
final class Failures {
  private static final int MOST_REMEMBERED = 64;

  private final Logger log;
  private final String name;
  private final Set<String> logged = ConcurrentHashMap.newKeySet();

  Failures(Logger log, String name) {
    this.log = log;
    this.name = name;
  }

  /** Logs each kind of failure once, since it is likely to come again with every frame. */
  void drawing(RuntimeException failure) {
    if (logged.size() >= MOST_REMEMBERED) {
      logged.clear();
    }
    String kind = failure.getClass() + Arrays.toString(failure.getStackTrace());
    if (logged.add(kind)) {
      log.warn("{}: drawing failed; the same failure will not be logged again", name, failure);
    }
  }

  /** Where the handler was given a secret, the message is left out: it may quote that. */
  void handling(RuntimeException failure, boolean secret) {
    if (secret) {
      log.warn(
          "{}: a secret input's handler threw {} at {}",
          name,
          failure.getClass().getName(),
          Arrays.toString(failure.getStackTrace()));
    } else {
      log.warn("{}: a key's handler failed", name, failure);
    }
  }
}
