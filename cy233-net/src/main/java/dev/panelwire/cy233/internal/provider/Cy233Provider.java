package dev.panelwire.cy233.internal.provider;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.cy233.Cy233Builder;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.fake.Controls;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.provider.RingProvider;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Opens rings for the displays whose names have an address. */
public final class Cy233Provider implements RingProvider {
  /** Called by the service loader. */
  public Cy233Provider() {}

  @Override
  public Function<Link, Ring> opener(LineSettings line, Recovery recovery) {
    Cy233Builder builder = Cy233Network.builder().baud(line.baud()).recovery(recovery);
    return link -> new OpenRing(builder.open(link));
  }

  @Override
  public Optional<Controls> controls(FakeDevice fake) {
    return fake instanceof FakeCy233Ring
        ? Optional.of(new Controls("CY233 ring", List.of()))
        : Optional.empty();
  }

  @Override
  public Optional<Map<Integer, FakeDevice>> nodes(FakeDevice fake) {
    return fake instanceof FakeCy233Ring ring ? Optional.of(ring.nodes()) : Optional.empty();
  }

  private record OpenRing(Cy233Network network) implements Ring {
    @Override
    public Link node(int address) {
      return network.node(address);
    }

    @Override
    public void close() {
      network.close();
    }
  }
}
