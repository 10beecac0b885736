package dev.panelwire.c10607.internal.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.panelwire.c10607.internal.state.KnownFrame;
import dev.panelwire.c10607.internal.state.WantedFrame.Request;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Pacer;
import java.time.Duration;

/** The only way out for bytes. The board counts as busy until a gap after a frame's first byte. */
public final class Wire {
  /** Ends any unfinished frame without a '#', and means nothing between frames. */
  private static final byte[] FILLER = "\r\n\r\n\r\n".getBytes(US_ASCII);

  /** A restore comes between two frames, and a second long gap there would let the board flash. */
  private static final long LONGEST_FILLER_GAP = Duration.ofMillis(50).toNanos();

  private final Connection connection;
  private final Pacer pacer;
  private final KnownFrame known;
  private final long gap;

  /** Creates one that leaves so many nanoseconds between the starts of frames. */
  public Wire(Connection connection, KnownFrame known, long gap) {
    this.connection = connection;
    this.pacer = connection.pacer();
    this.known = known;
    this.gap = gap;
  }

  /** Brings a board in any state to the start of a frame; {@code briefly} caps the gap after. */
  public void resynchronise(boolean briefly) {
    known.forget();
    put(FILLER, briefly ? Math.min(gap, LONGEST_FILLER_GAP) : gap);
  }

  /** Waits until the next frame may start. */
  public void awaitTurn() {
    pacer.awaitIdle();
  }

  /** Sends a frame, and returns the nanoseconds until the next may start. Await its turn first. */
  public long send(Request request) {
    connection.logCommand(request.frame());
    put(request.frame().bytes(), gap);
    long restOfGap = pacer.backlog().toNanos();
    if (!connection.isDown()) {
      known.sent(request);
    }
    return restOfGap;
  }

  private void put(byte[] bytes, long gapAfter) {
    long onTheWire = connection.settings().byteTime().toNanos() * bytes.length;
    pacer.put(bytes, Math.max(0, gapAfter - onTheWire));
  }
}
