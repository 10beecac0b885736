package dev.panelwire.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.LineSettings;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.SoftKey;
import dev.panelwire.testing.Pty;
import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmulateTest {
  @TempDir Path folder;

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  private static void send(Emulation device, String text) throws Exception {
    try (Socket socket = device.connect()) {
      socket.getOutputStream().write(bytes(text));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cy327, --baud=9600",
    "CY308, --Address=3",
    "cherry, --SIZE=16X1",
    "c10607, --format=8n1",
    "rio-lcd, --bridge=FIRMATA"
  })
  void ourDriversReachItOverTcp(String name, String option) throws Exception {
    try (Emulation device = Emulation.of(name, "--listen", 0, option)) {
      assertThat(device.address()).startsWith("tcp://127.0.0.1:");
      assertThat(Run.of("show", name, "12345", "--port", device.address(), option).rows())
          .isEmpty();
      device.out.await("│12345");
      assertThat(device.stop().rows()).noneMatch(line -> line.contains("\033"));
    }
  }

  @Test
  void theScreenStaysBetweenClientsAndABurstIsNoOverrun() throws Exception {
    Path png = folder.resolve("last.png");
    try (Emulation device = Emulation.of("cy327", "--listen", 0, "--trace", "--png", png)) {
      send(device, "\13".repeat(200) + "Gate ");
      device.out.await("│Gate ");
      send(device, "12");
      device.out.await("│Gate 12");
      assertThat(device.stop().rows()).contains("Ctrl-K", "text \"12\"");
    }
    assertThat(ImageIO.read(png.toFile()).getWidth()).isGreaterThanOrEqualTo(240);
  }

  @Test
  void aClientThatHasStoppedSendingGetsItsReplies() throws Exception {
    try (Emulation device = Emulation.of("cy327", "--listen", 0);
        Socket socket = device.connect()) {
      socket.getOutputStream().write(bytes("\3I 10,65\r"));
      socket.shutdownOutput();
      assertThat(socket.getInputStream().readAllBytes()).isEqualTo(bytes("A"));
    }
  }

  @Test
  void typedKeysReachTheDriver() throws Exception {
    try (Emulation device = Emulation.of("cy327", "--listen", 0);
        Cy327 lcd = Cy327.open(device.address())) {
      CompletableFuture<Integer> pressed = new CompletableFuture<>();
      lcd.softKeys().onPress(key -> pressed.complete(key.number()));
      lcd.write(0, 0, "Ready");
      device.out.await("│Ready");
      device.type("x4\n");
      assertThat(pressed.get(30, TimeUnit.SECONDS)).isEqualTo(4);
    }
  }

  /** On real threads, and with each key down long enough for the chip to repeat it. */
  @Test
  void theSameKeyTypedTwiceIsTwoPresses() throws Exception {
    try (Emulation device = Emulation.of("cy327", "--listen", 0);
        Cy327 lcd = Cy327.open(device.address())) {
      var keys = lcd.softKeys();
      lcd.write(0, 0, "Ready");
      device.out.await("│Ready");
      device.type("441");
      for (int key : new int[] {4, 4, 1}) {
        assertThat(keys.read(Duration.ofSeconds(30))).contains(new SoftKey(key, ""));
      }
    }
  }

  @Test
  void aWiredButtonIsReportedByFirmata() throws Exception {
    try (Emulation device =
            Emulation.of("rio-lcd", "--listen=0", "--bridge=firmata", "--wire=Buttons=8,9");
        Socket socket = device.connect()) {
      // Pin 9 as an input with its pull-up, then reports of port 1.
      socket.getOutputStream().write(bytes("\u00F4\11\13\u00D1\1"));
      assertThat(socket.getInputStream().readNBytes(3)).isEqualTo(bytes("\u0091\2\0"));
      device.type("1");
      assertThat(socket.getInputStream().readNBytes(3)).isEqualTo(bytes("\u0091\0\0"));
      device.type("7");
      device.err.await("no such key");
    }
  }

  @Test
  void violationsAreWarningsEvenAfterAFlood() throws Exception {
    try (Emulation device = Emulation.of("c10607", "--listen", 0)) {
      send(device, "x".repeat(1500) + "#12345@");
      device.out.await("│12345");
      send(device, "y");
      assertThat(device.err.await("79h")).startsWith("panelwire: warning: byte 0: stray-byte");
      assertThat(device.stop().status()).isZero();
    }
  }

  @Test
  void aTerminalIsRedrawnInPlace() throws Exception {
    Terminal terminal =
        new Terminal() {
          @Override
          public boolean has(Stream stream) {
            return true;
          }
        };
    try (Emulation device = new Emulation(terminal, "cherry", "--listen", 0)) {
      send(device, "HI");
      assertThat(device.out.await("│HI")).contains("\033[3A\033[J");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itAnswersOnASerialPortAndEndsWhenThatIsLost() throws Exception {
    Pty pty = Pty.open();
    try (Emulation device = Emulation.of("cy327", "--port", pty.port())) {
      try (pty) {
        pty.write(bytes("Hello\3I 10,65\r"));
        assertThat(pty.read(Duration.ofSeconds(30))).isEqualTo(bytes("A"));
        device.out.await("│Hello");
      }
      device.result().failsWith(1, pty.port());
    }
  }

  /** Starts the command in a JVM of its own, which has no display. */
  private static Process start(String... args) throws Exception {
    String path =
        System.getProperty("jdk.module.path", "")
            + File.pathSeparator
            + System.getProperty("java.class.path");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var builder = new ProcessBuilder(java, "-Djava.awt.headless=true", "-cp", path);
    builder.command().add(Main.class.getName());
    builder.command().addAll(List.of(args));
    return builder.start();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalEndsItQuietlyAndSavesThePicture() throws Exception {
    Path png = folder.resolve("last.png");
    Process process = start("emulate", "cherry", "--listen=0", "--png=" + png);
    try {
      assertThat(process.inputReader(ISO_8859_1).readLine()).contains("tcp://127.0.0.1:");
      process.toHandle().destroy();
      assertThat(process.waitFor(30, TimeUnit.SECONDS)).isTrue();
      assertThat(process.getErrorStream()).isEmpty();
      assertThat(ImageIO.read(png.toFile())).isNotNull();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aWindowWithoutADisplayIsBadUsage() throws Exception {
    Process process = start("emulate", "cherry", "--listen=0", "--window");
    try {
      assertThat(process.waitFor(30, TimeUnit.SECONDS)).isTrue();
      String err = new String(process.getErrorStream().readAllBytes(), ISO_8859_1);
      new Run(process.exitValue(), "", err).failsWith(2, "display", "--window");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void virtualTimeFollowsRealTimeAndABurstDoesNotFreezeIt() {
    AtomicLong real = new AtomicLong(77);
    FakeCy308 fake = new FakeCy308();
    Emulator emulator = new Emulator(fake, LineSettings.of(2400), real::get);
    for (int i = 0; i < 600; i++) {
      emulator.receive(bytes("tick"));
      real.addAndGet(100_000_000);
    }
    emulator.now(() -> {});
    assertThat(fake.clock().elapsed()).isEqualTo(Duration.ofMinutes(1));

    emulator.receive(bytes("x".repeat(5000)));
    emulator.now(() -> {});
    Duration afterBurst = fake.clock().elapsed();
    real.addAndGet(2_000_000_000L);
    emulator.now(() -> {});
    assertThat(fake.clock().elapsed().minus(afterBurst)).isEqualTo(Duration.ofMillis(1500));
  }

  @Test
  void badUsageIsOneLine() throws Exception {
    Run.of("emulate", "cy327").failsWith(2, "--port", "--listen");
    Run.of("emulate", "cy327", "--listen=70000").failsWith(2, "70000", "65535");
    Run.of("emulate", "cy327", "--port=COM3", "--bind=127.0.0.1").failsWith(2, "--listen");
    Run.of("emulate", "cy327", "--listen=0", "--wire=leds=8").failsWith(2, "firmata");
    Run.of("emulate", "rio-lcd", "--listen=0", "--bridge=firmata", "--wire=lamp=8")
        .failsWith(2, "lamp", "leds");
    try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      Run.of("emulate", "cy327", "--listen", taken.getLocalPort())
          .failsWith(1, "cannot listen", "" + taken.getLocalPort());
    }
  }
}
