package dev.panelwire.fake;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.internal.check.Checks;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A device in software, at the far end of a virtual cable. Open a driver on {@link #link()}, then
 * look at the fake. Fakes are thread-safe, start no threads and load no native code.
 *
 * <p>A byte takes effect when it arrives, so the screen is current as soon as a driver call
 * returns. The time that the device would need is accounted for separately: it delays replies,
 * holds CTS, and turns bytes that come too fast into violations.
 *
 * <p>To write a fake, implement {@link #receive}, {@link #powerOn} and {@link #rows}. Work from the
 * device's manual and share nothing with the driver, so that each checks the other.
 *
 * <pre>{@code
 * public final class FakeDigit extends FakeDevice {
 *   private char shown = ' ';
 *
 *   public FakeDigit() { super(LineSettings.of(9600)); }
 *
 *   protected void receive(int value) {
 *     if (value >= '0' && value <= '9') {
 *       shown = (char) value;
 *       decoded("show " + shown);
 *     } else {
 *       violate("digits only", "got " + value);
 *     }
 *   }
 *
 *   protected void powerOn() { shown = ' '; }
 *
 *   public List<String> rows() { return locked(() -> List.of(String.valueOf(shown))); }
 * }
 * }</pre>
 *
 * <p>The protected methods are called, and are to be called, under the lock that {@link #locked}
 * and {@link #act} take. The constructor does not call {@link #powerOn}. No bytes may make a fake
 * throw: it records a {@linkplain #violate violation} and goes on as the device would.
 */
public abstract class FakeDevice {
  private static final int MAX_VIOLATIONS = 1000;
  private static final int MAX_TRACE = 1000;
  private static final int MAX_BYTES = 1 << 16;

  private final List<Violation> violations = new ArrayList<>();
  private final Deque<String> trace = new ArrayDeque<>();
  private final ByteLog received = new ByteLog(MAX_BYTES);
  private final ByteLog replies = new ByteLog(MAX_BYTES);

  @SuppressWarnings("this-escape") // The cable only stores it.
  final Cable cable = new Cable(this);

  private volatile VirtualClock clock = new VirtualClock();
  private volatile LineSettings line;
  private @Nullable Socket socket;

  private Consumer<String> traceListener = command -> {};
  private long receivedCount;
  private long transmitterFreeAt;
  private int untransmitted;
  private int powerCycles;

  /** Creates a fake whose cable starts with the given settings. */
  protected FakeDevice(LineSettings line) {
    this.line = line;
  }

  /** Plugs in a new cable and returns the host's end. An earlier link is closed. */
  public final Link link() {
    return plug(new VirtualLink(this, true));
  }

  /** Like {@link #link()}, but with no wire from the device to the host. */
  public final Link transmitOnlyLink() {
    return plug(new VirtualLink(this, false));
  }

  final Link plug(VirtualLink next) {
    synchronized (clock.monitor) {
      if (cable.unplugged) {
        throw new LinkException(LinkException.Reason.NO_SUCH_PORT, next + ": it is unplugged");
      }
      if (cable.link != null && !cable.link.equals(next)) {
        cable.link.close();
      }
      cable.link = next;
      linkOpened();
      return next;
    }
  }

  /** Returns the clock that the fake and its link run on. */
  public final VirtualClock clock() {
    return clock;
  }

  /** Lets virtual time pass, running the timers and listeners that fall due. */
  public final void advance(Duration time) {
    clock.sleep(Checks.notNegative("time", time));
  }

  /** Sends raw bytes as slowly as the device needs, and waits for its replies. */
  public final void feed(byte[] bytes) {
    for (byte value : bytes) {
      long arrival = Math.max(now() + line.byteTime().toNanos(), locked(this::idleAt));
      clock.runUntil(arrival, () -> false);
      deliver(value & 0xFF);
    }
    clock.settle();
  }

  /** Switches the device off and on. The cable and the records stay. */
  public final void powerCycle() {
    act(this::restart);
  }

  /** Makes a fault happen now. Faults on a wire wait for the bytes that they act on. */
  public final void inject(Fault fault) {
    Objects.requireNonNull(fault, "fault");
    act(() -> suffer(fault));
  }

  /** Makes a fault happen after some virtual time, which may be in the middle of a driver call. */
  public final void injectAfter(Duration delay, Fault fault) {
    Objects.requireNonNull(fault, "fault");
    clock.at(now() + Checks.nanos(Checks.notNegative("delay", delay)), false, () -> suffer(fault));
  }

  /** Ends every fault that is still in force, and plugs the adapter back in. */
  public final void clearFaults() {
    act(cable::mend);
  }

  private void suffer(Fault fault) {
    if (fault instanceof Fault.PowerCycle) {
      restart();
    } else {
      cable.inject(fault, now());
    }
  }

  private void restart() {
    powerCycles++;
    transmitterFreeAt = 0;
    untransmitted = 0;
    powerOn();
  }

  /** Returns the text on the screen: a string for each row, blanks included. */
  public abstract List<String> rows();

  /** Returns a graphic display's pixels, top row first, {@code #} for dark; for others, nothing. */
  public List<String> pixels() {
    return List.of();
  }

  /** Returns a picture of the device as it looks now; by default, its rows in cells of 5x7 dots. */
  public BufferedImage image() {
    return DotMatrixPainter.paint(rows());
  }

  /** Returns the rows as lines, without trailing blanks or trailing empty lines. */
  public final String text() {
    return String.join("\n", rows().stream().map(String::stripTrailing).toList()).stripTrailing();
  }

  /** Writes {@link #image()} to a PNG file. */
  public final void writePng(Path file) {
    // ImageIO's own cache is a temporary file, which it cannot make while the JVM shuts down.
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      try (var out = new MemoryCacheImageOutputStream(png)) {
        ImageIO.write(image(), "png", out);
      }
      Files.write(file, png.toByteArray());
    } catch (IOException e) {
      // A FileSystemException's message may be only the file's name.
      String reason = e instanceof FileSystemException ? e.toString() : e.getMessage();
      throw new UncheckedIOException("cannot write " + file + ": " + reason, e);
    }
  }

  /** Returns the first 1,000 violations, oldest first. */
  public final List<Violation> violations() {
    return locked(() -> List.copyOf(violations));
  }

  /** Returns the last 1,000 commands as the fake decoded them, oldest first. */
  public final List<String> trace() {
    return locked(() -> List.copyOf(trace));
  }

  /** Sets who is told of each decoded command. The listener must not block or call a driver. */
  public final void onTrace(Consumer<String> listener) {
    synchronized (clock.monitor) {
      traceListener = listener;
    }
  }

  /** Returns the last 65,536 bytes that the host sent. */
  public final byte[] received() {
    return locked(received::toArray);
  }

  /** Returns how many bytes the host has ever sent. */
  public final long receivedCount() {
    return locked(() -> receivedCount);
  }

  /** Returns the last 65,536 bytes that the device sent on its serial line. */
  public final byte[] replies() {
    return locked(replies::toArray);
  }

  /**
   * Empties {@link #received()}, {@link #replies()}, {@link #trace()}, the violations and any bus
   * output.
   */
  public final void clearRecords() {
    synchronized (clock.monitor) {
      received.clear();
      replies.clear();
      trace.clear();
      violations.clear();
      recordsCleared();
    }
  }

  /** Returns the screen as text, a line for each row. */
  @Override
  public String toString() {
    return String.join("\n", rows());
  }

  /** Takes a byte, 0 to 255, whose last bit has just arrived on the serial line. */
  protected abstract void receive(int value);

  /** Takes a byte from a network chip on the device's parallel port; by default, as any other. */
  protected void receiveFromBus(int value) {
    receive(value);
  }

  /** Empties any records of its own, for {@link #clearRecords()}. */
  protected void recordsCleared() {}

  /** Notes that the host has a new link. Opening the port resets some devices. */
  protected void linkOpened() {}

  /** Puts the device in its power-on state, for {@link #powerCycle()}. */
  protected abstract void powerOn();

  /** Returns the clock reading from which a byte can arrive with nothing left to wait for. */
  protected long idleAt() {
    return 0;
  }

  /** Returns the clock reading from which CTS lets the host start another byte. */
  protected long clearToSendAt() {
    return 0;
  }

  /** Returns the clock reading, in nanoseconds. */
  protected final long now() {
    return clock.nanoTime();
  }

  /** Returns how the host's end of the cable is set. */
  protected final LineSettings line() {
    return line;
  }

  final void line(LineSettings settings) {
    line = settings;
  }

  /** Sends bytes to the host, starting no earlier than the given clock reading. */
  protected final void transmit(long from, byte[] bytes) {
    long byteNanos = line.byteTime().toNanos();
    transmitterFreeAt = Math.max(transmitterFreeAt, Math.max(from, now()));
    for (byte value : bytes) {
      if (untransmitted == MAX_BYTES) {
        violate("replies", "a reply is lost: " + MAX_BYTES + " bytes are waiting for the wire");
        return;
      }
      untransmitted++;
      transmitterFreeAt += byteNanos;
      soon(transmitterFreeAt, () -> arriveAtHost(value & 0xFF));
    }
  }

  /** Gives a message to the network chip on the parallel port, if any, at a clock reading. */
  protected final void transmitOnBus(long from, byte[] message) {
    Socket target = socket;
    if (target != null) {
      soon(from, () -> target.out.accept(message));
    }
  }

  /**
   * Puts another fake on this one's parallel bus and its clock. One that was on another clock is
   * switched off and on. Its violations count as this one's too.
   *
   * @param label what its violations are marked with
   * @param out takes the messages that it writes to the bus
   */
  protected final Socket plugIn(FakeDevice device, String label, Consumer<byte[]> out) {
    synchronized (clock.monitor) {
      if (device.socket != null || device.equals(this)) {
        throw new IllegalArgumentException("that fake is already on a bus");
      }
      Socket created = new Socket(device, label, out);
      device.socket = created;
      if (!device.clock.equals(clock)) {
        device.clock = clock;
        device.restart();
      }
      return created;
    }
  }

  /** Where a network chip's fake holds another fake. Use it under the lock. */
  protected final class Socket {
    private final FakeDevice device;
    private final String label;
    private final Consumer<byte[]> out;

    private Socket(FakeDevice device, String label, Consumer<byte[]> out) {
      this.device = device;
      this.label = label;
      this.out = out;
    }

    /** Returns the fake in it. */
    public FakeDevice device() {
      return device;
    }

    /** Passes it a byte. */
    public void write(int value) {
      device.line = line;
      device.record(value);
      device.receiveFromBus(value);
    }

    /** Returns the clock reading from which it has nothing left to do. */
    public long idleAt() {
      return device.idleAt();
    }

    /** Takes the fake out. */
    public void unplug() {
      device.socket = null;
    }

    private void violated(String rule, String detail) {
      violate(rule, label + ": " + detail);
    }
  }

  private void arriveAtHost(int value) {
    untransmitted--;
    replies.add(value);
    cable.toHost.carry(value, clock, line.byteTime().toNanos());
  }

  /** Does something at a clock reading; {@link #act} and {@link #feed} wait for it. */
  protected final void soon(long time, Runnable action) {
    clock.at(time, true, unlessPowerCycled(action));
  }

  /** Does something at a clock reading; nothing waits for it, so it may repeat for ever. */
  protected final void timer(long time, Runnable action) {
    clock.at(time, false, unlessPowerCycled(action));
  }

  private Runnable unlessPowerCycled(Runnable action) {
    int cycle = powerCycles;
    return () -> {
      if (cycle == powerCycles) {
        action.run();
      }
    };
  }

  /** Records a violation at the byte being received. */
  protected final void violate(String rule, String detail) {
    if (violations.size() < MAX_VIOLATIONS) {
      violations.add(new Violation(Math.max(0, receivedCount - 1), rule, detail));
    }
    if (socket != null) {
      socket.violated(rule, detail);
    }
  }

  /** Records a decoded command. */
  protected final void decoded(String command) {
    if (trace.size() == MAX_TRACE) {
      trace.removeFirst();
    }
    trace.addLast(command);
    try {
      traceListener.accept(command);
    } catch (RuntimeException | Error e) {
      // Thrown here it would leave the command half done.
      clock
          .newWorker("a fake's trace listener")
          .execute(
              () -> {
                throw e;
              });
    }
  }

  /** Reads the device's state under its lock. */
  protected final <T> T locked(Supplier<T> read) {
    synchronized (clock.monitor) {
      return read.get();
    }
  }

  /**
   * Does something to the device, such as pressing a key, then lets time pass until the wire is
   * quiet and the host's listeners have run.
   */
  protected final void act(Runnable action) {
    synchronized (clock.monitor) {
      action.run();
    }
    clock.settle();
  }

  final void deliver(int value) {
    synchronized (clock.monitor) {
      record(value);
      receive(value);
    }
  }

  private void record(int value) {
    receivedCount++;
    received.add(value);
  }
}
