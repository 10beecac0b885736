package dev.panelwire.rio.firmata.internal.state;

import dev.panelwire.rio.pins.Pins.Mode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the board is known to have. It begins as after a reset, with every port low. */
public final class KnownPins {
  private static final int UNKNOWN = -1;

  private final @Nullable Mode[] modes = new Mode[FirmataBoard.MAX_PINS];
  private final int[] ports = new int[FirmataBoard.MAX_PINS / 8];

  /** Pins whose latch may hold a one. Whether a mode change clears it depends on the chip. */
  private final BitSet everHigh = new BitSet();

  /** Ports whose reports were asked for after the last change of an input's mode. */
  private final BitSet measured = new BitSet();

  private volatile @Nullable FirmataBoard board;

  /** Returns whether a board has ever answered. Any thread may ask. */
  public boolean hasBoard() {
    return board != null;
  }

  /** Returns what the board said that it has. Any thread may ask. */
  public FirmataBoard board() {
    return Objects.requireNonNull(board, "no board has answered yet");
  }

  public void setBoard(FirmataBoard board) {
    this.board = board;
  }

  /** Forgets every mode, level and report. */
  public void forget() {
    Arrays.fill(modes, null);
    Arrays.fill(ports, UNKNOWN);
    measured.clear();
  }

  public @Nullable Mode mode(int pin) {
    return modes[pin];
  }

  /** Notes that a pin's mode was sent, and what that does to its port. */
  public void modeSent(int pin, Mode mode) {
    int port = pin / 8;
    modes[pin] = mode;
    boolean unsure = ports[port] == UNKNOWN || (mode == Mode.OUTPUT && everHigh.get(pin));
    ports[port] = unsure ? UNKNOWN : ports[port] & ~(1 << (pin % 8));
    if (mode == Mode.INPUT || mode == Mode.INPUT_PULL_UP) {
      measured.clear(port);
    }
    if (mode == Mode.INPUT_PULL_UP) {
      everHigh.set(pin);
    }
  }

  public boolean portHolds(int port, int levels) {
    return ports[port] == levels;
  }

  public void portSent(int port, int levels) {
    ports[port] = levels;
    for (int rest = levels; rest != 0; rest &= rest - 1) {
      everHigh.set(port * 8 + Integer.numberOfTrailingZeros(rest));
    }
  }

  public void forgetPort(int port) {
    ports[port] = UNKNOWN;
  }

  /** Returns the ports among these whose last reports may predate their inputs. */
  public BitSet unmeasured(BitSet among) {
    BitSet stale = (BitSet) among.clone();
    stale.andNot(measured);
    return stale;
  }

  public void setMeasured(BitSet which, boolean done) {
    which.stream().forEach(port -> measured.set(port, done));
  }
}
