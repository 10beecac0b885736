package dev.panelwire.cy327.internal.wire;

import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Negated;
import dev.panelwire.cy327.protocol.Cy327Command.PlotString;
import dev.panelwire.internal.link.NodeLink;

/**
 * Estimates how long commands take as {@link Wire} paces them, in nanoseconds.
 *
 * @param byteNanos one byte on the wire
 * @param stepNanos the least time of a character or a command
 * @param lcdByteNanos each step of a slow command; see {@link Workload}
 * @param proofNanos the query and reply after a slow command, or 0 if none is sent
 * @param keysWait whether a key may have to wait for a command, which must then be short
 */
public record CommandTimes(
    boolean binary,
    boolean onRing,
    long byteNanos,
    long stepNanos,
    long lcdByteNanos,
    long proofNanos,
    boolean keysWait) {
  /** A count of FFh would not pass a CY233. */
  private static final int LONGEST_STRING = 254;

  private static final int SHORT_STRING = 28;

  /** Returns the most points that a plot string may have. */
  public int longestString() {
    return keysWait ? SHORT_STRING : LONGEST_STRING;
  }

  /** For any command but text, given the registers from before it. */
  public long of(Cy327Command command, ChipRegisters chip) {
    int bytes = chip.format().encode(command).length;
    if ((command instanceof Negated c ? c.command() : command) instanceof PlotString) {
      return bytes * point();
    }
    return command(bytes) + slow(Workload.of(command, chip));
  }

  public long character() {
    return Math.max(byteNanos, stepNanos);
  }

  /** For each byte of a plot string. */
  public long point() {
    return Math.max(byteNanos, stepNanos / 4);
  }

  /** For a quick command of the given length. */
  public long command(int bytes) {
    return Math.max(stepNanos, (bytes + (onRing ? NodeLink.HEADER_BYTES : 0)) * byteNanos);
  }

  /** For a quick command whose arguments take so many bytes together; see {@link #argument}. */
  public long command(boolean negated, int argumentBytes) {
    return command((negated ? 3 : 2) + argumentBytes);
  }

  /** Returns the bytes that an argument adds to a command. */
  public int argument(int value) {
    return binary ? 1 : value < 10 ? 2 : value < 100 ? 3 : 4;
  }

  /** Returns what a slow command takes on top of its bytes. */
  public long slow(int workload) {
    return workload == 0 ? 0 : proofNanos + workload * lcdByteNanos;
  }
}
