package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.fake.Fault;
import dev.panelwire.internal.recovery.RecoveryPolicy;
import org.junit.jupiter.api.Test;

class OutageTrackerTest {
  @Test
  void lateNewsOfARecoveryDoesNotMendALaterLoss() {
    FakeCherry fake = new FakeCherry();
    OutageTracker outages = new OutageTracker("COM3", Recovery.reconnect());
    Runnable recovered = ((RecoveryPolicy) outages.recovery()).recoveryListener();
    Link link = outages.watch(fake.link());
    link.listen(bytes -> {});

    fake.inject(new Fault.Unplug());
    recovered.run();
    assertThatThrownBy(outages::check).hasMessageContaining("unplugged");

    fake.inject(new Fault.Replug());
    link.reconnect();
    recovered.run();
    outages.check();
  }
}
