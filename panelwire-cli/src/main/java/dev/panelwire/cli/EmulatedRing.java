package dev.panelwire.cli;

import dev.panelwire.LineSettings;
import dev.panelwire.WordFormat;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.check.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** An emulated CY233 ring, with its nodes in the order given. */
final class EmulatedRing implements Emulated {
  static final String NAME = "cy233";
  static final LineSettings DEFAULT_LINE = LineSettings.of(2400);

  private final FakeCy233Ring ring = new FakeCy233Ring().labelNodes();
  private final List<RingNode> nodes = new ArrayList<>();
  private final LineSettings line;
  private final Optional<RingKeyboard> keyboard;

  /** Builds the ring that the values of {@code --node} describe. */
  EmulatedRing(List<String> described, Devices devices, LineSettings line) {
    if (described.isEmpty()) {
      throw new IllegalArgumentException(
          "cy233 needs a --node ADDRESS=DEVICE for each device, such as --node 3=cy308; "
              + RingNode.choices(devices));
    }
    Checks.range("a CY233's --baud", line.baud(), 300, 57_600);
    if (!line.format().equals(WordFormat.EIGHT_N_ONE)) {
      throw new IllegalArgumentException("--format must be 8N1 on cy233, but was " + line.format());
    }
    this.line = line;
    for (String text : described) {
      RingNode node = RingNode.parse(text, devices, line);
      if (ring.nodes().containsKey(node.address())) {
        throw new IllegalArgumentException(
            "--node %s: address %d is given twice; give each node its own, from 0 to 255"
                .formatted(text, node.address()));
      }
      ring.add(node.address(), node.fake());
      nodes.add(node);
    }
    keyboard = RingKeyboard.of(nodes);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public LineSettings line() {
    return line;
  }

  @Override
  public FakeDevice shown() {
    return ring;
  }

  @Override
  public FakeDevice farEnd() {
    return ring;
  }

  @Override
  public Optional<FakeKeyboard> keyboard() {
    return keyboard.map(keys -> keys);
  }

  /** Every node's text comes first, and the lines to spare go to the dots of the earliest nodes. */
  @Override
  public List<String> draw(int columns, int lines) {
    List<String> status = keyboard.map(RingKeyboard::status).stream().toList();
    int room = Math.max(1, lines - status.size());
    int spare = Math.max(0, room - nodes.stream().mapToInt(node -> 1 + textLines(node)).sum());
    List<String> screen = new ArrayList<>();
    for (RingNode node : nodes) {
      int allowed = textLines(node) + spare;
      List<String> drawn = EmulatedDevice.draw(node.fake(), columns, allowed);
      spare = allowed - drawn.size();
      screen.add(node.title());
      screen.addAll(drawn);
    }
    if (screen.size() > room) {
      List<String> hidden = screen.subList(room - 1, screen.size());
      String notice = hidden.size() + " more lines need a taller terminal, or --window";
      hidden.clear();
      screen.add(notice);
    }
    screen.addAll(status);
    return screen.subList(0, Math.min(screen.size(), lines));
  }

  private static int textLines(RingNode node) {
    return Drawing.framed(node.fake().rows()).size();
  }

  /** Marks each command with its node. Of the ring's own, only undelivered messages are news. */
  @Override
  public Runnable traceTo(Consumer<String> out) {
    Trace own = new Trace(out);
    AtomicReference<Trace> latest = new AtomicReference<>(own);
    ring.onTrace(
        command -> {
          if (command.endsWith("reaches no node")) {
            inOrder(latest, own, command);
          }
        });
    for (RingNode node : nodes) {
      Trace trace = new Trace(command -> out.accept("node " + node.address() + ": " + command));
      node.fake().onTrace(command -> inOrder(latest, trace, command));
    }
    return () -> Objects.requireNonNull(latest.get()).flush();
  }

  /** Ends the run of text that another node's trace is holding back, then passes a command on. */
  private static void inOrder(AtomicReference<Trace> latest, Trace trace, String command) {
    Trace before = latest.getAndSet(trace);
    if (!before.equals(trace)) {
      before.flush();
    }
    trace.accept(command);
  }
}
