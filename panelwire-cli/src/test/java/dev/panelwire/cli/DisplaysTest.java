package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Display;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.Fault;
import dev.panelwire.internal.provider.DisplayOpener;
import dev.panelwire.internal.provider.Providers;
import dev.panelwire.screen.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Opening by name, on virtual cables. It is here since only this module has every device. */
class DisplaysTest {
  private final FakeCy308 sign = new FakeCy308();
  private final FakeCy327 lcd = new FakeCy327();
  private final List<String> opened = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private FakeDevice farEnd = sign;
  private Recovery recovery;
  private final DisplayOpener displays = new DisplayOpener(this::openPort);

  private Link openPort(String port, LineSettings line, Recovery given) {
    Link link = farEnd.link();
    link.configure(line);
    opened.add(port + " at " + line);
    links.add(link);
    recovery = given;
    return link;
  }

  private Display open(String name) {
    return displays.open(name, Recovery.none());
  }

  private void useRing() {
    farEnd = new FakeCy233Ring().add(3, sign).add(4, lcd);
  }

  private void assertPortClosed() {
    assertThatThrownBy(() -> links.get(links.size() - 1).write(new byte[1]))
        .isInstanceOfSatisfying(
            LinkException.class,
            e -> assertThat(e.reason()).isEqualTo(LinkException.Reason.CLOSED));
  }

  @ParameterizedTest
  @CsvSource({
    "cy327, baud=9600&binary&cts&size=42x16",
    "cy308, module=pd243x&size=16x1&transmit-only",
    "cherry, size=24x1&baud=1200",
    "c10607, ''",
    "rio-lcd, size=16x2&rom=a02",
    "rio-lcd, 'bridge=firmata&pins=8,9,4,5,6,7'"
  })
  void everyDeviceShowsTextAndAScreen(String device, String options) {
    DeviceProvider<?, ?> provider = Providers.named(device, Providers.devices());
    DeviceSetup setup = DeviceSetup.of(provider, options);
    farEnd = provider.fake(setup);
    try (Display display = open(device + ":COM3?" + options)) {
      assertThat(display.size()).isEqualTo(setup.size());
      display.show("12").write(0, 2, "3");
      farEnd.advance(Duration.ofMillis(500));
      assertThat(farEnd.text()).isEqualTo("123");
      try (Screen screen = Screen.on(display)) {
        screen.draw(page -> page.text(0, 1, "47"));
      }
      farEnd.advance(Duration.ofMillis(500));
      assertThat(farEnd.text()).isEqualTo(" 47");
    }
    assertThat(farEnd.violations()).isEmpty();
    assertPortClosed();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "COM3",
        "\\\\.\\COM10",
        "usb:A50285BI",
        "tcp://sign.local:4001",
        "tcp://[fe80::7%eth0]:4001",
        "/dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0"
      })
  void thePortIsAllBetweenTheFirstColonAndTheOptions(String port) {
    open(" CY308:" + port + "?Baud=9600&binary=false& ").close();
    assertThat(opened).containsExactly(port + " at 9600 8N1");
    assertThat(sign.isBinaryFormat()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "COM3 | must be DEVICE:PORT",
        "cy308:?baud=9600 | must be DEVICE:PORT",
        "cy309:COM3 | choose from cy327, cy308, cherry, c10607, rio-lcd",
        "cherry:COM3?address=3 | no option 'address'; choose from size, baud, format, refresh, reconnect, wait, reading",
        "cy308:COM3?baud | baud needs a value",
        "cy308:COM3?baud=fast | 'fast'",
        "cy308:COM3?baud=110 | 110",
        "cy308:COM3?baud=300&baud=600 | given twice",
        "cy308:COM3?format=7E1 | must be 8N1",
        "cy308:COM3?reconnect=maybe | true or false",
        "cy308:COM3?refresh=0 | refresh must be 0.1 to 86400",
        "cy308:COM3?address=256 | 256",
        "cy308:COM3?module=big | module must be hdsp211x",
        "cy327:COM3?size=99x1 | at most 42x16",
        "cy327:COM3?cts&address=1 | cts does not go with address",
        "cy327:COM3?reading=mine | ERASE_KEEPS_CURSOR",
        "cherry:COM3?reading=mine | CURSOR_MOVES_WRAP",
        "cherry:COM3?baud=115200 | 115200",
        "cherry:COM3?format=5N1 | 5",
        "c10607:COM3?baud=9600 | must be 2400 8N1",
        "rio-lcd:COM3?size=40x4 | at most 80 cells",
        "rio-lcd:COM3?pins=1,2,3,4,5,6 | pins needs bridge firmata",
        "rio-lcd:COM3?bridge=firmata&pins=2,2,4,5,6,7 | 2"
      })
  void allIsCheckedBeforeThePortIsOpened(String name, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> open(name))
        .withMessageContaining(message)
        .withMessageNotContaining("--");
    assertThat(opened).isEmpty();
  }

  @Test
  void abilitiesAndTheDriverAreReached() {
    try (Display display = open("cy308:COM3")) {
      display.show("A").ability(TextDisplay.Dimmable.class).orElseThrow().brightness(0);
      assertThat(sign.brightnessPercent(0)).isZero();
      display.driver(Cy308.class).orElseThrow().show("B");
      assertThat(sign.text()).isEqualTo("B");
      assertThat(display.driver(Cy327.class)).isEmpty();
    }
  }

  @Test
  void theNamesOptionsAreAddedToTheRecovery() {
    displays.open("cy308:COM3?wait", Recovery.none().refreshEvery(Duration.ofSeconds(7))).close();
    assertThat(recovery.waitsForDevice()).isTrue();
    assertThat(recovery.refreshPeriod()).contains(Duration.ofSeconds(7));
    open("cy308:COM3?reconnect&refresh=1.5").close();
    assertThat(recovery.reconnects()).isTrue();
    assertThat(recovery.waitsForDevice()).isFalse();
    assertThat(recovery.refreshPeriod()).contains(Duration.ofMillis(1500));
  }

  @Test
  void nodesShareOnePortWhichClosesWithTheLast() {
    useRing();
    Display three = open("cy308:COM3?address=3").show("Gate 12");
    Display four = open("cy327:com3?address=0x04");
    three.close();
    three.close();
    four.show("Boiler");
    open("cy308:COM3?address=3").show("Gate 14").close();
    assertThat(opened).hasSize(1);
    four.close();
    assertPortClosed();
    assertThat(sign.text()).isEqualTo("Gate 14");
    assertThat(lcd.text()).isEqualTo("Boiler");

    open("cy308:COM3?address=3&reconnect").close();
    assertThat(opened).hasSize(2);
    assertThat(farEnd.violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cy308:COM3?address=3 | address 3 on COM3 is open already",
        "cy327:COM3?address=4&baud=9600 | open at 2400 8N1 without reconnect, but address 4 asks for 9600",
        "cy327:COM3?address=4&reconnect | asks for 2400 8N1 with reconnect",
        "cy327:COM3 | give this display an address"
      })
  void aConflictIsRefusedAndHarmsNoOtherDisplay(String second, String message) {
    useRing();
    try (Display first = open("cy308:COM3?address=3")) {
      assertThatIllegalStateException()
          .isThrownBy(() -> open(second))
          .withMessageContaining(message);
      first.show("Still here");
    }
    assertThat(sign.text()).isEqualTo("Still here");
    assertPortClosed();
  }

  @Test
  void aMissingNodeLeavesNothingOpen() {
    useRing();
    assertThatThrownBy(() -> open("cy327:COM3?address=9")).isInstanceOf(PanelwireException.class);
    assertPortClosed();
  }

  @Test
  void eachNodeHearsOfALossOfTheSharedPortAndIsRestored() {
    useRing();
    List<String> news = new ArrayList<>();
    Function<String, Recovery> telling =
        who ->
            Recovery.reconnect()
                .onLoss(e -> news.add(who + " lost"))
                .onRecovery(() -> news.add(who + " back"));
    try (Display three = displays.open("cy308:COM3?address=3", telling.apply("3"));
        Display four = displays.open("cy327:COM3?address=4", telling.apply("4"))) {
      farEnd.inject(new Fault.Unplug());
      three.show("Gate 12");
      four.show("Boiler");
      farEnd.clearFaults();
      farEnd.advance(Duration.ofSeconds(30));
      assertThat(sign.text()).isEqualTo("Gate 12");
      assertThat(lcd.text()).isEqualTo("Boiler");
      assertThat(news).containsExactlyInAnyOrder("3 lost", "4 lost", "3 back", "4 back");
    }
  }
}
