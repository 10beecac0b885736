package dev.panelwire.cy308.internal.planning;

import dev.panelwire.cy308.internal.state.Characters;
import dev.panelwire.cy308.internal.state.ClockSetting;
import dev.panelwire.cy308.internal.state.KnownCells;
import dev.panelwire.cy308.internal.state.KnownState;
import dev.panelwire.cy308.internal.state.ModuleKind.Family;
import dev.panelwire.cy308.internal.state.WantedAttributes;
import dev.panelwire.cy308.internal.state.WantedText;
import dev.panelwire.cy308.internal.state.WantedText.Change;
import dev.panelwire.cy308.internal.wire.Sender;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.Planner.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sends the cells that differ, and moves the chip's window. */
final class TextPlanner {
  /** A PD243x flashes the characters that have this bit. */
  private static final int PD_FLASH = 0x80;

  /** About what moving to the buffer takes, besides writing the cells again. */
  private static final int MODE_CHANGE = 8;

  /** Entering the buffer, or going back to its start, costs now and pays over the next frames. */
  private static final int SLIDES_TO_INVEST = 3;

  private final WantedText wanted;
  private final WantedAttributes attributes;
  private final KnownState known;
  private final KnownCells cells;
  private final Sender sender;
  private final CellWriter writer;
  private final int width;
  private int slides;

  TextPlanner(WantedText wanted, WantedAttributes attributes, KnownState known, Sender sender) {
    this.wanted = wanted;
    this.attributes = attributes;
    this.known = known;
    this.cells = known.cells();
    this.sender = sender;
    this.writer = new CellWriter(known, sender);
    this.width = known.options().cells();
  }

  void update() {
    if (cells.revision() == wanted.revision()) {
      return;
    }
    boolean fromNothing = cells.revision() == 0;
    if (writer.isBuffered()) {
      writer.useBuffer();
    }
    int[] frame = codes(wanted.offset(), width);
    if (fromNothing && Arrays.stream(frame).allMatch(code -> code == ' ') && wanted.home() == 0) {
      writer.clear();
    }
    if (wanted.isPinned() && known.offset() != wanted.offset()) {
      scrollTo(wanted.offset());
      fill(known.offset(), frame);
    }
    switch (fromNothing ? Change.CELLS : wanted.change()) {
      case CELLS -> fillRequested();
      case BACKSPACE -> backspace();
      case CLEAR -> writer.clear();
      case FRAME -> show(frame, Flicker.ALLOWED);
      case FRAME_WITHOUT_FLICKER -> show(frame, Flicker.FORBIDDEN);
      case MARQUEE_STEP -> slide(frame);
    }
    cells.revision(wanted.revision());
  }

  /** Returns the codes that the chip needs for some wanted cells. */
  private int[] codes(int from, int count) {
    return IntStream.range(from, from + count).map(this::code).toArray();
  }

  private int code(int cell) {
    if (cell < wanted.home()) { // With the chip's clock off, a countdown has run out.
      return known.home() > 0 ? Planner.KEEP : ClockSetting.ZERO.charAt(cell);
    }
    int code = wanted.code(cell);
    if (known.options().family() != Family.PD) {
      return code;
    }
    int plain = code < Characters.FIRST_GLYPH ? code : '?'; // Written before the type was found.
    return attributes.flashes(cell - wanted.offset()) ? plain | PD_FLASH : plain;
  }

  /** Sends the window and the stored cells, except where the user's raw text may be. */
  private void fillRequested() {
    int[] target = unchanged();
    int shift = known.offset() - wanted.offset();
    for (int at = 0; at < target.length; at++) {
      boolean shown = at >= known.offset() && at < known.offset() + width;
      if ((shown || (wanted.isPinned() && wanted.isStored(at)))
          && (cells.code(at) != Planner.UNKNOWN
              || wanted.revisionOf(at - shift) > cells.rawRevision())) {
        target[at] = code(at - shift);
      }
    }
    Planner.update(writer, List.of(asItIs(target)), Flicker.ALLOWED);
  }

  /** Makes the chip's cells from a given one hold a run of codes. */
  private void fill(int from, int[] run) {
    int[] target = unchanged();
    System.arraycopy(run, 0, target, from, run.length);
    Planner.update(writer, List.of(asItIs(target)), Flicker.ALLOWED);
  }

  private void backspace() {
    int column = cells.position() - 1 - known.offset();
    if (column >= 0
        && column < width
        && wanted.revisionOf(wanted.offset() + column) == wanted.revision()) {
      writer.backspace();
    }
    fillRequested();
  }

  /** Moves the window, making sure of each cell before it shows. */
  private void scrollTo(int target) {
    if (target < known.offset() - target) {
      fill(0, codes(0, width));
      sender.send(Control.WINDOW_HOME);
    }
    while (known.offset() != target) {
      boolean right = known.offset() < target;
      int entering = right ? known.offset() + width : known.offset() - 1;
      fill(entering, codes(entering, 1));
      sender.send(right ? Control.WINDOW_RIGHT : Control.WINDOW_LEFT);
    }
  }

  private void show(int[] frame, Flicker flicker) {
    int[] shown = Arrays.copyOfRange(held(), known.offset(), known.offset() + width);
    long changes = IntStream.range(0, width).filter(i -> frame[i] != shown[i]).count();
    slides = changes > 2 && Arrays.equals(frame, 0, width - 1, shown, 1, width) ? slides + 1 : 0;
    if (flicker == Flicker.ALLOWED && slides >= SLIDES_TO_INVEST) {
      slide(frame);
      return;
    }
    if (flicker == Flicker.ALLOWED && changes > 0 && writer.forgone() >= width + MODE_CHANGE) {
      writer.useBuffer(); // Direct mode has cost as much extra as leaving it will.
    }
    showCheapest(frame, flicker);
  }

  /** Shows a frame that is the last one moved left by a character: in two bytes, if possible. */
  private void slide(int[] frame) {
    if (wanted.isPinned() || !known.options().hasBuffer()) {
      fillRequested();
    } else if (!writer.isBuffered()) {
      writer.useBuffer();
      showCheapest(frame, Flicker.ALLOWED);
    } else if (known.offset() < known.options().maxOffset()) {
      fill(known.offset() + 1, frame);
      sender.send(Control.WINDOW_RIGHT);
    } else { // Back to the start of the buffer, writing first the cells that are out of sight.
      fill(0, Arrays.copyOf(frame, Math.min(width, known.offset())));
      sender.send(Control.WINDOW_HOME);
      fill(0, frame);
    }
  }

  /** Makes the window show a frame, perhaps by clearing or by moving the window a step. */
  private void showCheapest(int[] frame, Flicker flicker) {
    int offset = known.offset();
    int position = cells.position();
    int[] target = framed(frame, offset);
    int[] cleared = new int[target.length];
    Arrays.setAll(cleared, cell -> target[cell] == Planner.KEEP ? Planner.UNKNOWN : ' ');
    List<Start> starts = new ArrayList<>(List.of(asItIs(target)));
    starts.add(new Start(writer.clearCost(), 0, cleared, target, position, writer::clear));
    for (int step = -1; step <= 1 && writer.isBuffered(); step += 2) {
      int moved = offset + step;
      int edge = step < 0 ? 0 : width - 1;
      int entering = moved + edge;
      if (moved >= 0 && moved <= known.options().maxOffset()) {
        int[] after = held();
        after[entering] = frame[edge];
        Control control = step < 0 ? Control.WINDOW_LEFT : Control.WINDOW_RIGHT;
        Runnable move =
            () -> {
              writer.write(entering, new int[] {frame[edge]});
              sender.send(control);
            };
        int cost = (position == entering ? 0 : writer.seekCost(position, entering)) + 2;
        starts.add(new Start(cost, 0, after, framed(frame, moved), writer.next(entering), move));
      }
    }
    Planner.update(writer, starts, flicker);
  }

  private Start asItIs(int[] target) {
    return new Start(0, 0, held(), target, cells.position(), null);
  }

  private int[] held() {
    return IntStream.range(0, writer.size()).map(cells::code).toArray();
  }

  /** Returns a target under which known cells may be written again, to cross a gap. */
  private int[] unchanged() {
    int[] target = held();
    Arrays.setAll(target, at -> at < known.home() || target[at] < 0 ? Planner.KEEP : target[at]);
    return target;
  }

  private int[] framed(int[] frame, int at) {
    int[] target = new int[writer.size()];
    Arrays.fill(target, Planner.KEEP);
    System.arraycopy(frame, 0, target, at, width);
    return target;
  }
}
