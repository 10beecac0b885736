package dev.panelwire.cy327;

import dev.panelwire.Bitmap;
import dev.panelwire.Dithering;
import dev.panelwire.Pictures;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Output;
import dev.panelwire.cy327.protocol.Cy327Command.Port;
import dev.panelwire.driver.Planned;
import dev.panelwire.driver.Planner;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.text.Unicode;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A viewport or any other rectangle of cells, for text and graphics. It keeps its own cursor and
 * modes. Rows and columns count from the window's top left cell.
 *
 * <p>The chip has printable ASCII and the sixteen Unicode quadrant blocks, such as ▚. Other
 * characters become look-alikes or a question mark; a degree sign becomes ▘.
 */
public final class Window extends Canvas<Window> implements TextDisplay {
  /** The viewport to select it by, or null for W. */
  final @Nullable Viewport viewport;

  final Cells cells;
  final TextFlow flow;

  /** Whether logic samples have been sent to it. */
  boolean hasWaves;

  /** Its outline as the chip reported it, and the panel on which it did. */
  private @Nullable Rect measured;

  private @Nullable Panel measuredOn;

  Window(Desk desk, @Nullable Viewport viewport, Cells cells, Frame frame) {
    super(desk, frame);
    this.viewport = viewport;
    this.cells = cells;
    this.flow = new TextFlow(desk.session, cells);
  }

  @Override
  public Size size() {
    return new Size(cells.columns(), cells.rows());
  }

  /** Blanks the window, graphics included, and sends the cursor to its top left. */
  @Override
  public Window clear() {
    return perform(this::clearNow);
  }

  /** Replaces all that the window shows, graphics included, by the cheapest update. */
  @Override
  public Window show(String text) {
    return update(text, Planner.Flicker.ALLOWED);
  }

  private Window update(String text, Planner.Flicker flicker) {
    List<int[]> lines = desk.text.encodeScreen(text, size());
    return perform(
        () -> {
          if (!frameDone) {
            desk.selectText(this);
          }
          new WindowMoves(this).update(lines, flicker);
          desk.handles.wiped(cells, this);
          int last = Math.max(0, lines.size() - 1);
          flow.moveTo(last, lines.isEmpty() ? 0 : lines.get(last).length);
        });
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return Planned.of(this::update, desk.text, session.channel.clock()).or(type, Optional.empty());
  }

  /**
   * Replaces all that the window shows with a picture, from its top left; a dot that is on is dark.
   * Only the spans that change are sent.
   *
   * @throws IllegalArgumentException if it is larger than the window's cells
   */
  public Window picture(Bitmap picture) {
    return perform(
        () -> {
          Checks.range("the picture's width", picture.width(), 1, pixelsAcross());
          Checks.range("the picture's height", picture.height(), 1, pixelsDown());
          if (!frameDone) {
            desk.selectText(this);
          }
          PictureUpdate update = PictureUpdate.of(session, cells, picture);
          Mirror mirror = session.scribe.mirror();
          if (update.differences((y, column) -> 0) < update.differences(mirror::exactBits) / 2) {
            clearNow(); // It blinks, so only where that saves half.
          }
          update.send(mirror::exactBits);
          mirror.trust(cells);
          desk.handles.wiped(cells, this);
        });
  }

  /** Fits a picture to the window, keeping its shape, and shows it. See {@link Pictures#read}. */
  public Window picture(BufferedImage image, Dithering dithering) {
    return picture(Pictures.fit(image, session.call(this::pixelsAcross), pixelsDown(), dithering));
  }

  private int pixelsAcross() {
    return cells.columns() * session.chip.panel.cellWidth();
  }

  private int pixelsDown() {
    return cells.rows() * Panel.CELL_HEIGHT;
  }

  @Override
  public Window write(int row, int column, String text) {
    checkCell(row, column);
    int[] codes = desk.text.encode(text, cells.columns() - column);
    return perform(() -> writeCells(row, column, List.of(codes)));
  }

  /**
   * Writes at the cursor. Text wraps at the right edge; LF, CR or both start a new row; and a line
   * that fills its row exactly is not followed by a blank one.
   */
  public Window print(String text) {
    List<int[]> lines = Unicode.lines(text).stream().map(desk.text::encode).toList();
    return perform(
        () -> {
          select(status);
          flow.print(lines);
        });
  }

  /** Writes at the cursor, and starts a new row. */
  public Window println(String text) {
    return print(text.endsWith("\r") ? text + "\r" : text + "\n");
  }

  /** Starts a new row. */
  public Window println() {
    return print("\n");
  }

  /** Moves the cursor. */
  public Window cursor(int row, int column) {
    checkCell(row, column);
    return perform(
        () -> {
          flow.moveTo(row, column);
          if (desk.cursorIsShown()) {
            select(status);
          }
        });
  }

  /** After the last row, text continues over the first. This is how a window starts. */
  public Window wrap() {
    return textMode(false, false);
  }

  /** After the last row, the window scrolls up. */
  public Window scroll() {
    return textMode(true, false);
  }

  /** Printed text slides through the cursor's row from right to left. */
  public Window timesSquare() {
    return textMode(false, true);
  }

  /** Prints the special font, spelled as in the manual: the at sign to O, and space for blank. */
  public Window specialFont(String letters) {
    return print(Cy327Characters.quadrants(letters));
  }

  /**
   * Writes characters three columns wide and four rows high, from the cursor. What does not fit is
   * clipped. The cursor ends at the start of the row below, or after the text if there is none.
   *
   * @throws IllegalStateException if fewer than four rows are left
   */
  public Window giantText(String text) {
    List<int[]> lines = Unicode.lines(text).stream().map(desk.giantText::encode).toList();
    return perform(
        () -> {
          int top = flow.nextRow();
          int left = flow.nextColumn();
          int room = (cells.rows() - top) / Cy327Characters.GIANT_ROWS;
          if (room == 0) {
            throw new IllegalStateException(
                "giant text needs 4 rows, but the cursor is on row " + top + " of " + size());
          }
          int across = (cells.columns() - left) / Cy327Characters.GIANT_COLUMNS;
          List<int[]> rows =
              lines.subList(0, desk.text.fit(lines.size(), room, "giant lines")).stream()
                  .map(l -> Arrays.copyOf(l, desk.text.fit(l.length, across, "giant characters")))
                  .flatMap(line -> Cy327Characters.giant(line).stream())
                  .toList();
          writeCells(top, left, rows);
          if (top + rows.size() < cells.rows()) {
            flow.moveTo(top + rows.size(), 0);
          }
        });
  }

  /**
   * Adds samples, 0 to 63, to six logic waveforms. Bit 0 is the top one; they slide to the left.
   */
  public Window logicWaves(int... samples) {
    int[] copy = samples.clone();
    Arrays.stream(copy).forEach(sample -> Checks.range("a logic sample", sample, 0, 63));
    checkWaveWidth();
    return perform(
        () -> {
          select(status);
          hasWaves = true;
          Arrays.stream(copy).forEach(sample -> session.emit(new Output(Port.WAVEFORM, sample)));
        });
  }

  /**
   * Has the chip draw its pins 1 to 6 here as logic waveforms, until keys are turned on or {@link
   * Cy327#stopScanning()} is called. The scan pauses while another window is being drawn in.
   */
  public Window watchLogicPins() {
    checkWaveWidth();
    return perform(() -> desk.watchLogicPins(this));
  }

  private void checkWaveWidth() {
    if (cells.columns() <= 2) {
      throw new IllegalStateException("logic waveforms need 3 columns, but this is " + size());
    }
  }

  private Window textMode(boolean scroll, boolean slide) {
    return perform(
        () ->
            status =
                status.with(WindowStatus.SCROLL, scroll).with(WindowStatus.TIMES_SQUARE, slide));
  }

  private void checkCell(int row, int column) {
    Checks.range("row", row, 0, cells.rows() - 1);
    Checks.range("column", column, 0, cells.columns() - 1);
  }

  private void writeCells(int top, int left, List<int[]> rows) {
    for (int i = 0; i < rows.size(); i++) {
      flow.moveTo(top + i, left);
      if (rows.get(i).length > 0) {
        select(status.forCells());
        flow.print(List.of(rows.get(i)));
      }
    }
  }

  void clearNow() {
    desk.selectText(this);
    desk.use(this, session.chip.status());
    session.emit(Control.CLEAR_WINDOW);
    flow.moveTo(0, 0);
    desk.handles.wiped(cells, this);
  }

  void select(Status wanted) {
    desk.selectText(this);
    desk.use(this, wanted);
  }

  @Override
  Window self() {
    return this;
  }

  @Override
  Rect outline() {
    Panel panel = session.chip.panel;
    return measured != null && panel.equals(measuredOn) ? measured : panel.frameOf(cells);
  }

  @Override
  void checkOnPanel() {
    if (!session.chip.panel.holds(cells)) {
      throw new IllegalStateException(this + " is no longer on " + session.chip.panel);
    }
  }

  @Override
  void selectBox() {
    desk.selectGraphics(this);
  }

  /**
   * I 2 spares the lines of a box that was set through the registers, but at the panel's edge such
   * a line is part of the window. So B does the outermost pixels, after Ctrl-K for their text.
   */
  @Override
  void selectInside(boolean dark) {
    selectBox();
    if (!cells.equals(session.chip.boxOf) && !session.chip.panel.hasRoomForFrameOf(cells)) {
      desk.selectText(this);
      session.emit(Control.CLEAR_WINDOW);
      Rect in = session.chip.panel.insideFrameOf(cells);
      session.emit(inked(new Cy327Command.Box(in.left(), in.top(), in.right(), in.bottom()), dark));
    }
  }

  @Override
  Rect selectAndMeasure() {
    selectBox();
    boolean placedByChip = cells.equals(session.chip.boxOf);
    if (placedByChip && session.answers() && !session.chip.panel.equals(measuredOn)) {
      Rect known = session.chip.box();
      measured = known != null ? known : desk.handles.askBox(outline());
      measuredOn = session.chip.panel;
    }
    return outline();
  }

  @Override
  public String toString() {
    return "the window at " + cells;
  }
}
