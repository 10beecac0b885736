package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Display;
import dev.panelwire.Displays;
import dev.panelwire.LineSettings;
import dev.panelwire.Links;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.testing.PtyBridge;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Opening by name, in real time, on loopback sockets and pseudo-terminals. */
@DisabledOnOs(OS.WINDOWS)
class DisplaysOnPortsTest {
  @TempDir Path folder;

  @Test
  void aDisplayOnANodeBehindADeviceServer() throws Exception {
    try (Emulation server = Emulation.of("cy308", "--listen", 0, "--baud", 9600, "--address", 3);
        Display sign =
            Displays.open("cy308:" + server.address() + "?baud=9600&address=3&reconnect")) {
      sign.show("Gate 12");
      server.out.await("Gate 12");
    }
  }

  @Test
  void threadsOpenAndCloseNodesOfOnePortUnderTwoNames() throws Exception {
    List<FakeCy308> signs = List.of(new FakeCy308(), new FakeCy308(), new FakeCy308());
    FakeCy233Ring ring = new FakeCy233Ring();
    signs.forEach(sign -> ring.add(signs.indexOf(sign), sign));
    ExecutorService threads = Executors.newCachedThreadPool();
    try (PtyBridge bridge = PtyBridge.to(ring)) {
      bridge.line(LineSettings.of(9600));
      Path alias = Files.createSymbolicLink(folder.resolve("signs"), Path.of(bridge.port()));
      List<Future<?>> work = new ArrayList<>();
      for (int node = 0; node < signs.size(); node++) {
        String name =
            "cy308:%s?baud=9600&address=%d".formatted(node == 0 ? alias : bridge.port(), node);
        String text = "Sign " + node + " round ";
        work.add(
            threads.submit(
                () -> {
                  for (int round = 1; round <= 2; round++) {
                    try (Display sign = Displays.open(name)) {
                      sign.show(text + round);
                    }
                  }
                }));
      }
      for (Future<?> each : work) {
        each.get(60, TimeUnit.SECONDS);
      }
      bridge.sync();
      assertThat(signs)
          .map(FakeCy308::text)
          .containsExactly("Sign 0 round 2", "Sign 1 round 2", "Sign 2 round 2");
      Links.open(bridge.port(), LineSettings.of(9600)).close(); // The ring has let go of it.
    } finally {
      threads.shutdownNow();
    }
  }
}
