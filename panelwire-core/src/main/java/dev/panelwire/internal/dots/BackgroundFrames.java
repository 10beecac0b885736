package dev.panelwire.internal.dots;

import dev.panelwire.Bitmap;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.Planner;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/** Frames that can stop between two commands, so that a key need not wait for all of one. */
public interface BackgroundFrames extends TextDisplay.Ability {
  /** Returns whether frames should go this way at present, which they should while keys are on. */
  boolean givesWay();

  /**
   * Starts on a frame as {@link DotFrames#show} does, in place of any that is unfinished. One that
   * stays unfinished is finished by {@link #resume}, or before anything else is drawn.
   *
   * @param answer the cells that a key has changed, counted row by row. They go first
   * @param stop asked between commands
   * @return whether all of it was sent
   */
  boolean begin(
      String text,
      Bitmap dark,
      Bitmap light,
      Planner.Flicker flicker,
      BitSet answer,
      BooleanSupplier stop);

  /** Goes on with the unfinished frame, if there is one, and returns whether all of it is sent. */
  boolean resume(BooleanSupplier stop);
}
