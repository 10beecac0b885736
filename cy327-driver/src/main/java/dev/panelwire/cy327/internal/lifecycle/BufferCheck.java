package dev.panelwire.cy327.internal.lifecycle;

import dev.panelwire.Clock;
import dev.panelwire.FlowControl;
import dev.panelwire.cy327.FontSize;
import dev.panelwire.cy327.ModeBit.Communication;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Timing;
import dev.panelwire.cy327.internal.wire.InputLimits;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Pacer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;

/**
 * Measures the input buffer of a chip that has just been reset, and sees whether CTS holds.
 *
 * <p>The chip is kept busy erasing its blank panel, and is sent a burst of spaces with the echo on.
 * Spaces change no dot, so it does not matter if some are lost.
 *
 * <ul>
 *   <li>The first echo tells how long the chip was busy, and so how many spaces had to wait. Those,
 *       less all that were lost, fitted in the buffer.
 *   <li>On a port with CTS, the burst goes on with Ctrl-Ds, which do nothing, and one last space.
 *       If CTS is ignored, that space is lost, or is echoed as soon as the wire and the chip allow.
 *       If CTS holds, it comes late.
 * </ul>
 */
final class BufferCheck {
  /** The largest size that is told apart. A larger buffer would gain little. */
  private static final int SPACES = 16;

  /** Fewer, because the time that their echoes take hides the lateness of the last. */
  private static final int SPACES_WITH_CTS = 8;

  /** The rows to erase, and the burst's length with CTS, at this rate. */
  private static final int BASE_BAUD = 2400;

  private static final int ROWS = 3;
  private static final int ROWS_WITH_CTS = 4;
  private static final int BURST_WITH_CTS = 29;

  /** More than the 16 ms for which a USB adapter may keep a received byte. */
  private static final long CLEARLY_LATE_NANOS = 20_000_000;

  private static final int WINDOW_BOTTOM = 10;

  private final Wire wire;
  private final Connection connection;
  private final Timing timing;
  private final Clock clock;
  private final boolean cts;
  private final int baud;
  private final long byteNanos;
  private final int spaces;
  private final int echoesDue;
  private final int burstBytes;
  private final int rows;
  private final int erasedBytes;

  /** When each echo came. */
  private final List<Long> echoes = new CopyOnWriteArrayList<>();

  private final CompletableFuture<Boolean> firstEcho = new CompletableFuture<>();
  private final CompletableFuture<Boolean> lastEcho = new CompletableFuture<>();

  BufferCheck(Wire wire) {
    this.wire = wire;
    this.connection = wire.connection();
    timing = wire.timing();
    clock = connection.clock();
    cts = connection.settings().flowControl() == FlowControl.CTS;
    baud = connection.settings().baud();
    byteNanos = connection.settings().byteTime().toNanos();
    spaces = cts ? SPACES_WITH_CTS : SPACES;
    echoesDue = cts ? spaces + 1 : spaces;
    burstBytes = cts ? BURST_WITH_CTS * Math.max(1, baud / BASE_BAUD) : spaces;
    Panel panel = wire.panel().withFont(FontSize.SIX_BY_EIGHT);
    int wanted = (cts ? ROWS_WITH_CTS : ROWS) * Math.max(1, BASE_BAUD / baud);
    rows = Math.min(wanted, Math.min(panel.rows(), Panel.STANDARD.rows()));
    erasedBytes = rows * panel.columns() * Panel.CELL_HEIGHT;
  }

  /** Returns whether there is anything to find out, and a way to. The bus has no echo. */
  boolean isNeeded() {
    return !connection.isOnRing() && (cts || timing.bufferSize().isEmpty());
  }

  /** Runs the check. It leaves the chip's window and cursor changed. */
  InputLimits run() {
    wire.setRegister(WINDOW_BOTTOM, rows - 1);
    wire.setBit(Communication.ECHO_SERIAL, true);
    wire.emit(Control.DISPLAY_MODE);
    wire.awaitIdle();
    IntConsumer listener = wire.inbox().listenToOutput(value -> noteEcho());
    long start = clock.nanoTime();
    try {
      sendBurst();
      awaitEchoes(start);
      wire.registers().cursor().lose();
      wire.limit(wire.limits()); // The burst was not paced.
      wire.setBit(Communication.ECHO_SERIAL, false);
      if (cts && echoes.size() == spaces) { // The last space may still be held back.
        connection.pacer().flush();
        awaitLastEcho(echoes.get(0) + (burstBytes - InputLimits.SMALLEST_BUFFER) * byteNanos);
      }
    } finally {
      wire.inbox().expectNothing();
      wire.inbox().listenToOutput(listener);
    }
    return judge(List.copyOf(echoes), start);
  }

  private void noteEcho() {
    echoes.add(clock.nanoTime());
    firstEcho.complete(true);
    if (echoes.size() == echoesDue) {
      lastEcho.complete(true);
    }
  }

  private void sendBurst() {
    Pacer pacer = connection.pacer();
    pacer.bufferSize(Pacer.UNLIMITED);
    pacer.put(wire.registers().format().encode(Control.CLEAR_WINDOW), 0);
    for (int i = 0; i < burstBytes; i++) {
      if (i < spaces || i == burstBytes - 1) {
        wire.inbox().expectOutput(' ');
        pacer.put(' ', 0);
      } else {
        pacer.put(wire.registers().format().encode(Control.DISPLAY_MODE), 0);
      }
    }
    pacer.flush();
  }

  /** Returns when the chip has worked through its buffer. */
  private void awaitEchoes(long start) {
    long erase = erasedBytes * timing.lcdByteNanos();
    if (clock.await(firstEcho, wire.patience(erase))) {
      long drain = (spaces - 1) * Math.max(byteNanos, timing.characterNanos());
      awaitLastEcho(Math.max(echoes.get(0) + drain, wireEnd(start)));
    }
  }

  private void awaitLastEcho(long due) {
    long left = due + CLEARLY_LATE_NANOS - clock.nanoTime();
    clock.await(lastEcho, Duration.ofNanos(Math.max(0, left)));
  }

  /** Returns what an echo takes besides the chip's time: the adapter's delay, and two bytes. */
  private long delay() {
    return wire.replyDelayNanos() + 2 * byteNanos;
  }

  /** Returns when an idle chip's last echo would come, if nothing held the burst back. */
  private long wireEnd(long start) {
    return start + delay() + burstBytes * byteNanos;
  }

  private InputLimits judge(List<Long> times, long start) {
    InputLimits assumed = InputLimits.assumed(timing);
    if (times.isEmpty()) {
      return assumed;
    }
    long busy = times.get(0) - start - delay() - timing.characterNanos();
    int lost = echoesDue - times.size();
    int fitted = (int) Math.min(spaces, Math.max(0, busy) / byteNanos) - lost;
    int size = timing.bufferSize().orElse(Math.max(assumed.bufferSize(), fitted));
    boolean held =
        cts
            && lost == 0
            && times.get(spaces)
                > Math.max(wireEnd(start), times.get(spaces - 1)) + CLEARLY_LATE_NANOS;
    long lcdByte = timing.lcdByteStated() ? 0 : busy * 3 / 2 / erasedBytes;
    return new InputLimits(size, held, Math.max(assumed.lcdByteNanos(), lcdByte));
  }
}
