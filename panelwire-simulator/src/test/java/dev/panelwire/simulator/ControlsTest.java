package dev.panelwire.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy327.CursorKey;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.MatrixKey;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.Control;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.rio.RioMp;
import dev.panelwire.rio.fake.FakeRioMp;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ControlsTest {
  private final List<Object> heard = new ArrayList<>();

  private static Control find(FakeDevice fake, String title, String label) {
    return new ControlSource()
        .of(fake).groups().stream()
            .filter(group -> group.title().equals(title))
            .flatMap(group -> group.controls().stream())
            .filter(control -> control.label().equals(label))
            .findFirst()
            .orElseThrow();
  }

  private static void click(FakeDevice fake, String title, String label) {
    Control.Key key = (Control.Key) find(fake, title, label);
    key.down().run();
    key.up().run();
  }

  @Test
  void aCy327HasTheKeysOfItsKeyMode() {
    FakeCy327 fake = new FakeCy327();
    try (Cy327 lcd = Cy327.open(fake.link())) {
      assertThat(new ControlSource().of(fake).softKeysLive()).isFalse();
      assertThat(new ControlSource().of(fake).groups()).isEmpty();
      lcd.softKeys().onPress(6, () -> heard.add("soft 6"));
      assertThat(new ControlSource().of(fake).softKeysLive()).isTrue();
      new ControlSource().of(fake).softKeys().get(5).key().down().run();
      lcd.cursorKeys().onPress(heard::add);
      List.of("↑", "↓", "←", "→").forEach(arrow -> click(fake, "Cursor keys", arrow));
      lcd.matrixKeys().onPress(heard::add);
      click(fake, "Matrix", "B");
      lcd.asciiKeys().onPress(heard::add);
      click(fake, "ASCII keys", "~");
      Control.Typing typing = (Control.Typing) find(fake, "Or type here", "Keyboard");
      List.of('é', 'x', '\n').forEach(typing.type());
    }
    assertThat(heard)
        .containsExactly(
            "soft 6",
            CursorKey.UP,
            CursorKey.DOWN,
            CursorKey.LEFT,
            CursorKey.RIGHT,
            new MatrixKey(11),
            '~',
            'x',
            '\r');
  }

  @Test
  void eachSoftKeyIsUnderTheMiddleOfItsLabel() {
    for (int key = 1; key <= 6; key++) {
      FakeCy327 fake = new FakeCy327();
      try (Cy327 lcd = Cy327.open(fake.link())) {
        lcd.softKeys().label(key, "HHHHH");
        BufferedImage image = fake.image();
        int y = image.getHeight() - 38;
        var ink =
            IntStream.range(20, image.getWidth() - 20)
                .filter(x -> (image.getRGB(x, y) & 0xFF00) < 0x4000)
                .summaryStatistics();
        int middle = (ink.getMin() + ink.getMax()) / 2;
        assertThat(new ControlSource().of(fake).softKeys().get(key - 1).x())
            .isBetween(middle - 6, middle + 6);
      }
    }
  }

  @Test
  void aCy308HasAGateAndAnAlarmLamp() {
    FakeCy308 fake = new FakeCy308();
    click(fake, "Clock gate", "Hold low");
    assertThat(fake.gatePin()).isFalse();
    click(fake, "Clock gate", "Let go");
    assertThat(fake.gatePin()).isTrue();
    try (Cy308 sign = Cy308.open(fake.link())) {
      sign.clock().countDown(Duration.ofSeconds(2));
      assertThat(find(fake, "Alarm", "Low")).isEqualTo(new Control.Lamp("Low", false));
      fake.advance(Duration.ofSeconds(3));
      assertThat(find(fake, "Alarm", "Low")).isEqualTo(new Control.Lamp("Low", true));
    }
  }

  @Test
  void eachNodeOfARingHasItsOwnPictureControlsAndTrace() {
    FakeCy233Ring ring = new FakeCy233Ring().add(31, new FakeCy308()).add(4, new FakeCy327());
    SnapshotReader reader = new SnapshotReader(ring);
    try (Cy233Network network = Cy233Network.open(ring.link());
        Cy327 lcd = Cy327.open(network.node(4))) {
      List<Snapshot.Node> before = reader.take().nodes().orElseThrow();
      lcd.show("Ready").softKeys().onPress(2, () -> heard.add("soft 2"));
      List<Snapshot.Node> nodes = reader.take().nodes().orElseThrow();
      assertThat(nodes)
          .extracting(Snapshot.Node::title)
          .containsExactly("Node 31 (0x1F): CY308", "Node 4 (0x04): CY327");
      assertThat(nodes.get(0).picture()).isSameAs(before.get(0).picture());
      assertThat(nodes.get(1).picture()).isNotSameAs(before.get(1).picture());
      assertThat(nodes.get(0).trace()).isEmpty();
      assertThat(nodes.get(1).trace()).anyMatch(line -> line.contains("Ready"));
      nodes.get(1).controls().softKeys().get(1).key().down().run();
      assertThat(heard).containsExactly("soft 2");
      ring.remove(31);
      assertThat(reader.take().nodes().orElseThrow())
          .extracting(Snapshot.Node::address)
          .containsExactly(4);
    }
    assertThat(new SnapshotReader(new FakeCy327()).take().nodes()).isEmpty();
  }

  @Test
  void keypadsShowTheirLabels() {
    FakeCy327 panel = FakeCy327.builder().keypadLabels("123A456B789C*0#D").build();
    try (Cy327 lcd = Cy327.open(panel.link())) {
      lcd.matrixKeys().onPress(heard::add);
      click(panel, "Matrix", "#");
    }
    int[] rows = {8, 9};
    int[] columns = {10, 11, 12};
    FakeRioMp fake = FakeRioMp.builder().keypad(rows, columns).keypadLabels("123*0#").build();
    try (RioMp board = RioMp.builder().keypad(rows, columns).open(fake.link())) {
      board.keypad().onPress(key -> heard.add(key.label()));
      click(fake, "Keypad", "*");
    }
    assertThat(heard).containsExactly(new MatrixKey(14), '3');
  }

  @Test
  void aClickThatComesAfterItsKeyModeEndedIsOnlyMissed() {
    FakeCy327 fake = new FakeCy327();
    try (Cy327 lcd = Cy327.open(fake.link())) {
      lcd.matrixKeys();
      Control.Key late = (Control.Key) find(fake, "Matrix", "7");
      lcd.cursorKeys().onPress(heard::add);
      late.down().run();
      click(fake, "Cursor keys", "↑");
    }
    assertThat(heard).containsExactly(CursorKey.UP);
    assertThat(fake.missedPresses()).hasSize(1);
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void aRioMpHasWhatIsWired() {
    assertThat(new ControlSource().of(FakeRioMp.builder().build()).groups()).isEmpty();
    int[] rows = {8, 9};
    int[] columns = {10, 11, 12};
    FakeRioMp fake =
        FakeRioMp.builder().buttons(16, 17).switches(18).pots(14).keypad(rows, columns).build();
    try (RioMp board =
        RioMp.builder()
            .buttons(16, 17)
            .switches(18)
            .pots(14)
            .keypad(rows, columns)
            .open(fake.link())) {
      board.buttons().onPress(n -> heard.add(n));
      board.keypad().onPress(key -> heard.add(key.label()));
      click(fake, "Buttons", "1");
      click(fake, "Keypad", "5");
      click(fake, "Switches", "0");
      ((Control.Knob) find(fake, "Pots", "0")).turn().accept(0.25);
      assertThat(heard).containsExactly(1, '5');
      assertThat(board.switches().isOn(0)).isTrue();
      assertThat(((Control.Key) find(fake, "Switches", "0")).lit()).isTrue();
      assertThat(board.pots().read(0)).isBetween(0.24, 0.26);
      assertThat(((Control.Knob) find(fake, "Pots", "0")).value()).isEqualTo(0.25);
    }
  }
}
