package org.example.pole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.testkit.contract.FaultContract;
import dev.panelwire.testkit.contract.ScreenContract;
import dev.panelwire.testkit.contract.TextDisplayContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class PoleTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final FakePole fake = new FakePole();

  @Nested
  class Text extends TextDisplayContract {
    @Override
    protected FakeDevice fake() {
      return fake;
    }

    @Override
    protected TextDisplay open(Mode mode) {
      return Pole.open(fake.link(), Recovery.none(), mode == Mode.STRICT);
    }
  }

  @Nested
  class Frames extends ScreenContract {
    @Override
    protected FakeDevice fake() {
      return fake;
    }

    @Override
    protected TextDisplay open(Link link) {
      return Pole.open(link, Recovery.none(), false);
    }
  }

  @Nested
  class Faults extends FaultContract<Pole, FakePole> {
    @Override
    protected FakePole newFake() {
      return new FakePole();
    }

    @Override
    protected Pole open(Link link, Recovery recovery) {
      return Pole.open(link, recovery, false);
    }

    @Override
    protected void change(Pole pole, Random random) {
      switch (random.nextInt(8)) {
        case 0 -> pole.clear();
        case 1, 2 -> pole.show("Total\n" + random.nextInt(10_000));
        default -> pole.write(random.nextInt(2), random.nextInt(20), "#" + random.nextInt(1000));
      }
    }
  }

  @Test
  void itSendsTheCommandsOfTheEscPosTable() {
    try (Pole pole = Pole.open(fake.link(), Recovery.none(), false)) {
      assertThat(sent()).isEqualTo("00 00 00 1B 40 1F 43 00");
      pole.write(1, 16, "4.20");
      assertThat(sent()).isEqualTo("1F 24 11 02 34 2E 32 30");
      pole.write(0, 0, "Té"); // The cursor has come round to the first cell.
      assertThat(sent()).isEqualTo("54 65");
      pole.clear();
      assertThat(sent()).isEqualTo("0C");
    }
  }

  private String sent() {
    String bytes = HEX.formatHex(fake.received());
    fake.clearRecords();
    return bytes;
  }

  @Test
  void theFakeReportsWhatItDoesNotModel() {
    fake.feed(HEX.parseHex("1F 24 15 01 41 1F 02"));
    assertThat(fake.text()).isEqualTo("A");
    assertThat(fake.violations()).hasSize(2);
  }

  @Test
  void theProviderRefusesAnotherSize() {
    PoleProvider provider = new PoleProvider();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> provider.opener(DeviceSetup.of(provider, "size=16x2"), Recovery.none()))
        .withMessageContaining("20x2, not 16x2");
  }

  @Test
  void theDriverAndTheFakeAreUnder250Lines() throws IOException {
    int lines = 0;
    for (String name : new String[] {"Pole", "PolePart", "FakePole"}) {
      lines += Files.readAllLines(Path.of("src/main/java/org/example/pole", name + ".java")).size();
    }
    assertThat(lines).isLessThan(250);
  }
}
