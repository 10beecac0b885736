package dev.panelwire.interop;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.panelwire.LineSettings;
import dev.panelwire.LinkException;
import dev.panelwire.Links;
import dev.panelwire.Recovery;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.Cy327Builder;
import dev.panelwire.cy327.Register;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.testing.Child;
import dev.panelwire.testing.PtyBridge;
import dev.panelwire.testing.Tools;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A driver, through the real ser2net on loopback, to a fake on a pseudo-terminal. */
class Ser2netTest {
  private static final String CONFIGURATION =
      """
      connection: &panel
        accepter: tcp,127.0.0.1,%d
        connector: serialdev,%s,9600n81,local
      """;

  private final FakeCy327 fake = new FakeCy327();
  private final PtyBridge bridge = PtyBridge.to(fake);
  private final Cy327Builder builder =
      Cy327.builder().baud(9600).queryTimeout(Duration.ofSeconds(10));
  @TempDir Path folder;
  private int port;
  private Child server;

  @BeforeEach
  void configure() throws Exception {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getAllByName("127.0.0.1")[0])) {
      port = free.getLocalPort();
    }
    Files.writeString(folder.resolve("ser2net.yaml"), CONFIGURATION.formatted(port, bridge.port()));
    start();
  }

  /** ser2net says nothing when it is ready, so this watches the system's list of listeners. */
  private void start() throws IOException, InterruptedException {
    String program = Tools.get("ser2net/usr/sbin/ser2net").toString();
    server = Child.start(program, "-d", "-u", "-c", folder.resolve("ser2net.yaml").toString());
    String listening = "0100007F:%04X 00000000:0000 0A".formatted(port);
    long deadline = System.nanoTime() + SECONDS.toNanos(30);
    while (!Files.readString(Path.of("/proc/net/tcp")).contains(listening)) {
      assertThat(deadline - System.nanoTime()).as("ser2net starts").isPositive();
      Thread.sleep(10);
    }
  }

  @AfterEach
  void stop() {
    try (bridge) {
      server.close();
    }
  }

  private String address() {
    return "tcp://127.0.0.1:" + port;
  }

  @Test
  void aScreenShownJustBeforeClosingArrives() {
    for (int run = 0; run < 3; run++) {
      try (Cy327 lcd = builder.transmitOnly().open(address())) {
        lcd.show("Gate\n" + run);
      }
      bridge.sync();
      assertThat(fake.text()).isEqualTo("Gate\n" + run);
    }
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void aSecondClientIsToldThatThePortIsBusy() {
    try (Cy327 lcd = builder.open(address())) {
      LinkException e =
          catchThrowableOfType(
              LinkException.class, () -> Links.open(address(), LineSettings.of(9600)).close());
      assertThat(e.reason()).isEqualTo(LinkException.Reason.BUSY);
      lcd.show("Mine");
    }
    bridge.sync();
    assertThat(fake.text()).isEqualTo("Mine");
  }

  @Test
  void afterARestartTheScreenIsRepaintedAndKeysWork() throws Exception {
    BlockingQueue<String> events = new LinkedBlockingQueue<>();
    Recovery recovery =
        Recovery.reconnect().onLoss(e -> events.add("lost")).onRecovery(() -> events.add("back"));
    try (Cy327 lcd = builder.recovery(recovery).open(address())) {
      lcd.show("Before");
      lcd.softKeys().onPress(key -> events.add("key " + key.number()));
      press(1, lcd, events);

      server.close();
      assertThat(events.poll(30, SECONDS)).isEqualTo("lost");
      bridge.sync();
      fake.powerCycle();
      lcd.show("During");
      start();
      assertThat(events.poll(30, SECONDS)).isEqualTo("back");

      press(2, lcd, events);
      assertThat(fake.text()).isEqualTo("During");
      press(3, lcd, events);
    }
    assertThat(events).isEmpty();
  }

  /** The fake's own press takes no real time, so this holds the key until it has been heard. */
  private void press(int key, Cy327 lcd, BlockingQueue<String> events) throws InterruptedException {
    lcd.registers().read(Register.KEY_IMAGE); // Its answer shows that all before it has arrived.
    fake.holdKey(key);
    assertThat(events.poll(30, SECONDS)).isEqualTo("key " + key);
    fake.releaseKey(key);
  }
}
