package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.PanelwireException;
import dev.panelwire.c10607.C10607Reading;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.cherry.CherryReading;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.cy308.Cy308Reading;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy327.Cy327Reading;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.link.ForwardingLink;
import dev.panelwire.internal.probe.Probe;
import dev.panelwire.internal.probe.Viewer;
import dev.panelwire.internal.provider.GivenOptions;
import dev.panelwire.internal.provider.Providers;
import dev.panelwire.internal.provider.Setup;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProbeTest {
  private static String probe(String name, FakeDevice fake) {
    return probe(name, fake, Viewer.of(fake));
  }

  private static DeviceProvider<?, ?> provider(String name) {
    return Providers.named(name, Providers.devices());
  }

  private static Probe probeOf(String name) {
    var drivePins = new GivenOptions(Map.of("drive-pins", List.of("")), true);
    return new Probe(provider(name), Setup.of(provider(name), drivePins));
  }

  private static String probe(String name, FakeDevice fake, Viewer viewer) {
    StringWriter out = new StringWriter();
    Link link = fake.link();
    link.configure(provider(name).line());
    probeOf(name).run(link, viewer, new PrintWriter(out));
    return out.toString();
  }

  /** Stops a probe after some of its experiments' writes; returns false if it ended before. */
  private static boolean stops(String name, FakeDevice fake, int writes) {
    Probe probe = probeOf(name);
    Link link =
        new ForwardingLink(fake.link()) {
          private boolean experimenting;
          private int left = writes;

          @Override
          public boolean listen(Receiver receiver) {
            experimenting = true;
            return super.listen(receiver);
          }

          @Override
          public void write(byte[] bytes) {
            super.write(bytes);
            if (experimenting && --left == 0) {
              probe.stop();
            }
          }
        };
    link.configure(provider(name).line());
    try {
      probe.run(link, Viewer.of(fake), new PrintWriter(new StringWriter()));
      return false;
    } catch (PanelwireException stopped) {
      return true;
    }
  }

  @Test
  void aStoppedProbeLeavesTheDeviceBlankAndInAscii() {
    int stopped = 0;
    for (int writes = 1; writes < 4000; writes += 1 + writes / 8) {
      FakeCy327 lcd = new FakeCy327();
      stopped += stops("cy327", lcd, writes) ? 1 : 0;
      lcd.advance(Duration.ofSeconds(5));
      assertThat(String.join("", lcd.pixels())).as("after %d", writes).doesNotContain("#");
      assertThat(lcd.isBinaryFormat()).isFalse();
      assertThat(lcd.keyPins()).isEqualTo(0xFF);

      FakeCy308 sign = new FakeCy308();
      stopped += stops("cy308", sign, writes) ? 1 : 0;
      assertThat(sign.text()).as("after %d", writes).isBlank();
      assertThat(sign.isBinaryFormat()).isFalse();
    }
    assertThat(stopped).isGreaterThan(60);
  }

  private static void finds(String name, FakeDevice fake, Enum<?>... readings) {
    String report = probe(name, fake);
    assertThat(report).doesNotContain("UNEXPECTED", "Findings that no option");
    assertThat(Pattern.compile("--reading (\\w+)").matcher(report).results().map(m -> m.group(1)))
        .as(report)
        .containsExactlyInAnyOrderElementsOf(Stream.of(readings).map(Enum::name).toList());
    assertThat(fake.text()).isBlank();
    if (!name.equals("c10607")) { // Its patterns are malformed frames.
      assertThat(fake.violations()).isEmpty();
    }
  }

  private static <E> List<E[]> noneEachAndAll(E[] all) {
    List<E[]> sets = new ArrayList<>();
    sets.add(Arrays.copyOf(all, 0));
    for (int i = 0; i < all.length; i++) {
      sets.add(Arrays.copyOfRange(all, i, i + 1));
    }
    sets.add(all);
    return sets;
  }

  @Test
  void findsCy327Readings() {
    for (Cy327Reading[] readings : noneEachAndAll(Cy327Reading.values())) {
      FakeCy327 fake = FakeCy327.builder().adaptiveBaud().readings(readings).build();
      finds("cy327", fake, readings);
      assertThat(fake.isBinaryFormat()).isFalse();
      assertThat(fake.keyPins()).isEqualTo(0xFF);
      assertThat(String.join("", fake.pixels())).doesNotContain("#");
    }
  }

  @Test
  void measuresACy327sBufferWithoutOverrunningIt() {
    for (int size : new int[] {3, 5, 6, 16, 200}) {
      FakeCy327 fake =
          FakeCy327.builder().bufferSize(size).readings(Cy327Reading.SAVED_COLUMN_FIRST).build();
      assertThat(probe("cy327", fake))
          .containsPattern("Input buffer +" + (size == 200 ? "at least 5\\d" : size) + " bytes")
          .contains("--reading SAVED_COLUMN_FIRST")
          .doesNotContain("UNEXPECTED");
      assertThat(fake.violations()).isEmpty();
    }
  }

  @Test
  void tellsWhetherACy327sCtsHolds() {
    LineSettings line = LineSettings.of(9600).withFlowControl(FlowControl.CTS);
    for (boolean obeyed : new boolean[] {true, false}) {
      FakeCy327 fake = new FakeCy327();
      Link link =
          new ForwardingLink(fake.link()) {
            @Override
            public void configure(LineSettings settings) {
              super.configure(obeyed ? settings : settings.withFlowControl(FlowControl.NONE));
            }
          };
      link.configure(line);
      DeviceProvider<?, ?> device = provider("cy327");
      StringWriter out = new StringWriter();
      new Probe(
              device,
              new Setup(line, device.size(), OptionalInt.empty(), new GivenOptions(Map.of(), true)))
          .run(link, Viewer.of(fake), new PrintWriter(out));
      assertThat(out.toString())
          .containsPattern("Input buffer +16 bytes")
          .containsPattern(obeyed ? "CTS +holds" : "CTS +does not hold: 48 bytes");
      assertThat(fake.violations()).isEmpty();
    }
  }

  @Test
  void findsCy308Readings() {
    for (Cy308Reading[] readings : noneEachAndAll(Cy308Reading.values())) {
      FakeCy308 fake = FakeCy308.builder().hdsp211x(4).readings(readings).build();
      finds("cy308", fake, readings);
      assertThat(fake.isBinaryFormat()).isFalse();
      assertThat(fake.buffer()).isBlank();
    }
  }

  @Test
  void patternsTellCherryReadingsApart() {
    CherryReading[] visible =
        EnumSet.complementOf(EnumSet.of(CherryReading.NO_BYTE_WAITS)).toArray(CherryReading[]::new);
    for (CherryReading[] readings : noneEachAndAll(visible)) {
      finds("cherry", FakeCherry.builder().frames(20).readings(readings).build(), readings);
    }
  }

  @Test
  void patternsTellC10607ReadingsApart() {
    for (C10607Reading[] readings : noneEachAndAll(C10607Reading.values())) {
      finds("c10607", FakeC10607.builder().readings(readings).build(), readings);
    }
  }

  @Test
  void reportsOnlyTheViewportsThatDiffer() {
    FakeCy327 fake =
        FakeCy327.builder().viewportColumns(0x86, 1, 12).viewportColumns(3, 15, 18).build();
    assertThat(probe("cy327", fake))
        .contains(
            "differences in 2 of 234",
            "right column 12, not 11: 86h",
            "left column 15, not 14: 03h",
            "frame x2 78, not 72: 86h");
  }

  @Test
  void aSlowChipNeedsATiming() {
    assertThat(probe("cy327", FakeCy327.builder().slowdown(3).build()))
        .containsPattern("Driver: +Cy327.builder\\(\\).timing\\(.*ofNanos\\(3[89]0_000\\)");
  }

  @Test
  void aPersonsAnswersBecomeOptions() {
    StringWriter terminal = new StringWriter();
    Viewer person =
        Viewer.at(new BufferedReader(new StringReader("what\n B\n\n")), new PrintWriter(terminal));
    assertThat(probe("c10607", new FakeC10607(), person))
        .contains(
            "FakeC10607.builder().readings(C10607Reading.HASH_RESTARTS_FRAME)", "left open: 1");
    assertThat(terminal.toString().split("Type a", -1)).hasSize(4);
  }

  @Test
  void unansweredPatternsStayOpen() {
    assertThat(probe("c10607", new FakeC10607(), Viewer.unasked())).contains("left open: 2");
  }

  @Test
  void silenceIsATimeout() {
    assertThatThrownBy(() -> probe("cy327", FakeCy327.builder().fixedBaud(9600).build()))
        .isInstanceOf(DeviceTimeoutException.class)
        .hasMessageContaining("does not answer");
  }
}
