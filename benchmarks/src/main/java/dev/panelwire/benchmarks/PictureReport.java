package dev.panelwire.benchmarks;

import dev.panelwire.benchmarks.PictureTargets.BarChanges;
import dev.panelwire.benchmarks.PictureTargets.Sample;
import dev.panelwire.benchmarks.PictureWorkload.Cost;

/** The exact figures of the CY327's dots. */
final class PictureReport {
  private PictureReport() {}

  static void print() {
    samples(true);
    samples(false);
    singleScreens();
  }

  private static String format(boolean binary) {
    return binary ? "binary" : "ASCII";
  }

  private static void samples(boolean binary) {
    Table table =
        new Table(
            "Pictures on the CY327, %s: at most %s of the bytes by hand; in total, no more bytes or time"
                .formatted(format(binary), PictureTargets.OVER_BY_HAND),
            "Workload",
            "Bytes at 2400",
            "By hand",
            "Ratio",
            "Seconds at 9600",
            "By hand",
            "");
    Cost total = Cost.NONE;
    Cost totalByHand = Cost.NONE;
    for (Sample sample : Sample.values()) {
      Cost cost = sample.planned(binary);
      Cost byHand = sample.byHand(binary);
      boolean holds = cost.bytes() <= byHand.bytes() * PictureTargets.OVER_BY_HAND;
      add(table, sample.workload().name(), cost, byHand, holds);
      total = total.plus(cost);
      totalByHand = totalByHand.plus(byHand);
    }
    boolean holds =
        total.bytes() <= totalByHand.bytes() && total.seconds() <= totalByHand.seconds();
    add(table, "Total", total, totalByHand, holds);
    table.print();
  }

  private static void add(Table table, String name, Cost cost, Cost byHand, boolean holds) {
    table.add(
        name,
        cost.bytes(),
        byHand.bytes(),
        Table.decimal((double) cost.bytes() / byHand.bytes(), 2),
        Table.decimal(cost.seconds(), 1),
        Table.decimal(byHand.seconds(), 1),
        Table.verdict(holds));
  }

  private static void singleScreens() {
    Table table = new Table("Single screens on the CY327", "Work", "Figure", "At most", "");
    for (boolean binary : new boolean[] {true, false}) {
      long black = PictureTargets.bytes(PictureTargets.BLACK, binary);
      long border = PictureTargets.bytes(PictureTargets.BORDER, binary);
      int most = PictureTargets.PLAIN_SCREEN_BYTES;
      add(table, "All black, " + format(binary) + ", bytes", black, most);
      add(table, "A border with a divider, " + format(binary) + ", bytes", border, most);
    }
    BarChanges bars = PictureTargets.barChanges(1);
    table.add(
        "One of eight bars, binary at 9600, worst ms",
        Table.decimal(bars.worstSeconds() * 1000, 1),
        Table.decimal(PictureTargets.BAR_SECONDS * 1000, 0),
        Table.verdict(bars.worstSeconds() <= PictureTargets.BAR_SECONDS));
    table.add(
        "The same: other dots that change",
        bars.othersChanged() ? "some" : "none",
        "none",
        Table.verdict(!bars.othersChanged()));
    add(table, "An unchanged page, bytes", PictureTargets.unchangedPageBytes(), 0);
    long noise = PictureTargets.bytes(PictureTargets.noise(1), true);
    add(table, "Noise, binary, bytes", noise, PictureTargets.NOISE_BYTES);
    table.print();
  }

  private static void add(Table table, String work, long bytes, long most) {
    table.add(work, bytes, most, Table.verdict(bytes <= most));
  }
}
