package dev.panelwire.cy327;

import dev.panelwire.Bitmap;
import dev.panelwire.Dithering;
import dev.panelwire.Pictures;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.cy327.internal.planning.DirectCommands;
import dev.panelwire.cy327.internal.planning.WindowContent;
import dev.panelwire.cy327.internal.planning.WindowSelector;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.Cy327Characters;
import dev.panelwire.cy327.internal.state.Letters;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.Status;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.protocol.Cy327Command.Output;
import dev.panelwire.cy327.protocol.Cy327Command.Port;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Planner;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.text.Unicode;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A viewport or any other rectangle of cells, for text and graphics. It keeps its own cursor and
 * modes. Rows and columns count from the window's top left cell.
 *
 * <p>The chip has printable ASCII and the sixteen Unicode quadrant blocks, such as ▚. European
 * Latin, Greek and Cyrillic letters, the usual signs and your own glyphs are drawn in their cells,
 * which takes more bytes. Other characters become look-alikes or a question mark.
 */
public final class Window extends Canvas<Window> implements TextDisplay {
  private final Cy327Part part;
  private final Connection connection;
  private final DirectCommands out;
  private final WindowSelector selector;
  private final WindowContent content;
  private final WindowState state;
  private final Cells cells;

  Window(Cy327Part part, WindowState state) {
    super(part, state);
    this.part = part;
    this.connection = part.connection();
    this.out = part.commands();
    this.selector = part.selector();
    this.content = part.content();
    this.state = state;
    this.cells = state.cells();
  }

  Cells cells() {
    return cells;
  }

  @Override
  public Size size() {
    return new Size(cells.columns(), cells.rows());
  }

  /** Blanks the window, graphics included, and sends the cursor to its top left. */
  @Override
  public Window clear() {
    return perform(() -> content.clear(state));
  }

  /** Replaces all that the window shows, graphics included, by the cheapest update. */
  @Override
  public Window show(String text) {
    return showText(text, Planner.Flicker.ALLOWED);
  }

  Window showText(String text, Planner.Flicker flicker) {
    List<int[]> lines = part.text().encodeScreen(text, size());
    return perform(() -> content.show(state, lines, flicker));
  }

  void showFrame(String text, Bitmap dark, Bitmap light, Planner.Flicker flicker) {
    List<int[]> lines = part.text().encodeScreen(text, size());
    part.unfinished().drop(state);
    perform(() -> content.showFrame(state, lines, dark, light, flicker));
  }

  /** Makes this the frame that {@link #resumeFrame} sends. Call both inside a driver call. */
  void prepareFrame(
      String text, Bitmap dark, Bitmap light, Planner.Flicker flicker, BitSet answer) {
    List<int[]> lines = part.text().encodeScreen(text, size());
    part.unfinished().finishOverlapping(state);
    selector.perform(
        state,
        () ->
            part.unfinished()
                .replace(state, content.prepareFrame(state, lines, dark, light), flicker, answer));
  }

  boolean resumeFrame(BooleanSupplier stop) {
    return part.unfinished().resume(state, stop);
  }

  /** Offers the panel's {@link TextDisplay.Glyphs}; see {@link Cy327#ability}. */
  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return new Abilities(part, () -> this).find(type);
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
          content.picture(state, picture);
        });
  }

  /** Fits a picture to the window, keeping its shape, and shows it. See {@link Pictures#read}. */
  public Window picture(BufferedImage image, Dithering dithering) {
    return picture(
        Pictures.fit(image, connection.call(this::pixelsAcross), pixelsDown(), dithering));
  }

  private int pixelsAcross() {
    return cells.columns() * out.panel().cellWidth();
  }

  private int pixelsDown() {
    return cells.rows() * Panel.CELL_HEIGHT;
  }

  @Override
  public Window write(int row, int column, String text) {
    checkCell(row, column);
    int[] codes = part.text().encode(text, cells.columns() - column);
    return perform(() -> part.windowText().write(state, row, column, codes));
  }

  /**
   * Writes at the cursor. Text wraps at the right edge; LF, CR or both start a new row; and a line
   * that fills its row exactly is not followed by a blank one.
   */
  public Window print(String text) {
    List<int[]> lines = Unicode.lines(text).stream().map(part.text()::encode).toList();
    return perform(() -> part.windowText().print(state, lines));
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
          state.moveTo(row, column);
          if (selector.cursorIsShown()) {
            select(state.status());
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
    Letters letters = part.letters();
    List<int[]> lines = Unicode.lines(text).stream().map(letters.giantText()::encode).toList();
    return perform(
        () -> {
          int top = state.nextRow();
          int left = state.nextColumn();
          int room = (cells.rows() - top) / Cy327Characters.GIANT_ROWS;
          if (room == 0) {
            throw new IllegalStateException(
                "giant text needs 4 rows, but the cursor is on row " + top + " of " + size());
          }
          int across = (cells.columns() - left) / Cy327Characters.GIANT_COLUMNS;
          List<int[]> rows =
              lines.subList(0, part.text().fit(lines.size(), room, "giant lines")).stream()
                  .map(l -> Arrays.copyOf(l, part.text().fit(l.length, across, "giant characters")))
                  .map(line -> Arrays.stream(line).mapToLong(letters::giantShape).toArray())
                  .flatMap(shapes -> Cy327Characters.giant(shapes).stream())
                  .toList();
          for (int i = 0; i < rows.size(); i++) {
            part.windowText().write(state, top + i, left, rows.get(i));
          }
          if (top + rows.size() < cells.rows()) {
            state.moveTo(top + rows.size(), 0);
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
          select(state.status());
          state.markWaves();
          Arrays.stream(copy).forEach(sample -> out.emit(new Output(Port.WAVEFORM, sample)));
        });
  }

  /**
   * Has the chip draw its pins 1 to 6 here as logic waveforms, until keys are turned on or {@link
   * Cy327#stopScanning()} is called. The scan pauses while another window is being drawn in.
   */
  public Window watchLogicPins() {
    checkWaveWidth();
    return perform(
        () -> {
          part.keyboard().stop();
          selector.watchLogicPins(state);
        });
  }

  private void checkWaveWidth() {
    if (cells.columns() <= 2) {
      throw new IllegalStateException("logic waveforms need 3 columns, but this is " + size());
    }
  }

  private Window textMode(boolean scroll, boolean slide) {
    return perform(
        () ->
            state.status(
                state
                    .status()
                    .with(WindowStatus.SCROLL, scroll)
                    .with(WindowStatus.TIMES_SQUARE, slide)));
  }

  private void checkCell(int row, int column) {
    Checks.range("row", row, 0, cells.rows() - 1);
    Checks.range("column", column, 0, cells.columns() - 1);
  }

  private void select(Status wanted) {
    selector.selectText(state, wanted);
  }

  @Override
  Window self() {
    return this;
  }

  @Override
  void selectBox() {
    selector.selectGraphics(state);
    state.hasGraphics(true);
  }

  @Override
  void selectInside(boolean dark) {
    selectBox();
    selector.wipeEdges(state, dark);
  }

  @Override
  Rect selectAndMeasure() {
    selectBox();
    return part.places().measureOutline(state);
  }

  @Override
  public String toString() {
    return state.toString();
  }
}
