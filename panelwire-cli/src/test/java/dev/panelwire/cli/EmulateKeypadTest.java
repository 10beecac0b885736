package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.MatrixKey;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.provider.GivenOptions;
import dev.panelwire.internal.provider.Providers;
import dev.panelwire.internal.provider.Setup;
import dev.panelwire.rio.RioMp;
import dev.panelwire.rio.lcd.LcdPins;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class EmulateKeypadTest {
  private static final String LABELS = "123A456B789C*0#D";
  private static final String WIRE = "--wire=keypad=22,23,24,25,26,27,28,29";

  @Test
  void aCy327sMatrixIsTypedByItsLabelsAndAKeyInAModeThatIsOffIsOnlyMissed() {
    FakeCy327 fake = FakeCy327.builder().keypadLabels(LABELS).build();
    FakeKeyboard keyboard = keyboard(new Devices(Providers.devices()).named("cy327"), fake);
    List<MatrixKey> heard = new ArrayList<>();
    try (Cy327 lcd = Cy327.open(fake.link())) {
      keyboard.press('2');
      assertThat(fake.missedPresses()).hasSize(1);
      lcd.matrixKeys().onPress(heard::add);
      "1#aF\n".chars().forEach(keyboard::press);
    }
    assertThat(heard).containsExactly(new MatrixKey(0), new MatrixKey(14), new MatrixKey(3));
  }

  @SuppressWarnings("unchecked")
  private static <F extends FakeDevice> FakeKeyboard keyboard(
      DeviceProvider<?, F> device, FakeDevice fake) {
    return device
        .keyboard((F) fake, Setup.of(device, GivenOptions.parse("", device)))
        .orElseThrow();
  }

  @Test
  void aWiredKeypadIsTypedByItsLabelsAndTheButtonsByLetters() throws Exception {
    try (Emulation device =
            Emulation.of(
                "rio-lcd",
                "--listen=0",
                "--bridge=firmata",
                WIRE,
                "--wire=buttons=30,31",
                "--keypad",
                LABELS);
        RioMp board =
            RioMp.builder()
                .lcd(LcdPins.DEFAULT)
                .keypad(new int[] {22, 23, 24, 25}, new int[] {26, 27, 28, 29})
                .buttons(30, 31)
                .open(device.address())) {
      BlockingQueue<Object> heard = new LinkedBlockingQueue<>();
      board.keypad().onPress(key -> heard.add(key.label()));
      board.buttons().onPress(button -> heard.add(button));
      board.lcd().show("Ready");
      device.out.await("│Ready");
      device.type("#");
      assertThat(heard.poll(30, TimeUnit.SECONDS)).isEqualTo('E'); // The driver has no labels.
      device.type("r");
      assertThat(heard.poll(30, TimeUnit.SECONDS)).isEqualTo(1);
      device.type("g");
      device.err.await("no such key: type one of " + LABELS);
    }
  }

  @Test
  void aNodesMatrixIsTypedByItsLabels() throws Exception {
    try (Emulation ring = Emulation.of("cy233", "--listen=0", "--node=4=cy327?keypad=" + LABELS);
        Cy233Network network = Cy233Network.open(ring.address());
        Cy327 lcd = Cy327.open(network.node(4))) {
      var keys = lcd.matrixKeys();
      lcd.write(0, 0, "Ready");
      ring.out.await("│Ready");
      ring.type("#");
      assertThat(keys.read(Duration.ofSeconds(30))).contains(new MatrixKey(14));
    }
    Run.of("emulate", "cy327", "--listen=0", "--keypad=12").failsWith(2, "16 keys", "2 labels");
  }

  @Test
  void wrongLabelsAreBadUsage() {
    Run.of("emulate", "cherry", "--listen=0", "--keypad=12").failsWith(2, "--keypad", "cherry");
    Run.of("emulate", "rio-lcd", "--listen=0", "--keypad=12").failsWith(2, "--bridge firmata");
    Run.of("emulate", "rio-lcd", "--listen=0", "--bridge=firmata", "--keypad=12")
        .failsWith(2, "--wire keypad");
    Run.of("emulate", "rio-lcd", "--listen=0", "--bridge=firmata", WIRE, "--keypad=12")
        .failsWith(2, "16 keys", "2 labels");
    Run.of("emulate", "rio-lcd", "--listen=0", "--bridge=firmata", WIRE, "--keypad=1123")
        .failsWith(2, "different", "1123");
  }
}
