package dev.panelwire.cy327;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.VirtualClock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Opening, queries and pacing. */
class CallsTest {
  private final FakeCy327 fake = new FakeCy327();
  private final TappedLink link = new TappedLink(fake.link());

  @Test
  void anAdaptiveChipGetsItsTwoCarriageReturnsAlsoAfterAReset() {
    FakeCy327 chip = FakeCy327.builder().adaptiveBaud().build();
    Cy327.builder().baud(19_200).binary().open(chip.link()).show("one").reset().show("two");
    assertThat(chip.text()).isEqualTo("two");
    assertThat(chip.violations()).isEmpty();
  }

  @Test
  void aChipLeftInBinaryFormatIsRecovered() {
    for (boolean listens : new boolean[] {true, false}) {
      Cy327.builder().binary().open(fake.link()).viewport(0xC6).print("never closed");
      Cy327.open(listens ? fake.link() : fake.transmitOnlyLink()).show("back").close();
      assertThat(fake.text()).isEqualTo("back");
    }
  }

  @Test
  void aSilentChipIsDrivenAsTransmitOnly() {
    link.incoming = value -> -1;
    Cy327 lcd = Cy327.open(link).show("blind");
    assertThat(fake.text()).isEqualTo("blind");
    assertThatExceptionOfType(DeviceTimeoutException.class)
        .isThrownBy(() -> lcd.registers().read(Register.VIEWPORT))
        .withMessageContaining("register 5")
        .withMessageContaining("2400 8N1");
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void aLateOrLostReplyIsNeverTakenForTheNext() {
    Cy327 lcd = Cy327.open(link);
    lcd.viewport(0xC6);
    for (String late : List.of("?C6h\r", "")) {
      link.incoming = value -> -1;
      assertThatExceptionOfType(DeviceTimeoutException.class)
          .isThrownBy(() -> lcd.registers().read(Register.VIEWPORT));
      String[] pending = {late};
      link.incoming =
          value -> {
            link.inject(pending[0]);
            pending[0] = "";
            return value;
          };
      assertThat(lcd.registers().read(Register.WINDOW_RIGHT)).isEqualTo(8);
    }
  }

  @Test
  void noiseIsSkipped() {
    Cy327 lcd = Cy327.open(link);
    link.inject("\377?1#\0xx?");
    assertThat(lcd.registers().read(Register.WINDOW_RIGHT)).isEqualTo(39);
  }

  @Test
  void queriesPaceAChipThatIsSlowerThanWeAssume() {
    FakeCy327 slow = FakeCy327.builder().slowdown(5).build();
    Cy327Timing timing = Cy327Timing.DEFAULT.withRestartTime(Duration.ofSeconds(3));
    try (Cy327 lcd = Cy327.builder().baud(9600).timing(timing).open(slow.link())) {
      Window log = lcd.viewport(0x31).scroll();
      IntStream.range(0, 20).forEach(i -> log.println("line " + i).fill().erase());
    }
    assertThat(slow.violations()).isEmpty();
  }

  @Test
  void aCallThatWasCutShortDoesNotSpoilTheNext() {
    for (int cut = 0; cut < 30; cut++) {
      FakeCy327 chip = new FakeCy327();
      TappedLink faulty = new TappedLink(chip.link());
      Cy327 lcd = Cy327.builder().binary().open(faulty);
      Window window = lcd.viewport(0x46);
      faulty.failAfter = cut;
      assertThatExceptionOfType(LinkException.class)
          .isThrownBy(() -> window.clipping(true).plotString(new int[40]));
      window.write(1, 1, "fine");
      assertThat(chip.rows().get(2)).startsWith("  fine");
    }
  }

  @Test
  void threadsShareTheDriver() {
    Cy327 lcd = Cy327.open(link);
    IntStream.range(0, 4)
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () ->
                        IntStream.range(0, 48)
                            .forEach(n -> lcd.viewport(0xC6 + 16 * i).print("" + i)),
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(fake.rows().subList(1, 7)).containsOnly(" 00000000  11111111  22222222  33333333 ");
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void aMockIsALink() {
    Link mock = mock(Link.class);
    when(mock.clock()).thenReturn(new VirtualClock());
    Cy327.open(mock).show("hello").close();
    verify(mock, atLeastOnce()).write(any());
    verify(mock).close();
  }

  @Test
  void aStatedBufferSizeIsBelieved() {
    assertThat(overrunsFiveBytes(Cy327Timing.DEFAULT)).isFalse();
    assertThat(overrunsFiveBytes(Cy327Timing.DEFAULT.withBufferSize(12))).isTrue();
    assertThat(overrunsFiveBytes(Cy327Timing.DEFAULT.withBufferSize(5))).isFalse();
    assertThatExceptionOfType(IllegalArgumentException.class)
        .isThrownBy(() -> Cy327Timing.DEFAULT.withBufferSize(2))
        .withMessageContaining("3 to 256");
  }

  private static boolean overrunsFiveBytes(Cy327Timing timing) {
    FakeCy327 small = FakeCy327.builder().bufferSize(5).build();
    try (Cy327 lcd =
        Cy327.builder().baud(19_200).transmitOnly().timing(timing).open(small.link())) {
      lcd.show("The quick brown fox jumps over the dog");
    }
    return !small.violations().isEmpty();
  }
}
