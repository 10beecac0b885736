package dev.panelwire.cli;

import dev.panelwire.cli.text.Follower;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What {@code show} does while it stays: it follows its input, moves marquees and waits for keys.
 *
 * @param input standard input, if that is followed
 */
record ShowLoop(
    OpenDevice<?, ?> device,
    ShowLayout layout,
    @Nullable Follower input,
    @Nullable KeyPrinter keys) {
  /** How soon the last key or a lost link is noticed. Input and presses do not wait for it. */
  private static final long POLL = Duration.ofMillis(50).toNanos();

  /** Returns when the command should end. */
  void run() throws InterruptedException {
    long step = ShowLayout.STEP.toNanos();
    long nextFrame = device.nanoTime() + step;
    for (Follower open = openInput(); goesOn(open != null); open = openInput()) {
      long wait = layout.scrolls() ? Math.min(POLL, nextFrame - device.nanoTime()) : POLL;
      await(open, Duration.ofNanos(Math.max(0, wait)));
      if (keys != null) {
        device.checkLink(); // Nothing may ever be sent, and no key would ever come.
      }
      if (layout.scrolls() && device.nanoTime() - nextFrame >= 0) {
        nextFrame = Math.max(nextFrame + step, device.nanoTime() + step / 2);
        layout.draw();
      }
    }
  }

  /** Returns the input for as long as more may come from it. */
  private @Nullable Follower openInput() {
    return input == null || input.isOver() ? null : input;
  }

  private boolean goesOn(boolean reading) {
    if (keys != null && keys.isDone()) {
      return false;
    }
    if (reading || layout.hasMoreToShow()) {
      return true;
    }
    // A program ends the command by closing the input, unless it has asked for a number of keys.
    return input == null
        ? keys != null || (layout.scrolls() && device.real())
        : keys != null && keys.hasCount();
  }

  private void await(@Nullable Follower open, Duration time) throws InterruptedException {
    if (open == null) {
      device.pause(time);
    } else if (open.await(time)) {
      String screen = open.next();
      if (screen != null) {
        layout.show(screen);
      }
    }
  }
}
