package dev.panelwire.cy308.internal.wire;

import dev.panelwire.LineSettings;
import dev.panelwire.cy308.internal.state.KnownState;
import dev.panelwire.cy308.internal.state.ModeBits;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.cy308.protocol.codec.Encoder;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.cybernetic.CommandMode;
import dev.panelwire.internal.link.NodeLink;

/**
 * Sends commands in the format in use, and has the known state follow them.
 *
 * <p>The chip has no flow control and no stated buffer, so a byte arrives only when the one before
 * has been dealt with. The times follow from the manual's two limits: any stream keeps up at 9600
 * baud, except that clearing the default 64 characters in direct mode keeps up only at 2400.
 */
public final class Sender {
  private static final long BYTE_NANOS = 1_040_000;
  private static final long MODULE_WRITE_NANOS = (4_160_000 - BYTE_NANOS) / 64;

  /** A millisecond, and 1% for a slow crystal. */
  private static final long DELAY_NANOS = 1_010_000;

  /** The longest pause, in milliseconds, of a binary D whose high byte is a CR. */
  private static final int COMPLETED_DELAY = 0x0DFF;

  private final Connection connection;
  private final KnownState known;
  private final CommandMode mode;
  private final CutDelay cutDelay;

  public Sender(Connection connection, KnownState known) {
    this.connection = connection;
    this.known = known;
    this.mode = new CommandMode(connection, BYTE_NANOS);
    this.cutDelay = new CutDelay(connection);
    connection.pacer().bufferSize(0);
  }

  public boolean isOnRing() {
    return connection.isOnRing();
  }

  public void setDisplayMode(int bits) {
    if (!known.isInDisplayMode(bits)) {
      send(new Cy308Command.Mode(bits));
    }
  }

  public void setOperatingMode(int bits) {
    if (bits != known.operatingMode()) {
      send(new Cy308Command.Operation(bits));
    }
  }

  /** Returns an operating mode with its replies going the way that the host can hear. */
  public int audible(int bits) {
    return ModeBits.with(bits, ModeBits.PARALLEL_OUTPUT, isOnRing());
  }

  /** Sends a command, after any change between command and display mode. */
  public void send(Cy308Command command) {
    if (isOnRing() && command instanceof Cy308Command.Text c && c.codes().length() > 1) {
      c.codes().chars().forEach(code -> send(new Cy308Command.Text(Character.toString(code))));
    } else if (command instanceof Cy308Command.Delay c && !connection.isDown()) {
      int completed = known.format() == Encoder.BINARY ? COMPLETED_DELAY : 0;
      cutDelay.watch(() -> put(c), Math.max(c.milliseconds(), completed) * DELAY_NANOS);
    } else {
      put(command);
    }
  }

  private void put(Cy308Command command) {
    connection.pacer().mayEndMessage();
    boolean text = command instanceof Cy308Command.Text;
    if (text || command == Control.BACKSPACE || command == Control.CARRIAGE_RETURN) {
      mode.enterDisplayMode();
    } else if (!(command instanceof Control)) {
      mode.enterCommandMode();
    }
    connection.logCommand(command);
    byte[] bytes = known.format().encode(command);
    long each = BYTE_NANOS + (text && !known.has(ModeBits.SAVE_DISPLAY) ? clearNanos() : 0);
    for (int i = 0; i < bytes.length; i++) {
      connection.pacer().put(bytes[i], each + (i == bytes.length - 1 ? extraNanos(command) : 0));
    }
    if (command instanceof Control) {
      mode.noteSent(bytes[0]);
    }
    known.sent(command);
  }

  /** Sends a command in ASCII format, and goes back to the format in use. */
  public void sendInAscii(Cy308Command command) {
    int bits = known.operatingMode();
    try {
      setOperatingMode(bits | ModeBits.ASCII_FORMAT);
      send(command);
      setOperatingMode(bits);
    } finally {
      known.operatingMode(bits); // After a cut, the way back from binary format suits either.
    }
  }

  /** Returns a command's bytes, with the header that its CR makes necessary on a ring. */
  public int cost(Cy308Command command) {
    return known.format().encode(command).length + (isOnRing() ? NodeLink.HEADER_BYTES : 0);
  }

  /** Returns when the chip would act on a command that is sent next. */
  public long arrivalOf(Cy308Command command) {
    long each = Math.max(BYTE_NANOS, connection.settings().byteTime().toNanos());
    long backlog = connection.pacer().backlog().toNanos();
    int bytes = cost(command) + (mode.takesCommands() ? 0 : 1);
    return connection.clock().nanoTime() + backlog + bytes * each;
  }

  /** Ends a message to a CY233. */
  public void endMessage() {
    mode.endMessage();
  }

  /** Sends bytes whose meaning depends on a state that is not known, slowly enough for any. */
  public void sendBlind(byte[] bytes) {
    for (byte value : bytes) {
      repeatBlind(value, 1);
    }
  }

  /** Like {@link #sendBlind}, for one byte several times. */
  public void repeatBlind(int code, int times) {
    mode.repeat(code, times, blindNanos());
  }

  /** Sets an adaptive chip's baud rate. The mode is unknown afterwards. */
  public void sendBaudRateCrs() {
    mode.sendBaudRateCrs(blindNanos());
    mode.forget();
    cutDelay.await();
  }

  /** Notes that the link is lost. Any thread may call it. */
  public void lost() {
    cutDelay.lost();
  }

  /** Moves the chip and the link to another rate. */
  public void changeBaud(Cy308Command.BaudRate command, int baud) {
    LineSettings old = connection.settings();
    connection.configure(old.withBaud(baud)); // If the port refuses, the chip must not move.
    connection.configure(old);
    send(command);
    connection.pacer().awaitIdle();
    connection.configure(old.withBaud(baud));
    if (command.baud() == 0) {
      sendBaudRateCrs();
    }
  }

  private long blindNanos() {
    return BYTE_NANOS + Math.max(64, known.options().cells()) * MODULE_WRITE_NANOS;
  }

  private long extraNanos(Cy308Command command) {
    if (command == Control.CLEAR) {
      return clearNanos();
    } else if (command instanceof Cy308Command.WriteAll) {
      return known.modules().count() * MODULE_WRITE_NANOS;
    } else if (command instanceof Cy308Command.Font) {
      return 8L * known.modules().count() * MODULE_WRITE_NANOS;
    }
    return command instanceof Cy308Command.Delay c ? c.milliseconds() * DELAY_NANOS : 0;
  }

  private long clearNanos() {
    int cells = known.modules().count() * known.modules().characters();
    return known.has(ModeBits.SCROLL_BUFFER) ? 0 : cells * MODULE_WRITE_NANOS;
  }
}
