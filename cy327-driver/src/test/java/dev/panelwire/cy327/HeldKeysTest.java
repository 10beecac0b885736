package dev.panelwire.cy327;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.Fault;
import dev.panelwire.fake.Fault.Direction;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A press is one event, however long the finger stays down. */
class HeldKeysTest {
  private static final List<CursorKey> ARROWS = List.of(CursorKey.values());

  enum Mode {
    SOFT,
    VERIFIED,
    MANUAL,
    CURSOR,
    ASCII,
    MATRIX
  }

  record Wiring(Mode mode, int baud, boolean ring, int buffer) {}

  /** A chip with its keys on. Every key is heard as the number that was pressed. */
  private static final class Bench {
    final List<Integer> heard = new ArrayList<>();
    final Mode mode;
    final FakeCy327 fake;
    final FakeDevice wire;
    final Cy327 lcd;
    Cy327 neighbour;

    Bench(Mode mode) {
      this(new Wiring(mode, 2400, false, 16));
    }

    Bench(Wiring wiring) {
      mode = wiring.mode();
      fake = FakeCy327.builder().bufferSize(wiring.buffer()).build();
      if (wiring.ring()) {
        wire = new FakeCy233Ring().add(2, new FakeCy327()).add(3, fake);
        Cy233Network network = Cy233Network.builder().baud(wiring.baud()).open(wire.link());
        neighbour = Cy327.open(network.node(2));
        lcd = Cy327.open(network.node(3));
      } else {
        wire = fake;
        lcd = Cy327.builder().baud(wiring.baud()).open(fake.link());
      }
      startKeys();
    }

    void startKeys() {
      switch (mode) {
        case SOFT -> lcd.softKeys().onPress(key -> heard.add(key.number()));
        case VERIFIED -> lcd.softKeys().verified().onPress(key -> heard.add(key.number()));
        case MANUAL -> lcd.softKeys().acknowledgeManually().onPress(this::hearAndAcknowledge);
        case CURSOR -> lcd.cursorKeys().onPress(key -> heard.add(ARROWS.indexOf(key) + 1));
        case ASCII -> lcd.asciiKeys().onPress(key -> heard.add(key - '0'));
        case MATRIX -> lcd.matrixKeys().onPress(key -> heard.add(key.code()));
      }
    }

    private void hearAndAcknowledge(SoftKey key) {
      heard.add(key.number());
      lcd.softKeys().acknowledge();
    }

    void press(int key) {
      switch (mode) {
        case ASCII -> fake.typeKey((char) ('0' + key));
        case MATRIX -> fake.pressMatrixKey(key);
        default -> fake.pressKey(key);
      }
    }

    void pressAfter(Duration delay, int key) {
      switch (mode) {
        case ASCII -> fake.typeKeyAfter(delay, (char) ('0' + key));
        case MATRIX -> fake.pressMatrixKeyAfter(delay, key);
        default -> fake.pressKeyAfter(delay, key);
      }
    }

    /** Holds key 1 for at least the time. */
    void hold(Duration time) {
      switch (mode) {
        case ASCII -> fake.setKeyPins(0x80 | '1');
        case MATRIX -> fake.setKeyPins(0b1101_1110);
        default -> fake.holdKey(1);
      }
      fake.advance(time);
      if (mode != Mode.ASCII && mode != Mode.MATRIX) {
        fake.releaseKey(1);
      }
      fake.setKeyPins(0xFF);
    }

    void expect(Integer... keys) {
      fake.advance(ofSeconds(7));
      assertThat(heard).containsExactly(keys);
      assertThat(fake.isKeyboardLocked()).isFalse();
      heard.clear();
    }
  }

  static Stream<Wiring> wirings() {
    List<Wiring> all = new ArrayList<>();
    for (Mode mode : Mode.values()) {
      for (int baud : List.of(2400, 9600)) {
        for (int buffer : List.of(3, 5, 16)) {
          all.add(new Wiring(mode, baud, false, buffer));
          all.add(new Wiring(mode, baud, true, buffer));
        }
      }
    }
    return all.stream();
  }

  @ParameterizedTest
  @MethodSource("wirings")
  void aPressIsOneEventHoweverLong(Wiring wiring) {
    Bench bench = new Bench(wiring);
    // Steps of 3 ms put some acknowledgement inside the bounce of a release.
    for (int millis = 1; millis < 30_000; millis += millis < 200 ? 3 : millis) {
      bench.hold(ofMillis(millis));
      bench.expect(1);
    }
    assertThat(bench.wire.violations()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("wirings")
  void twoTapsAreTwoPresses(Wiring wiring) {
    Bench bench = new Bench(wiring);
    bench.pressAfter(Duration.ZERO, 1);
    bench.pressAfter(ofMillis(250), 1);
    bench.expect(1, 1);
    bench.hold(ofMillis(100));
    bench.fake.advance(ofMillis(250));
    bench.hold(ofMillis(100));
    bench.expect(1, 1);
    assertThat(bench.wire.violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2400,false", "9600,false", "2400,true", "9600,true"})
  void aReleaseOfAQuarterSecondIsSeenAfterAnyHold(int baud, boolean ring) {
    Bench bench = new Bench(new Wiring(Mode.SOFT, baud, ring, 16));
    for (int millis = 0; millis < 1500; millis += 13) {
      bench.hold(ofMillis(millis));
      bench.fake.advance(ofMillis(250));
      bench.hold(ofMillis(100));
      bench.expect(1, 1);
    }
  }

  @ParameterizedTest
  @MethodSource("wirings")
  void everyPressInARowIsHeardByTheTimeItReturns(Wiring wiring) {
    Bench bench = new Bench(wiring);
    List<Integer> pressed = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      pressed.add(List.of(1, 1, 2, 1, 2, 2, 4).get(i % 7));
      bench.press(pressed.get(i));
      assertThat(bench.heard).isEqualTo(pressed);
      assertThat(bench.fake.isKeyboardLocked()).isFalse();
    }
    assertThat(bench.wire.violations()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("wirings")
  void quickPressesAmongDrawingArriveOnceEach(Wiring wiring) {
    Bench bench = new Bench(wiring);
    Random random = new Random(11);
    List<Integer> pressed = new ArrayList<>();
    long millis = 0;
    for (int i = 0; i < 200; i++) {
      pressed.add(1 + random.nextInt(3));
      millis += random.nextInt(500);
      bench.pressAfter(ofMillis(millis), pressed.get(i));
    }
    Duration end = bench.fake.clock().elapsed().plusMillis(millis);
    while (bench.fake.clock().elapsed().compareTo(end) < 0) {
      bench.lcd.write(0, 0, "count " + random.nextInt());
      bench.fake.advance(ofMillis(random.nextInt(200)));
    }
    bench.fake.advance(ofSeconds(60));
    bench.expect(pressed.toArray(Integer[]::new));
    assertThat(bench.wire.violations()).isEmpty();
  }

  @Test
  void aMessageIsNotVerifiedByAnImageThatIsNoKey() {
    FakeCy327 fake = new FakeCy327();
    TappedLink link = new TappedLink(fake.link());
    Cy327 lcd = Cy327.open(link);
    SoftKeys keys = lcd.softKeys().verified();
    lcd.send(new Cy327Command.Mode(4, 0x00));
    link.inject("#1\r");
    assertThat(keys.read(ofSeconds(7))).isEmpty();
    fake.pressKey(1);
    assertThat(keys.read(Duration.ZERO)).contains(new SoftKey(1, ""));
  }

  @ParameterizedTest
  @CsvSource({"2400,false,0.23", "9600,false,0.07", "2400,true,0.31", "9600,true,0.11"})
  void aHeldKeyLeavesTheWireToOthers(int baud, boolean ring, double most) {
    Bench bench = new Bench(new Wiring(Mode.SOFT, baud, ring, 16));
    Cy327 painter = ring ? bench.neighbour : bench.lcd;
    double alone = secondsToDraw(painter, bench.wire);
    bench.fake.holdKey(1);
    double share = shareOfWire(bench.wire, baud);
    double beside = secondsToDraw(painter, bench.wire);
    bench.fake.advance(ofSeconds(15));
    double jammed = shareOfWire(bench.wire, baud);
    assertThat(share).isLessThan(most);
    assertThat(jammed).isLessThan(most / 3);
    assertThat(beside).isLessThan(1.4 * alone);
    assertThat(bench.heard).containsExactly(1);
  }

  private static double shareOfWire(FakeDevice wire, int baud) {
    long before = wire.receivedCount();
    wire.advance(ofSeconds(10));
    return (wire.receivedCount() - before) / (double) baud; // Ten bits a byte, for ten seconds.
  }

  private static double secondsToDraw(Cy327 lcd, FakeDevice wire) {
    long start = wire.clock().nanoTime();
    for (int row = 0; row < 16; row++) {
      lcd.write(row % 8, 0, (row < 8 ? "a" : "b").repeat(30));
    }
    return (wire.clock().nanoTime() - start) / 1e9;
  }

  @Test
  void oneManualAcknowledgementIsEnoughForAKeyThatIsStillDown() {
    FakeCy327 fake = new FakeCy327();
    SoftKeys keys = Cy327.open(fake.link()).softKeys().acknowledgeManually();
    fake.holdKey(2);
    assertThat(keys.read(ofSeconds(1))).contains(new SoftKey(2, ""));
    assertThat(keys.read(ofSeconds(5))).isEmpty();
    keys.acknowledge();
    assertThat(keys.read(ofSeconds(5))).isEmpty();
    fake.releaseKey(2);
    fake.pressKey(2);
    assertThat(keys.read(ofSeconds(1))).contains(new SoftKey(2, ""));
  }

  @ParameterizedTest
  @EnumSource(names = {"SOFT", "VERIFIED"})
  void aSecondFingerDoesNotRepeatTheFirst(Mode mode) {
    Bench bench = new Bench(mode);
    bench.fake.holdKey(3);
    for (int tap = 0; tap < 2; tap++) {
      bench.fake.holdKey(1);
      bench.fake.advance(ofMillis(400));
      bench.fake.releaseKey(1);
      bench.fake.advance(ofMillis(400));
    }
    bench.fake.releaseKey(3);
    bench.expect(3, 1, 1);
  }

  @Test
  void aListenerThatChangesModeOrResetsHearsItsKeyOnce() {
    FakeCy327 fake = new FakeCy327();
    Cy327 lcd = Cy327.open(fake.link());
    List<Object> heard = new ArrayList<>();
    lcd.cursorKeys().onPress(heard::add);
    lcd.softKeys().onPress(1, lcd::cursorKeys).onPress(2, lcd::reset);
    lcd.softKeys().onPress(key -> heard.add(key.number()));
    for (int key : List.of(2, 1)) {
      fake.holdKey(key);
      fake.advance(ofSeconds(3));
      fake.releaseKey(key);
      fake.advance(ofMillis(250));
    }
    fake.pressKey(1);
    assertThat(heard).containsExactly(2, 1, CursorKey.UP);
  }

  /** The manual's "never repeats" may speak only of wrong acknowledgements. */
  @Test
  void aChipThatRepeatsAHeldMatrixKeyGivesOnePress() {
    FakeCy327 fake = new FakeCy327();
    TappedLink link = new TappedLink(fake.link());
    List<Integer> heard = new ArrayList<>();
    Cy327.open(link).matrixKeys().onPress(key -> heard.add(key.code()));
    List<String> repeats = new ArrayList<>(Collections.nCopies(20, "#9\r"));
    fake.onTrace(
        command -> {
          if (command.equals("K 0") && !repeats.isEmpty()) {
            link.inject(repeats.remove(0));
          }
        });
    fake.pressMatrixKey(9);
    fake.advance(ofSeconds(5));
    assertThat(repeats).isEmpty();
    fake.pressMatrixKey(9);
    assertThat(heard).containsExactly(9, 9);
  }

  @ParameterizedTest
  @EnumSource(Direction.class)
  void noFaultWhileAKeyIsHeldDoublesIt(Direction direction) {
    Bench bench = new Bench(Mode.VERIFIED);
    for (int millis = 200; millis < 420; millis += 4) {
      for (Fault fault :
          List.of(
              new Fault.Drop(direction, 1),
              new Fault.Drop(direction, 9),
              new Fault.Corrupt(direction, 1, millis),
              new Fault.Delay(direction, ofMillis(400)))) {
        bench.fake.injectAfter(ofMillis(millis), fault);
        bench.hold(ofSeconds(8));
        bench.expect(1);
        bench.press(1);
        bench.press(1);
        bench.expect(1, 1);
      }
    }
  }

  @Test
  void aSlowRingAndLongDrawingChangeNothing() {
    FakeCy327 fake = new FakeCy327();
    FakeCy233Ring ring = new FakeCy233Ring().add(3, fake).hopDelay(ofMillis(200));
    Cy327 lcd = Cy327.open(Cy233Network.open(ring.link()).node(3));
    List<Integer> heard = new ArrayList<>();
    lcd.softKeys().onPress(key -> heard.add(key.number()));
    fake.holdKey(1);
    lcd.graphicsLines(0, 0, new int[32][40]);
    ring.advance(ofSeconds(3));
    fake.releaseKey(1);
    fake.pressKey(1);
    ring.advance(ofSeconds(3));
    assertThat(heard).containsExactly(1, 1);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void startingAKeyModeReleasesThePins(Mode mode) {
    for (int levels : List.of(0x00, 0x80)) {
      Bench bench = new Bench(mode);
      bench.lcd.stopScanning().ports().writePins(levels);
      bench.startKeys();
      assertThat(bench.fake.keyPins()).isEqualTo(0xFF);
      bench.press(2);
      bench.expect(2);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00, 0x80})
  void theFirstKeyModeReleasesThePinsToo(int levels) {
    FakeCy327 fake = new FakeCy327();
    Cy327 lcd = Cy327.open(fake.link());
    lcd.ports().writePins(levels);
    SoftKeys keys = lcd.softKeys();
    assertThat(keys.read(ofSeconds(7))).isEmpty();
    lcd.ports().writePins(0x00); // Pin 8 locks the keyboard.
    lcd.softKeys();
    fake.pressKey(2);
    assertThat(keys.read(ofSeconds(7))).contains(new SoftKey(2, ""));
    assertThat(keys.read(ofSeconds(7))).isEmpty();
  }

  @Test
  void pinsDrivenByRawCommandsAreReleased() {
    for (Cy327Command command :
        List.of(
            new Cy327Command.Output(Cy327Command.Port.KEY_PINS, 0),
            new Cy327Command.Key(3).negated())) {
      FakeCy327 fake = new FakeCy327();
      SoftKeys keys = Cy327.open(fake.link()).send(command).softKeys();
      assertThat(keys.read(ofSeconds(7))).isEmpty();
      assertThat(fake.keyPins()).isEqualTo(0xFF);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyTheManualsSixImagesAreKeys(boolean verified) {
    List<Integer> images = List.of(0x7E, 0x7D, 0x7B, 0x77, 0x6F, 0x5F);
    FakeCy327 fake = new FakeCy327();
    Cy327 lcd = Cy327.open(fake.link());
    lcd.send(new Cy327Command.Mode(4, 0x00));
    SoftKeys keys = verified ? lcd.softKeys().verified() : lcd.softKeys();
    assertThat(keys.read(ofSeconds(7))).isEmpty();
    for (int image = 0; image < 256; image++) {
      lcd.send(new Cy327Command.Mode(4, image));
      assertThat(keys.read(ofSeconds(5)).map(SoftKey::number).orElse(0))
          .as("%02Xh", image)
          .isEqualTo(images.indexOf(image) + 1);
    }
  }
}
