package dev.panelwire.cherry;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.fake.Fault;
import dev.panelwire.screen.Screen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Calls during an outage, refreshes, and opening and closing that go wrong. */
class OutageTest {
  private final FakeCherry fake = new FakeCherry();

  private Cherry open(Recovery recovery) {
    return Cherry.builder().recovery(recovery).open(fake.link());
  }

  private void inAnOutage(Runnable calls) {
    fake.inject(new Fault.Unplug());
    calls.run();
    fake.inject(new Fault.Replug());
    fake.advance(ofSeconds(10));
  }

  @Test
  void aResetInAnOutageBringsBackTheJumperedBrightness() {
    Cherry display = open(Recovery.reconnect()).show("old").brightnessLevel(1);
    inAnOutage(display::reset);
    assertThat(fake.brightness()).isEqualTo(4);
    assertThat(fake.text()).isEmpty();
  }

  @Test
  void aDisplayThatComesBackWithItsLinkIsGivenTimeToStart() {
    open(Recovery.reconnect()).show("kept");
    inAnOutage(fake::powerCycle);
    assertThat(fake.text()).isEqualTo("KEPT");
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void aSelfTestStartsAndEndsInAnOutage() {
    Cherry display = open(Recovery.reconnect()).show("old");
    inAnOutage(() -> display.show("new").selfTest());
    assertThat(fake.isSelfTesting()).isTrue();
    inAnOutage(display::repaint);
    assertThat(fake.isSelfTesting()).isFalse();
    assertThat(fake.text()).isEqualTo("NEW");
  }

  @Test
  void aRefreshBringsBackASelfTestAfterAPowerCut() {
    open(Recovery.reconnect().refreshEvery(ofSeconds(5))).selfTest();
    fake.powerCycle();
    fake.advance(ofSeconds(6));
    assertThat(fake.isSelfTesting()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(EndOfLine.class)
  void aRefreshLeavesAVisibleCursorWhereItIs(EndOfLine mode) {
    Cherry display = open(Recovery.reconnect().refreshEvery(ofSeconds(5)));
    display.endOfLine(mode).cursor(CursorStyle.BLINKING);
    for (int step = 0; step < 4; step++) {
      display.show("abcdefghijklmnopqrstuvwxyz".substring(step, step + 20));
    }
    assertThat(fake.cursor()).isEqualTo(19);
    fake.advance(ofSeconds(6));
    assertThat(fake.cursor()).isEqualTo(19);
    assertThat(fake.isCursorVisible()).isTrue();
  }

  @Test
  void aDisplayThatIsWaitedForGetsWhatWasShownMeanwhile() {
    Link link = fake.link();
    fake.inject(new Fault.Unplug());
    Cherry.builder().recovery(Recovery.reconnect().waitForDevice()).open(link).print("early");
    fake.inject(new Fault.Replug());
    fake.advance(ofSeconds(10));
    assertThat(fake.text()).isEqualTo("EARLY");
  }

  @Test
  void aMissingPortIsWaitedForOnlyOnRequest() {
    CherryBuilder builder = Cherry.builder().recovery(Recovery.reconnect());
    assertThatThrownBy(() -> builder.open("no-such-port")).isInstanceOf(LinkException.class);
    builder.recovery(Recovery.reconnect().waitForDevice());
    try (Cherry display = builder.open("no-such-port")) {
      assertThat(display.show("kept").text()).startsWith("KEPT");
    }
  }

  @Test
  void aLinkWhoseListenThrowsIsClosed() {
    List<String> events = new ArrayList<>();
    Link link =
        new Link() {
          @Override
          public void write(byte[] bytes) {
            events.add("written");
          }

          @Override
          public boolean listen(Receiver receiver) {
            throw new UnsupportedOperationException("expected by the test");
          }

          @Override
          public void close() {
            events.add("closed");
          }
        };
    assertThatThrownBy(() -> Cherry.open(link)).hasMessage("expected by the test");
    assertThat(events).containsExactly("closed");
  }

  @Test
  void closingShowsALiveScreensNewestFrame() {
    Cherry display = open(Recovery.none());
    Screen.on(display, Screen.Option.LIVE).show("first").show("newest");
    display.close();
    assertThat(fake.text()).isEqualTo("NEWEST");
  }
}
