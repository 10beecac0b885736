package dev.panelwire.cherry.internal.state;

import dev.panelwire.cherry.EndOfLine;
import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.driver.Planner.Flicker;
import java.util.List;

/**
 * One step by which a call reached the wanted state. Steps say how the change should be seen to
 * happen: printed text passes through the panel, and a raw code goes out as given. The end result
 * never depends on them, so an outage simply drops them.
 */
public sealed interface Edit {
  /** The whole line became these frames. */
  record Replace(List<Frame> frames, Flicker flicker) implements Edit {}

  /** A frame was printed with the cursor in a column, which may be just past the last frame. */
  record Print(Frame frame, int column, EndOfLine mode) implements Edit {}

  /** A period or comma joined the frame in a column. */
  record Mark(int column, char mark) implements Edit {}

  /** The cursor moved to a column. */
  record Move(int column) implements Edit {}

  /** A control code took effect. */
  record Code(CherryCommand command) implements Edit {}
}
