package dev.panelwire.cy233;

import static dev.panelwire.cy233.Label.shownOn;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.fake.Fault;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the ring's recovery does for the drivers on its nodes. */
class RecoveryTest {
  private final Terminal one = new Terminal();
  private final Terminal three = new Terminal();
  private final FakeCy233Ring ring = new FakeCy233Ring().add(1, one).add(3, three);
  private final List<String> told = new ArrayList<>();
  private final Recovery reconnect =
      Recovery.reconnect().onLoss(cause -> told.add("loss")).onRecovery(() -> told.add("back"));

  private Cy233Network open(Recovery recovery) {
    return Cy233Network.builder().recovery(recovery).open(ring.link());
  }

  @Test
  void theRingsRefreshRepaintsANodeThatLostPower() {
    Label.open(open(reconnect.refreshEvery(ofSeconds(30))).node(3)).show("Gate 12");
    three.powerCycle();
    assertThat(shownOn(three)).isNull();
    ring.advance(ofSeconds(31));
    assertThat(shownOn(three)).isEqualTo("Gate 12");
    assertThat(told).isEmpty();
  }

  @Test
  void aNodeThatIsAbsentAtTheStartIsOneOutage() {
    ring.remove(3);
    Cy233Network network = open(reconnect);
    Label.open(network.node(3)).show("late");
    Label.open(network.node(1)).show("fine");
    ring.advance(ofMinutes(1));
    assertThat(told).containsExactly("loss");
    ring.add(3, three).advance(ofSeconds(10));
    assertThat(List.of(shownOn(one), shownOn(three))).containsExactly("fine", "late");
    assertThat(told).containsExactly("loss", "back");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBreakIsOneOutageAndEveryNodeHeals(boolean writing) {
    Cy233Network network = open(reconnect);
    Label first = Label.open(network.node(1)).show("a");
    Label second = Label.open(network.node(3)).show("b");
    ring.advance(ofSeconds(2));
    ring.breakAfter(1);
    three.powerCycle();
    for (int i = 0; i < 60; i++) {
      if (writing) {
        first.show("a" + i);
        second.show("b" + i);
      }
      ring.advance(ofSeconds(1));
    }
    assertThat(told).containsExactly("loss");
    ring.repair().advance(ofSeconds(30));
    assertThat(told).containsExactly("loss", "back");
    assertThat(shownOn(one)).isEqualTo(writing ? "a59" : "a");
    assertThat(shownOn(three)).isEqualTo(writing ? "b59" : "b");
    assertThat(ring.violations()).isEmpty();
  }

  @Test
  void aRingThatIsBrokenFromTheStartHeals() {
    ring.breakAfter(1);
    Label.open(open(reconnect).node(3)).show("b");
    ring.advance(ofSeconds(20));
    ring.repair().advance(ofSeconds(20));
    assertThat(shownOn(three)).isEqualTo("b");
  }

  @Test
  void aRingWithNoCableBackToTheHostGoesOnWorking() {
    ring.breakAfter(3);
    Label label = Label.open(open(reconnect).node(3));
    ring.advance(ofMinutes(1));
    label.show("b");
    assertThat(shownOn(three)).isEqualTo("b");
    assertThat(told).isEmpty();
  }

  @Test
  void aNewNodeAtTheProbedAddressIsNoLastingLoss() {
    Label label = Label.open(open(reconnect).node(3));
    ring.advance(ofSeconds(2));
    ring.add(255, new Terminal()).advance(ofMinutes(1));
    label.show("b");
    assertThat(shownOn(three)).isEqualTo("b");
    assertThat(told).containsExactly("loss", "back");
  }

  @Test
  void anAdaptiveRingIsWokenAfterAPowerCut() {
    ring.adaptiveBaud();
    Cy233Network network = Cy233Network.builder().nodes(2).recovery(reconnect).open(ring.link());
    Label label = Label.open(network.node(3));
    ring.advance(ofSeconds(2));
    ring.powerCycle();
    label.show("b");
    ring.advance(ofSeconds(20));
    assertThat(shownOn(three)).isEqualTo("b");
  }

  @Test
  void probesTakeAFiftiethOfTheLineAndOnlyWithReconnection() {
    open(Recovery.none()).node(1);
    ring.advance(ofSeconds(100));
    assertThat(ring.receivedCount()).isEqualTo(2);
    FakeCy233Ring other = new FakeCy233Ring();
    Cy233Network.builder().recovery(reconnect).open(other.link());
    other.advance(ofSeconds(100));
    assertThat(other.receivedCount()).isBetween(400L, 100L * 240 / 50 + 7);
  }

  @Test
  void aRingThatWaitsForItsPortOpensAndSoDoItsNodes() {
    Link link = ring.link();
    ring.inject(new Fault.Unplug());
    Recovery waiting = Recovery.reconnect().waitForDevice().onLoss(cause -> told.add("loss"));
    Label.open(Cy233Network.builder().recovery(waiting).open(link).node(3)).show("early");
    ring.advance(ofSeconds(20));
    ring.inject(new Fault.Replug());
    ring.advance(ofSeconds(20));
    assertThat(shownOn(three)).isEqualTo("early");
    assertThat(told).containsExactly("loss");
  }

  @Test
  void aMissingPortIsWaitedForOnlyOnRequest() {
    String port = "no-such-port";
    assertThatThrownBy(() -> Cy233Network.builder().recovery(reconnect).open(port))
        .isInstanceOf(LinkException.class);
    try (Cy233Network network =
        Cy233Network.builder().recovery(Recovery.reconnect().waitForDevice()).open(port)) {
      assertThatThrownBy(() -> network.node(1).send("a")).hasMessageContaining(port);
    }
  }

  @Test
  void aLinkWhoseListenThrowsIsClosed() {
    Link link =
        new Link() {
          @Override
          public void write(byte[] bytes) {
            told.add("written");
          }

          @Override
          public boolean listen(Receiver receiver) {
            throw new UnsupportedOperationException("expected by the test");
          }

          @Override
          public void close() {
            told.add("closed");
          }
        };
    assertThatThrownBy(() -> Cy233Network.open(link)).hasMessage("expected by the test");
    assertThat(told).containsExactly("closed");
  }
}
