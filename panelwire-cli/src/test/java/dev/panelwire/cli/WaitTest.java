package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Display;
import dev.panelwire.Displays;
import dev.panelwire.LineSettings;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.testing.PtyBridge;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The option {@code wait}, in real time, on pseudo-terminals. */
@DisabledOnOs(OS.WINDOWS)
class WaitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void waitShowsWhatWasDrawnOnceThePortAppears(boolean onRing) throws Exception {
    FakeCy308 fake = new FakeCy308();
    Path port = folder.resolve("sign");
    String name = "cy308:" + port + "?baud=9600" + (onRing ? "&address=3" : "");
    CountDownLatch back = new CountDownLatch(1);
    try (PtyBridge bridge = PtyBridge.to(onRing ? new FakeCy233Ring().add(3, fake) : fake)) {
      bridge.line(LineSettings.of(9600));
      assertThatThrownBy(() -> Displays.open(name)).isInstanceOf(LinkException.class);
      try (Display sign =
          Displays.open(name + "&wait", Recovery.none().onRecovery(back::countDown))) {
        sign.show("Gate 12");
        Files.createSymbolicLink(port, Path.of(bridge.port()));
        assertThat(back.await(30, TimeUnit.SECONDS)).isTrue();
      }
      bridge.sync();
      assertThat(fake.text()).isEqualTo("Gate 12");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void showWaitsUntilThePortAppears(boolean onRing) throws Exception {
    FakeCy308 fake = new FakeCy308();
    Path port = folder.resolve("sign");
    List<String> args =
        new ArrayList<>(
            List.of("show", "cy308", "Gate 12", "--baud=9600", "--wait", "--port=" + port));
    if (onRing) {
      args.add("--address=3");
    }
    Emulation.Output err = new Emulation.Output();
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try (PtyBridge bridge = PtyBridge.to(onRing ? new FakeCy233Ring().add(3, fake) : fake)) {
      bridge.line(LineSettings.of(9600));
      Future<Integer> status =
          thread.submit(
              () ->
                  Main.run(
                      args.toArray(String[]::new),
                      InputStream.nullInputStream(),
                      OutputStream.nullOutputStream(),
                      err));
      err.await(port.toString());
      assertThat(status).isNotDone();
      Files.createSymbolicLink(port, Path.of(bridge.port()));
      assertThat(status.get(30, TimeUnit.SECONDS)).as("%s", err).isZero();
      bridge.sync();
      assertThat(fake.text()).isEqualTo("Gate 12");
    } finally {
      thread.shutdownNow();
    }
  }

  @Test
  void showWaitsUntilTheNodeAppears() throws Exception {
    FakeCy308 fake = new FakeCy308();
    FakeCy233Ring ring = new FakeCy233Ring().add(1, new FakeCy308());
    Emulation.Output err = new Emulation.Output();
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try (PtyBridge bridge = PtyBridge.to(ring)) {
      bridge.line(LineSettings.of(9600));
      String[] args = {
        "show", "cy308", "Boiler", "--baud=9600", "--address=3", "--wait", "--port", bridge.port()
      };
      Future<Integer> status =
          thread.submit(
              () ->
                  Main.run(
                      args, InputStream.nullInputStream(), OutputStream.nullOutputStream(), err));
      err.await(bridge.port());
      assertThat(status).isNotDone();
      ring.add(3, fake);
      assertThat(status.get(60, TimeUnit.SECONDS)).as("%s", err).isZero();
      bridge.sync();
      assertThat(fake.text()).isEqualTo("Boiler");
    } finally {
      thread.shutdownNow();
    }
  }
}
