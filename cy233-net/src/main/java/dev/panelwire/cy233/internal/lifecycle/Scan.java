package dev.panelwire.cy233.internal.lifecycle;

import dev.panelwire.cy233.internal.wire.MessageWriter;
import dev.panelwire.driver.Connection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/**
 * Finds the nodes: an address is taken if its probe does not come back.
 *
 * <p>A broken ring swallows everything, so at least one probe must return: a ring has at most 255
 * of the 256 addresses. Those that seem taken are tried twice, in case an echo was garbled.
 */
public final class Scan {
  private final Connection connection;
  private final MessageWriter writer;
  private final BreakDetector breaks;

  /** Creates one, which can run any number of times. */
  public Scan(Connection connection, MessageWriter writer, BreakDetector breaks) {
    this.connection = connection;
    this.writer = writer;
    this.breaks = breaks;
  }

  /** Returns the addresses up to the given one that have a node. */
  public List<Integer> run(int lastAddress) {
    // With decoded addressing all eight may be taken, so 08 is the one that must return.
    int top = Math.min(255, lastAddress + 1);
    List<Integer> taken = swallowed(IntStream.range(0, top).boxed().toList(), top);
    int free = IntStream.rangeClosed(0, top).filter(a -> !taken.contains(a)).max().orElseThrow();
    breaks.useFreeAddress(free);
    return swallowed(taken, free).stream().filter(a -> a != free && a <= lastAddress).toList();
  }

  /** Probes the addresses and then the last. When that returns, all that will have. */
  private List<Integer> swallowed(List<Integer> addresses, int last) {
    Map<Integer, CompletableFuture<Boolean>> probes = new LinkedHashMap<>();
    try {
      addresses.forEach(address -> probes.put(address, writer.probe(address)));
      probes.put(last, CompletableFuture.completedFuture(writer.comesBack(last, breaks.timeout())));
    } finally {
      probes.values().forEach(probe -> probe.complete(false));
    }
    connection.requireUp();
    if (probes.values().stream().noneMatch(CompletableFuture::join)) {
      throw breaks.broken();
    }
    probes.values().removeIf(CompletableFuture::join);
    return List.copyOf(probes.keySet());
  }
}
