package dev.panelwire.cy327;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.internal.link.ForwardingLink;
import dev.panelwire.screen.Screen;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opening without the chip, and failures while opening and closing. */
class LifecycleTest {
  private final FakeCy327 fake = new FakeCy327();
  private final Recovery waiting = Recovery.reconnect().waitForDevice();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChipThatIsSilentAtOpeningIsMeasuredAtFirstContact(boolean waits) {
    FakeCy327 chip = FakeCy327.builder().readings(Cy327Reading.WINDOW_RIGHT_EXCLUSIVE).build();
    AtomicBoolean present = new AtomicBoolean();
    Link link =
        new ForwardingLink(chip.link()) {
          @Override
          public void write(byte[] bytes) {
            if (present.get()) {
              super.write(bytes);
            }
          }
        };
    try (Cy327 lcd =
        Cy327.builder().binary().recovery(waits ? waiting : Recovery.reconnect()).open(link)) {
      List<Integer> keys = new ArrayList<>();
      lcd.softKeys().onPress(key -> keys.add(key.number()));
      Window window = lcd.window(1, 1, 3, 2).print("ab");
      assertThat(lcd.answers()).isFalse();
      present.set(true);
      chip.advance(ofMinutes(1));

      window.print("cde");
      chip.pressKey(2);
      assertThat(chip.rows().subList(1, 3)).map(String::strip).containsExactly("abc", "de");
      assertThat(keys).containsExactly(2);
      assertThat(lcd.part().wire().limits().bufferSize())
          .isGreaterThan(3)
          .isEqualTo(Cy327.open(fake.link()).part().wire().limits().bufferSize());
    }
  }

  @Test
  void aMissingNodeIsPaintedOnceItIsThere() {
    FakeCy233Ring ring = new FakeCy233Ring();
    try (Cy233Network network =
        Cy233Network.builder()
            .baud(9600)
            .nodes(8)
            .recovery(waiting)
            .open(ring.add(1, new FakeCy327()).link())) {
      Cy327 lcd = Cy327.open(network.node(3)).show("late");
      ring.add(3, fake).advance(ofMinutes(2));
      assertThat(fake.rows().get(0).strip()).isEqualTo("late");
      assertThat(lcd.answers()).isTrue();
    }
  }

  @Test
  void aMissingPortIsAnOutageOnlyIfTheRecoveryWaits(@TempDir Path folder) {
    String port = folder.resolve("ttyMissing").toString();
    assertThatThrownBy(() -> Cy327.open(port)).isInstanceOf(LinkException.class);
    try (Cy327 lcd = Cy327.builder().recovery(waiting).open(port)) {
      assertThat(lcd.show("kept").answers()).isFalse();
      assertThatThrownBy(() -> lcd.ports().writeBus(1)).isInstanceOf(LinkException.class);
    }
  }

  @Test
  void aLinkWhoseListenThrowsIsClosed() {
    AtomicBoolean closed = new AtomicBoolean();
    Link link =
        new ForwardingLink(fake.link()) {
          @Override
          public boolean listen(Link.Receiver receiver) {
            throw new IllegalStateException("taken");
          }

          @Override
          public void close() {
            closed.set(true);
          }
        };
    assertThatIllegalStateException().isThrownBy(() -> Cy327.open(link)).withMessage("taken");
    assertThat(closed).isTrue();
    assertThat(fake.receivedCount()).isZero();
  }

  @Test
  void aSecondCloseReturnsOnlyWhenTheLinkIsClosed() throws Exception {
    CompletableFuture<Boolean> closing = new CompletableFuture<>();
    CompletableFuture<Boolean> release = new CompletableFuture<>();
    Cy327 lcd =
        Cy327.open(
            new ForwardingLink(fake.link()) {
              @Override
              public void close() {
                closing.complete(true);
                release.join();
                super.close();
              }
            });
    var first = CompletableFuture.runAsync(lcd::close, task -> new Thread(task).start());
    closing.get(30, TimeUnit.SECONDS);
    var second = CompletableFuture.runAsync(lcd::close, task -> new Thread(task).start());
    try {
      assertThatThrownBy(() -> second.get(100, TimeUnit.MILLISECONDS))
          .isInstanceOf(TimeoutException.class);
    } finally {
      release.complete(true);
    }
    CompletableFuture.allOf(first, second).get(30, TimeUnit.SECONDS);
  }

  @Test
  void closingSendsTheNewestFrameOfALiveScreen() {
    try (Cy327 lcd = Cy327.open(fake.link())) {
      Screen.on(lcd, Screen.Option.LIVE).show("one").show("two").show("three");
    }
    assertThat(fake.rows().get(0).strip()).isEqualTo("three");
  }
}
