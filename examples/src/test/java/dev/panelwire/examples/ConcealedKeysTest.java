package dev.panelwire.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.panelwire.TextDisplay;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.keys.KeySource;
import dev.panelwire.rio.RioMp;
import dev.panelwire.rio.fake.FakeRioMp;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.slf4j.simple.SimpleLoggerFactory;

/** What is pressed while a key source conceals it reaches no log, at any level. */
class ConcealedKeysTest {
  @ParameterizedTest
  @CsvSource({
    "soft,false",
    "soft,true",
    "matrix,false",
    "matrix,true",
    "ascii,false",
    "ascii,true"
  })
  void onACy327(String mode, boolean onRing) throws Exception {
    FakeCy327 fake = new FakeCy327();
    Cy327 lcd =
        Cy327.open(
            onRing
                ? Cy233Network.open(new FakeCy233Ring().add(3, fake).link()).node(3)
                : fake.link());
    switch (mode) {
      case "soft" -> check(fake, lcd, lcd.softKeys().keySource(), () -> fake.pressKey(4));
      case "matrix" -> check(fake, lcd, lcd.matrixKeys().keySource(), () -> fake.pressMatrixKey(4));
      default -> check(fake, lcd, lcd.asciiKeys().keySource(), () -> fake.typeKey('4'));
    }
  }

  @Test
  void onAKeypadBehindFirmata() throws Exception {
    FakeRioMp fake = FakeRioMp.mega().build();
    try (RioMp board = RioMp.mega().open(fake.link())) {
      KeySource keys = board.keypad().keySource().and(board.buttons().keySource());
      check(fake, board.lcd(), keys.mapped(Map.of()), () -> fake.pressKey(1, 0));
    }
  }

  /** The secret ends in the listener of its last key, before that key is acknowledged or up. */
  private static void check(FakeDevice fake, TextDisplay display, KeySource keys, Runnable press)
      throws Exception {
    AtomicInteger presses = new AtomicInteger();
    keys.onEvent(
        event -> {
          if (event.type() == KeyEvent.Type.PRESS) {
            display.write(0, presses.get(), "4");
            keys.conceal(presses.incrementAndGet() == 2);
          }
        });
    Runnable pressAndWait =
        () -> {
          press.run();
          fake.advance(ofSeconds(1).dividedBy(2));
        };
    assertThat(logOf(pressAndWait)).contains("TRACE", "DEBUG");
    keys.conceal(true);
    assertThat(logOf(pressAndWait) + logOf(pressAndWait)).isEmpty();
    fake.advance(ofSeconds(3));
    assertThat(logOf(pressAndWait)).contains("TRACE", "DEBUG");
    assertThat(presses).hasValue(4);
  }

  @Test
  void theLastKeyIsConcealedForAsLongAsItStaysDown() throws Exception {
    FakeCy327 fake = new FakeCy327();
    KeySource keys = Cy327.open(fake.link()).softKeys().keySource();
    keys.onEvent(
        event -> {
          keys.conceal(false);
          keys.removeListener();
        });
    keys.conceal(true);
    Runnable hold =
        () -> {
          fake.holdKey(4);
          fake.advance(ofSeconds(30));
        };
    assertThat(logOf(hold)).isEmpty();
  }

  @Test
  void aListenersFailureIsLoggedWithoutItsMessage() throws Exception {
    FakeCy327 fake = new FakeCy327();
    KeySource keys = Cy327.open(fake.link()).matrixKeys().keySource();
    keys.onEvent(
        event -> {
          throw new NumberFormatException("a secret");
        });
    keys.conceal(true);
    assertThat(logOf(() -> fake.pressMatrixKey(4)))
        .contains("NumberFormatException")
        .doesNotContain("a secret");
  }

  @Test
  void aNeighbourOnTheRingIsLoggedAgainOnceTheConcealingDriverIsClosed() throws Exception {
    FakeCy233Ring ring = new FakeCy233Ring().add(2, new FakeCy327()).add(3, new FakeCy327());
    Cy233Network network = Cy233Network.open(ring.link());
    Cy327 neighbour = Cy327.open(network.node(2));
    Cy327 lcd = Cy327.open(network.node(3));
    Cy327 unrelated = Cy327.open(new FakeCy327().link());
    lcd.softKeys().keySource().conceal(true);
    assertThat(logOf(() -> neighbour.write(0, 0, "1"))).isEmpty();
    assertThat(logOf(() -> unrelated.write(0, 0, "1"))).contains("TRACE");
    lcd.close();
    assertThat(logOf(() -> neighbour.write(0, 0, "2"))).contains("TRACE");
  }

  /** Returns what this thread logs with every logger at TRACE. The simple logger has no setter. */
  private static String logOf(Runnable work) throws ReflectiveOperationException {
    Object factory = LoggerFactory.getILoggerFactory();
    assumeTrue(factory instanceof SimpleLoggerFactory, "the pom sets slf4j.provider to this one");
    Map<Object, Integer> levels = new HashMap<>();
    for (Object logger : ((Map<?, ?>) field(factory, "loggerMap").get(factory)).values()) {
      levels.put(logger, field(logger, "currentLogLevel").getInt(logger));
      field(logger, "currentLogLevel").setInt(logger, 0);
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream err = System.err;
    System.setErr(new PrintStream(fromThisThread(log), true, UTF_8));
    try {
      work.run();
    } finally {
      System.setErr(err);
      for (var level : levels.entrySet()) {
        field(level.getKey(), "currentLogLevel").setInt(level.getKey(), level.getValue());
      }
    }
    return log.toString(UTF_8);
  }

  private static OutputStream fromThisThread(ByteArrayOutputStream log) {
    Thread owner = Thread.currentThread();
    return new OutputStream() {
      @Override
      public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        if (Thread.currentThread().equals(owner)) {
          log.write(bytes, offset, length);
        }
      }
    };
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
