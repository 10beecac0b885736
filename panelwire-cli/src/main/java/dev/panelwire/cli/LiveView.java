package dev.panelwire.cli;

import dev.panelwire.Size;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.Violation;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An emulator's screen, trace and violations. On a terminal the screen is redrawn in place, below
 * the lines that scroll. On a pipe it is printed when it has changed and settled.
 */
final class LiveView {
  private static final Logger LOG = LoggerFactory.getLogger(LiveView.class);
  private static final long SETTLED = Duration.ofMillis(150).toNanos();

  /** A marquee never settles. */
  private static final long OVERDUE = Duration.ofSeconds(1).toNanos();

  private static final int WARNINGS_AT_ONCE = 10;

  /** A fake stops recording violations at 1,000. */
  private static final int VIOLATIONS_KEPT = 500;

  private final Emulated emulated;
  private final FakeDevice farEnd;
  private final PrintWriter out;
  private final boolean inPlace;
  private final @Nullable Size room;
  private final Queue<String> lines = new ConcurrentLinkedQueue<>();
  private final List<String> warnings = new ArrayList<>();
  private Runnable flushTrace = () -> {};
  private List<String> latest;
  private List<String> printed = List.of();
  private long activeAt;
  private long currentAt;
  private long received;
  private int reported;

  LiveView(Emulated emulated, Streams streams, long now) {
    this.emulated = emulated;
    farEnd = emulated.farEnd();
    out = streams.out();
    inPlace = streams.terminal().has(Terminal.Stream.OUT);
    room = inPlace ? streams.terminal().size().orElse(new Size(80, 24)) : null;
    latest = screen();
    activeAt = now - SETTLED;
    currentAt = now;
  }

  /** Prints the decoded commands too, from here on. */
  synchronized void trace() {
    flushTrace = emulated.traceTo(lines::add);
  }

  /** Queues a warning, so that it does not tear the screen. */
  synchronized void warn(String message) {
    warnings.add(message);
  }

  /** Reads the fake, which nothing else may be driving. */
  synchronized void look(long now) {
    List<String> screen = screen();
    if (!screen.equals(latest) || farEnd.receivedCount() != received) {
      activeAt = now;
    }
    latest = screen;
    received = farEnd.receivedCount();
    List<Violation> all = farEnd.violations();
    int fresh = all.size() - reported;
    all.stream().skip(reported).limit(WARNINGS_AT_ONCE).forEach(v -> warn(v.toString()));
    if (fresh > WARNINGS_AT_ONCE) {
      warn("and at least " + (fresh - WARNINGS_AT_ONCE) + " more violations");
    }
    reported = all.size();
    if (reported >= VIOLATIONS_KEPT) {
      farEnd.clearRecords();
      reported = 0;
    }
  }

  /** Prints what is due. */
  synchronized void print(long now) {
    boolean due = now - activeAt >= SETTLED || now - currentAt >= OVERDUE;
    if (due) {
      flushTrace.run();
      currentAt = now;
    }
    boolean changed = !latest.equals(printed);
    boolean redraw = inPlace && (changed || !lines.isEmpty() || !warnings.isEmpty());
    if (redraw && !printed.isEmpty()) {
      out.print("\r\033[" + printed.size() + "A\033[J");
    }
    for (String line = lines.poll(); line != null; line = lines.poll()) {
      out.println(line);
    }
    if (!warnings.isEmpty()) {
      out.flush();
      warnings.forEach(warning -> LOG.warn("{}", warning));
      warnings.clear();
    }
    if (redraw || (changed && due)) {
      out.print(inPlace ? "\033[?7l" : ""); // A line that wrapped would spoil the count of lines.
      latest.forEach(out::println);
      out.print(inPlace ? "\033[?7h" : "");
      printed = latest;
    }
    out.flush();
  }

  /** Prints all that is left, settled or not. */
  synchronized void finish() {
    print(currentAt + OVERDUE);
  }

  private List<String> screen() {
    return room == null
        ? emulated.draw(Integer.MAX_VALUE, Integer.MAX_VALUE)
        : emulated.draw(room.columns(), Math.max(1, room.rows() - 1));
  }
}
