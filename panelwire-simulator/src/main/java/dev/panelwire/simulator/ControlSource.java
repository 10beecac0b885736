package dev.panelwire.simulator;

import dev.panelwire.fake.Controls;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.provider.Providers;
import dev.panelwire.internal.provider.RingProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Asks the providers for a fake's controls, and a ring's nodes. */
final class ControlSource {
  private final List<Function<FakeDevice, Optional<Controls>>> providers = new ArrayList<>();
  private final Optional<RingProvider> rings = Providers.ring();

  ControlSource() {
    Providers.devices().forEach(device -> providers.add(device::controls));
    rings.ifPresent(ring -> providers.add(ring::controls));
  }

  /** Returns the controls that a fake has at this moment; none if no provider knows it. */
  Controls of(FakeDevice fake) {
    return providers.stream()
        .flatMap(provider -> provider.apply(fake).stream())
        .findFirst()
        .orElseGet(() -> none(fake));
  }

  /** Returns a ring's devices by address, in ring order; for any other fake, nothing. */
  Optional<Map<Integer, FakeDevice>> nodesOf(FakeDevice fake) {
    return rings.flatMap(ring -> ring.nodes(fake));
  }

  /** The title is the name of the fake's class, or of the nearest that has one, without "Fake". */
  static Controls none(FakeDevice fake) {
    Class<?> type = fake.getClass();
    String name = (type.isAnonymousClass() ? type.getSuperclass() : type).getSimpleName();
    return new Controls(name.replaceFirst("^Fake(?=\\p{Lu})", ""), List.of());
  }
}
