package dev.panelwire.cy308.internal.state;

import dev.panelwire.driver.Planner;
import java.util.Arrays;

/**
 * What is known of the memory that text goes to: the modules in direct mode, otherwise the scroll
 * buffer. A value is {@link Planner#UNKNOWN} unless it holds under every reading of the manual.
 */
public final class KnownCells {
  private final int[] codes;
  private int offset;
  private int position;
  private long revision;
  private long rawRevision;

  KnownCells(int width) {
    codes = new int[Math.max(width, Options.BUFFER_SIZE)];
    forget();
  }

  public int code(int cell) {
    return codes[cell];
  }

  public void set(int from, int to, int code) {
    Arrays.fill(codes, from, to, code);
  }

  /** Returns the cell of the buffer at which the chip's window starts. */
  public int offset() {
    return offset;
  }

  public void offset(int cell) {
    offset = cell;
  }

  /** Returns the cell that the next character goes to. */
  public int position() {
    return position;
  }

  public void position(int cell) {
    position = cell;
  }

  /** Returns the revision of the wanted text that was last sent, or 0. */
  public long revision() {
    return revision;
  }

  public void revision(long sent) {
    revision = sent;
  }

  /** Returns the last revision whose cells may hold the user's raw text, which is to stay. */
  public long rawRevision() {
    return rawRevision;
  }

  /** Notes a raw command: unknown cells are left alone until the user asks for them again. */
  public void keepRawText(long wantedRevision) {
    revision = wantedRevision;
    rawRevision = wantedRevision;
  }

  public void forgetCodes() {
    Arrays.fill(codes, Planner.UNKNOWN);
  }

  void forget() {
    forgetCodes();
    offset = Planner.UNKNOWN;
    position = Planner.UNKNOWN;
    keepRawText(0);
  }
}
