package dev.panelwire.cy233.fake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelwire.LineSettings;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.check.Checks;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A ring of CY233s in slave mode with echo-invalid, each with a fake device on its parallel port.
 * The devices run on the ring's clock, and their violations are the ring's too. Its own rules are
 * {@code header}, {@code length} and {@code baud}.
 *
 * <p>Each node delays what it passes on by a header's three bytes. That delay is all charged on the
 * way back to the host, which cannot tell the difference, so a screen is current as soon as a
 * driver call returns.
 */
public final class FakeCy233Ring extends FakeDevice {
  private static final int HEADER = 3;
  private static final int LONGEST = 4096;
  private static final int WHOLE = Integer.MAX_VALUE;

  /** In ring order, from the host's transmitter. */
  private final Map<Integer, Socket> nodes = new LinkedHashMap<>();

  private final StringBuilder message = new StringBuilder();
  private @Nullable Socket target;
  private int address;
  private boolean skipping;
  private long hopNanos;
  private boolean labelled;
  private boolean adaptive;
  private int baud;
  private int carriageReturns;

  /** How many nodes, from the first, the host can still reach. */
  private int reach = WHOLE;

  /** Creates a ring with no nodes, which follows whatever rate the link is set to. */
  public FakeCy233Ring() {
    super(LineSettings.of(2400));
  }

  /** Puts a fake at the end of the ring. It is switched off and on as it joins the ring's clock. */
  public FakeCy233Ring add(int address, FakeDevice device) {
    Checks.range("address", address, 0, 255);
    return change(
        () -> {
          if (nodes.containsKey(address) || nodes.size() == 255) {
            throw new IllegalArgumentException(
                nodes.size() == 255
                    ? "a ring has at most 255 nodes"
                    : "address " + address + " is taken");
          }
          nodes.put(address, plugIn(device, "node " + address, data -> fromDevice(address, data)));
        });
  }

  /** Takes a node out and closes the ring behind it. Its fake can be added again. */
  public FakeCy233Ring remove(int address) {
    return change(
        () -> {
          int position = positionOf(address);
          reach -= reach != WHOLE && position < reach ? 1 : 0;
          Socket socket = nodes.remove(address);
          if (socket != null) {
            socket.unplug();
            target = socket.equals(target) ? null : target;
          }
        });
  }

  /** Cuts the cable after a node. It and those before it still hear; only later ones are heard. */
  public FakeCy233Ring breakAfter(int address) {
    return change(() -> reach = positionOf(address) + 1);
  }

  /** Mends the cable. */
  public FakeCy233Ring repair() {
    return change(() -> reach = WHOLE);
  }

  /** Adds a delay at every node, on top of the header's. */
  public FakeCy233Ring hopDelay(Duration delay) {
    long nanos = Checks.nanos(Checks.notNegative("delay", delay));
    return change(() -> hopNanos = nanos);
  }

  /** Makes the nodes deaf at any other rate. */
  public FakeCy233Ring fixedBaud(int baud) {
    Checks.range("baud rate", baud, 300, 57_600);
    return change(
        () -> {
          adaptive = false;
          this.baud = baud;
        });
  }

  /** Makes the ring deaf until each node in turn has taken two CRs to learn the rate. */
  public FakeCy233Ring adaptiveBaud() {
    return change(
        () -> {
          adaptive = true;
          powerOn();
        });
  }

  /** Makes {@link #image()} show each node's address above its picture. */
  public FakeCy233Ring labelNodes() {
    return change(() -> labelled = true);
  }

  /** Returns an unmodifiable copy of the nodes' fakes by address, which iterates in ring order. */
  public Map<Integer, FakeDevice> nodes() {
    return locked(
        () -> {
          Map<Integer, FakeDevice> devices = new LinkedHashMap<>();
          nodes.forEach((node, socket) -> devices.put(node, socket.device()));
          return Collections.unmodifiableMap(devices);
        });
  }

  /** Returns every node's rows, in ring order. */
  @Override
  public List<String> rows() {
    return nodes().values().stream().flatMap(device -> device.rows().stream()).toList();
  }

  /** Returns the nodes' pictures, one below another. */
  @Override
  public BufferedImage image() {
    return RingPainter.paint(nodes(), locked(() -> labelled));
  }

  @Override
  protected void receive(int value) {
    if (!hears(value)) {
      return;
    }
    if (value == '\r') {
      endMessage();
    } else if (!skipping) {
      message.append((char) value);
      if (message.length() <= HEADER) {
        readHeader();
      } else if (message.length() > LONGEST) {
        refuse("length", "a message has no CR within " + LONGEST + " bytes");
      } else if (target != null) {
        target.write(value);
      }
    }
  }

  private boolean hears(int value) {
    if (adaptive && baud == 0) {
      if (value != '\r') {
        violate("baud", "a byte came before every node had its two CRs");
      } else if (++carriageReturns >= 2 * nodes.size()) {
        baud = line().baud();
      }
      return false;
    }
    if (baud != 0 && baud != line().baud()) {
      violate("baud", "the ring runs at " + baud + " baud, but the line at " + line().baud());
      return false;
    }
    return true;
  }

  private void readHeader() {
    char last = message.charAt(message.length() - 1);
    if ((message.length() == 1 ? "W" : "0123456789ABCDEF").indexOf(last) < 0) {
      refuse("header", "a message must start with W and two upper-case hex digits");
    } else if (message.length() == HEADER) {
      address = Integer.parseInt(message, 1, HEADER, 16);
      boolean reached =
          nodes.containsKey(address) && (reach == WHOLE || positionOf(address) < reach);
      target = reached ? nodes.get(address) : null;
      decoded(message + (reached ? "" : " reaches no node"));
    }
  }

  private void refuse(String rule, String detail) {
    violate(rule, detail);
    skipping = true;
    target = null;
  }

  private void endMessage() {
    if (target != null) {
      target.write('\r');
    } else if (!skipping && message.length() >= HEADER) {
      if (reach == WHOLE) {
        toHost(message + "\r");
      }
    } else if (!skipping && !message.isEmpty()) {
      violate("header", "a message ended inside its header");
    }
    message.setLength(0);
    target = null;
    skipping = false;
  }

  /** A CR from the device ends its message; the end of the transfer does so otherwise. */
  private void fromDevice(int source, byte[] data) {
    if (nodes.containsKey(source) && (reach == WHOLE || positionOf(source) >= reach)) {
      String text = new String(data, ISO_8859_1);
      String whole = text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
      for (String line : whole.split("\r", -1)) {
        toHost(String.format(Locale.ROOT, "R%02X%s\r", source, line));
      }
    }
  }

  private void toHost(String text) {
    long hop = HEADER * line().byteTime().toNanos() + hopNanos;
    transmit(now() + Math.max(0, nodes.size() - 1) * hop + hopNanos, text.getBytes(ISO_8859_1));
  }

  @Override
  protected long idleAt() {
    return target == null ? 0 : target.idleAt();
  }

  /** Resets the CY233s alone; each device has its own {@link #powerCycle()}. */
  @Override
  protected void powerOn() {
    message.setLength(0);
    target = null;
    skipping = false;
    carriageReturns = 0;
    baud = adaptive ? 0 : baud;
  }

  private int positionOf(int node) {
    int position = List.copyOf(nodes.keySet()).indexOf(node);
    if (position < 0) {
      throw new IllegalArgumentException("the ring has no node " + node);
    }
    return position;
  }

  private FakeCy233Ring change(Runnable change) {
    return locked(
        () -> {
          change.run();
          return this;
        });
  }
}
