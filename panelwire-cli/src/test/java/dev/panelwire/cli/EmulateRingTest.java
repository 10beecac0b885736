package dev.panelwire.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.SoftKey;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.internal.provider.Providers;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmulateRingTest {
  @TempDir Path folder;

  private static EmulatedRing ring(String... nodes) {
    return new EmulatedRing(
        List.of(nodes), new Devices(Providers.devices()), EmulatedRing.DEFAULT_LINE);
  }

  @Test
  void realDriversReachTheirNodesAndEachHearsOnlyItsKeys() throws Exception {
    try (Emulation ring =
            Emulation.of(
                "cy233", "--listen=0", "--node=3=cy308", "--node=4=cy327", "--node=0x1F=CY327");
        Cy233Network network = Cy233Network.open(ring.address());
        Cy308 sign = Cy308.open(network.node(3));
        Cy327 first = Cy327.open(network.node(4));
        Cy327 second = Cy327.open(network.node(31))) {
      var firstKeys = first.softKeys();
      var secondKeys = second.softKeys();
      sign.show("Gate 12");
      first.write(0, 0, "First");
      second.write(0, 0, "Second");
      assertThat(ring.out.await("│Second"))
          .containsPattern("Node 3 \\(0x03\\): cy308\\R.*\\R│Gate 12")
          .containsPattern("Node 4 \\(0x04\\): cy327\\R.*\\R│First")
          .containsPattern("Node 31 \\(0x1F\\): cy327\\R.*\\R│Second");
      ring.type("1@0x1f\n2@4 3");
      Duration patience = Duration.ofSeconds(30);
      assertThat(firstKeys.read(patience)).contains(new SoftKey(1, ""));
      assertThat(secondKeys.read(patience)).contains(new SoftKey(2, ""));
      assertThat(firstKeys.read(patience)).contains(new SoftKey(3, ""));
      assertThat(ring.err.size()).isZero();
    }
  }

  @Test
  void theTraceAndTheViolationsNameTheirNode() throws Exception {
    try (Emulation ring =
            Emulation.of("CY233", "--listen=0", "--trace", "--node=3=cy308", "--node=4=cy327");
        Socket socket = ring.connect()) {
      socket.getOutputStream().write("W04Hi\rW09lost\rW03\3~~\r".getBytes(ISO_8859_1));
      assertThat(socket.getInputStream().readNBytes(8)).asString(ISO_8859_1).isEqualTo("W09lost\r");
      ring.err.await("node 3: ");
      assertThat(ring.out.await("node 3: "))
          .containsSubsequence("node 4: text \"Hi\"", "W09 reaches no node", "node 3: ");
    }
  }

  @Test
  void thePictureHasEachNodeBelowItsOwnLabel() throws Exception {
    Path png = folder.resolve("ring.png");
    try (Emulation ring =
        Emulation.of("cy233", "--listen=0", "--png", png, "--node=3=cy327", "--node=4=cy327")) {
      assertThat(ring.stop().rows()).contains("Keys go to node 3");
    }
    BufferedImage all = ImageIO.read(png.toFile());
    int half = all.getHeight() / 2;
    int label = half - new FakeCy327().image().getHeight();
    assertThat(label).isPositive();
    assertThat(all.getRGB(0, 0, 200, label, null, 0, 200))
        .isNotEqualTo(all.getRGB(0, half, 200, label, null, 0, 200));
  }

  @Test
  void aNodeTakesItsDevicesOptions() {
    assertThat(ring("3=cy308?size=16x1").draw(80, 23))
        .containsExactly(
            "Node 3 (0x03): cy308",
            "┌────────────────┐",
            "│                │",
            "└────────────────┘");
  }

  @Test
  void aSmallTerminalGetsEveryNodesTextBeforeAnyDots() {
    EmulatedRing ring = ring("4=cy327", "5=cy327");
    assertThat(ring.draw(200, 30)).hasSize(23).noneMatch(line -> line.contains("⠀"));
    assertThat(ring.draw(200, 31)).hasSize(31).contains("Node 5 (0x05): cy327");
    assertThat(ring.draw(80, 100)).hasSize(23);
    assertThat(ring.draw(80, 13))
        .hasSize(13)
        .endsWith("11 more lines need a taller terminal, or --window", "Keys go to node 4");
    assertThat(ring.draw(80, 1)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a@5 b@0x04Nc  | 4a 5b 4c | Keys go to node 4
          @5RNaN        | 5a 5N    | Keys go to node 5
          a@@b          | 4a 4@ 4b | Keys go to node 4
          @9D5 a@Db     | 5a 5b    | Keys go to node 5
          a@5           | 4a       | Choose a node (4, 5), then Enter: @5
          @3 a          | no such key: @3 is no node with keys; choose from 4, 5 | Keys go nowhere
          @x a@5 b      | no such key: @x is no node with keys; choose from 4, 5 5b | Keys go to
          """)
  void anAtSignChoosesWhereKeysGo(String typed, String expected, String status) {
    List<String> heard = new ArrayList<>();
    RingKeyboard keyboard =
        RingKeyboard.of(List.of(listening(4, heard), listening(5, heard))).orElseThrow();
    VirtualClock time = new VirtualClock();
    Emulator emulator = new Emulator(new FakeCy327(), EmulatedRing.DEFAULT_LINE, time::nanoTime);
    String text = typed.replace('N', '\n').replace('R', '\r').replace('D', '\177');
    new KeyInput(keyboard, emulator, time, heard::add)
        .typeAll(new ByteArrayInputStream(text.getBytes(ISO_8859_1)));
    assertThat(String.join(" ", heard).replace('\n', 'N')).isEqualTo(expected);
    assertThat(keyboard.status()).startsWith(status);
  }

  private static RingNode listening(int address, List<String> heard) {
    FakeKeyboard keyboard =
        new FakeKeyboard() {
          @Override
          public String help() {
            return "";
          }

          @Override
          public void press(int key) {
            heard.add(address + Character.toString(key));
          }
        };
    return new RingNode(address, "cy327", new FakeCy327(), Optional.of(keyboard));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cy233                                   | --node ADDRESS=DEVICE     | cy327, cy308
          cy233 --node=cy308                      | ADDRESS=DEVICE            | cy327, cy308
          cy233 --node=cy308?size=16x1            | ADDRESS=DEVICE            | cy327, cy308
          cy233 --node=3=cy308 --node=0x03=cy327  | address 3 is given twice  | 0 to 255
          cy233 --node=256=cy308                  | 256                       | 255
          cy233 --node=1F=cy308                   | 1F                        | 0x00 to 0xFF
          cy233 --node=3=cy999                    | unknown device            | cy327, cy308
          cy233 --node=3=cherry                   | cannot sit behind a CY233 | cy327, cy308
          cy233 --node=3=cy233                    | cannot sit behind a CY233 | cy327, cy308
          cy233 --node=3=cy308?colour=red         | colour                    | size
          cy233 --node=3=cy327?size=99x1          | --node 3=cy327            | 42x16
          cy233 --node=3=cy327?cts                | cts                       | no CTS
          cy233 --node=3=cy308?baud=9600          | whole ring                | --baud
          cy233 --node=3=cy308?address=4          | address                   | before the first =
          cy233 --node=3=cy308?wait               | wait                      | leave it out
          cy233 --node=3=cy308 --size=16x1        | --size                    | ?size=16x1
          cy233 --node=3=cy308 --address=3        | --address                 | --node
          cy233 --node=3=cy308 --baud=115200      | 115200                    | 57600
          cy233 --node=3=cy308 --format=7E1       | 7E1                       | 8N1
          cy308 --node=3=cy308                    | --node does not apply     | emulate cy233
          cy234                                   | unknown device            | cy233
          """)
  void badUsageSaysWhatIsValid(String arguments, String fault, String remedy) {
    Run.of((Object[]) ("emulate --listen=0 " + arguments).split(" +")).failsWith(2, fault, remedy);
  }
}
