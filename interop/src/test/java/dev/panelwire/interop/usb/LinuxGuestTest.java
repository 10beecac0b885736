package dev.panelwire.interop.usb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.testing.Pty;
import dev.panelwire.testing.PtyBridge;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * The library behind Linux's own ftdi_sio and 8250 drivers, in one boot of a QEMU guest. Adapter
 * {@code LCD} leads to a fake CY327; the test itself reads what {@code A1} and {@code B2} send.
 */
@Timeout(value = 15, unit = MINUTES)
class LinuxGuestTest {
  private static final FakeCy327 FAKE = new FakeCy327();
  private static final PtyBridge LCD = PtyBridge.to(FAKE);
  private static final Pty A1 = Pty.open();
  private static final Pty B2 = Pty.open();

  @TempDir static Path folder;
  private static Path readme;
  private static Guest guest;

  @BeforeAll
  @Timeout(value = 15, unit = MINUTES)
  static void boot() throws Exception {
    readme = Files.createDirectory(folder.resolve("readme"));
    ReadmeExample.compile(readme);
    guest = new Guest(folder, readme, Map.of("LCD", LCD.port(), "A1", A1.port(), "B2", B2.port()));
  }

  @AfterEach
  void nothingStrayWasSent() throws IOException {
    guest.reset();
    LCD.sync();
    FAKE.powerCycle();
    FAKE.clearRecords();
    assertThat(List.of(A1.readAll(), B2.readAll())).allSatisfy(sent -> assertThat(sent).isEmpty());
  }

  @AfterAll
  static void stop() throws IOException {
    try (LCD;
        A1;
        B2) {
      if (guest != null) {
        guest.close();
      }
    }
  }

  private static void succeeds(String... commands) {
    for (String command : commands) {
      assertThat(guest.ask(command)).as(command).isEqualTo("ok");
    }
  }

  private static void receives(Pty farEnd, String text) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] bytes;
    do {
      bytes = farEnd.read(Guest.PATIENCE);
      all.writeBytes(bytes);
    } while (bytes.length > 0 && all.size() < text.length());
    assertThat(all.toString(UTF_8)).isEqualTo(text);
  }

  @Test
  void listsTheAdaptersAndOnlyTheUartsThatExist() throws IOException {
    guest.plug("A1");
    guest.plug("B2");
    assertThat(guest.ask("ports"))
        .contains(
            "/dev/ttyS1",
            "/dev/ttyUSB0 QEMU USB SERIAL (USB 0403:6001, serial A1)",
            "/dev/ttyUSB1 QEMU USB SERIAL (USB 0403:6001, serial B2)")
        .doesNotContain("ttyS2", "ttyS3");
  }

  @Test
  void theReadmesExampleDrawsItsPictureAndHearsOnePress() throws Exception {
    FakeCy327 expected = new FakeCy327();
    List<Object> printed = new ArrayList<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {readme.toUri().toURL()})) {
      ReadmeExample.load(loader)
          .run(
              port -> Cy327.open(expected.link()),
              printed::add,
              () -> {
                expected.pressKey(1);
                return null;
              });
    }
    assertThat(printed).hasSize(1);

    guest.plug("LCD");
    assertThat(guest.ask("readme")).isEqualTo("waiting");
    try {
      succeeds("query"); // Its answer shows that all before it has arrived.
      FAKE.pressKey(1);
      assertThat(guest.ask("nextEvent")).isEqualTo("key " + printed.get(0));
      succeeds("query");
    } finally {
      succeeds("return");
    }
    assertThat(guest.ask("events")).isEqualTo("[]");
    LCD.sync();
    FAKE.writePng(Files.createDirectories(Path.of("target/screenshots")).resolve("ftdi_sio.png"));
    assertThat(FAKE.text()).contains("Boiler 71", "Start");
    assertThat(FAKE.pixels()).isEqualTo(expected.pixels());
    assertThat(FAKE.violations()).isEmpty();
  }

  @Test
  void aWriteJustBeforeClosingArrivesWhole() throws IOException {
    String text = "0123456789".repeat(200);
    guest.plug("A1");
    succeeds("open usb:A1 115200", "write " + text, "close");
    receives(A1, text);
  }

  @Test
  void aWriteToAnUnpluggedAdapterFails() throws IOException {
    guest.plug("A1");
    succeeds("open /dev/ttyUSB0 9600");
    guest.unplug("A1");
    assertThat(guest.ask("write One")).startsWith("DISCONNECTED").contains("the port has gone");
  }

  @Test
  void aDisplayThatComesBackUnderAnotherNameIsRepainted() throws IOException {
    guest.plug("LCD");
    succeeds("openDisplay /dev/ttyUSB0", "show Before", "query");
    guest.unplug("LCD");
    assertThat(guest.ask("nextEvent")).startsWith("lost").contains("the port has gone");
    LCD.sync();
    FAKE.powerCycle();
    succeeds("show During");
    guest.plug("B2");
    guest.plug("LCD");
    assertThat(guest.ask("nextEvent")).isEqualTo("back");
    succeeds("query");
    assertThat(FAKE.text()).isEqualTo("During");
    assertThat(guest.ask("ports")).containsPattern("ttyUSB1 [^)]*serial LCD");
  }

  @Test
  void aSerialNumberNamesItsAdapterAfterASwapBetweenListings() throws IOException {
    guest.plug("A1");
    guest.plug("B2");
    assertThat(guest.ask("ports")).containsPattern("ttyUSB0 [^)]*serial A1");
    guest.reset();
    guest.plug("B2");
    guest.plug("A1");
    succeeds("open usb:A1 9600", "write One");
    receives(A1, "One");
    assertThat(guest.ask("ports")).containsPattern("ttyUSB1 [^)]*serial A1");
  }

  @Test
  void reconnectingPassesAStrangerByAndTakesTheNameThatItFrees() throws IOException {
    assertThat(guest.ask("open /dev/ttyUSB0 9600")).startsWith("NO_SUCH_PORT");
    guest.plug("A1");
    succeeds("open /dev/ttyUSB0 9600");
    guest.unplug("A1");
    assertThat(guest.ask("write One")).startsWith("DISCONNECTED");
    guest.plug("B2");
    assertThat(guest.ask("reconnect"))
        .startsWith("NO_SUCH_PORT")
        .containsPattern("found /dev/ttyUSB0 [^)]*serial B2");
    guest.unplug("B2");
    guest.plug("A1");
    succeeds("reconnect", "write Two");
    receives(A1, "Two");
  }

  @Test
  void aRateBeyondThePortIsRefused() throws IOException {
    assertThat(guest.ask("open /dev/ttyS1 230400")).startsWith("UNSUPPORTED_SETTINGS");
    succeeds("open /dev/ttyS1 115200");
    assertThat(guest.ask("configure 230400")).startsWith("UNSUPPORTED_SETTINGS");
    assertThat(guest.ask("configure 250000")).startsWith("UNSUPPORTED_SETTINGS");
    succeeds("configure 14400", "write One");
    guest.plug("A1");
    succeeds("open usb:A1 230400", "configure 250000");
  }

  @Test
  void aUartThatIsNotThereIsNotAmongThePortsFound() {
    assertThat(guest.ask("open /dev/ttyS2 9600"))
        .startsWith("NO_SUCH_PORT /dev/ttyS2: no hardware")
        .endsWith("(found /dev/ttyS0, /dev/ttyS1)");
  }

  @Test
  void aPortThatAnotherProgramReadsIsBusy() throws IOException {
    guest.plug("A1");
    succeeds("cat /dev/ttyUSB0");
    assertThat(guest.ask("open usb:A1 9600")).startsWith("BUSY").contains("cat (process ");
    succeeds("close", "open usb:A1 9600");
  }
}
