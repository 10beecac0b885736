package dev.panelwire.benchmarks;

import dev.panelwire.testing.Host;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Virtual time on models of real adapters and timers. */
final class HostReport {
  private HostReport() {}

  static void print() {
    screens();
    motion();
  }

  private static void screens() {
    List<String> headings = new ArrayList<>(List.of("Device", "Baud"));
    Arrays.stream(Host.values()).forEach(host -> headings.add(host.label()));
    headings.addAll(List.of("Near ideal", "Never slower"));
    Table table =
        new Table(
            "Milliseconds for a full screen. On ftdi_sio and the 15.6 ms timer: at most "
                + Targets.OVER_IDEAL_LINK
                + " of the ideal, and "
                + Targets.OVER_LOWER_RATE
                + " of any lower rate",
            headings.toArray(String[]::new));
    for (ScreenTime screen : ScreenTime.cases()) {
      Map<Host, List<Double>> times =
          Arrays.stream(Host.values()).collect(Collectors.toMap(h -> h, screen::secondsByRate));
      for (int i = 0; i < screen.rates().size(); i++) {
        List<Object> row = new ArrayList<>(List.of(screen.device(), screen.rates().get(i)));
        boolean near = true;
        boolean neverSlower = true;
        double ideal = Objects.requireNonNull(times.get(Host.IDEAL)).get(i);
        for (Host host : Host.values()) {
          List<Double> seconds = Objects.requireNonNull(times.get(host));
          row.add(Table.decimal(seconds.get(i) * 1000, 1));
          if (Targets.HOSTS.contains(host)) {
            near &= seconds.get(i) <= ideal * Targets.OVER_IDEAL_LINK;
            neverSlower &= ScreenTime.neverSlower(seconds.subList(0, i + 1));
          }
        }
        row.addAll(List.of(Table.verdict(near), Table.verdict(neverSlower)));
        table.add(row.toArray());
      }
    }
    table.print();
  }

  private static void motion() {
    Table table =
        new Table(
            "A motor and a tone over Firmata: within 2%, or refused and true at the stated limit",
            "Host", "Asked", "Limit", "Refused", "Measured", "");
    for (Host host : Host.values()) {
      add(table, host, Motion.steps(host), " steps/s");
      add(table, host, Motion.tone(host), " Hz");
    }
    table.print();
  }

  private static void add(Table table, Host host, Motion motion, String unit) {
    table.add(
        host.label(),
        Table.decimal(motion.asked(), 0) + unit,
        Table.decimal(motion.limit(), 0),
        motion.refused() ? "yes" : "no",
        Table.decimal(motion.measured(), 1),
        Table.verdict(motion.holds()));
  }
}
