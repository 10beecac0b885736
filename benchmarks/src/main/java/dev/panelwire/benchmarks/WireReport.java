package dev.panelwire.benchmarks;

import dev.panelwire.cy327.Cy327Timing;
import dev.panelwire.testing.Host;
import java.util.Arrays;
import java.util.List;

/** The exact figures: bytes and virtual time. */
final class WireReport {
  private WireReport() {}

  static void print() {
    backpack();
    budgets();
    times();
    network();
    unmeasuredBuffer();
  }

  private static void unmeasuredBuffer() {
    Table table =
        new Table(
            "A CY327 whose buffer cannot be measured, at 9600 baud",
            "Buffer",
            "Ring's busy share",
            "Seconds for the board, transmit-only");
    for (Cy327Timing timing : List.of(Cy327Timing.DEFAULT, Targets.STATED_BUFFER)) {
      table.add(
          timing.equals(Cy327Timing.DEFAULT) ? "Not stated" : "withBufferSize(12)",
          Table.decimal(Targets.busyShare(Device.CY327, 9600, Host.IDEAL, timing), 3),
          Table.decimal(Targets.transmitOnlySeconds(timing), 2));
    }
    table.print();
  }

  private static void backpack() {
    Table table =
        new Table(
            "Bytes to a 20x4 through a backpack, opening excluded",
            "Workload",
            "Full redraw",
            "lcdproc",
            "Reference",
            "Panelwire",
            "");
    boolean hasLcdproc = Others.hasLcdproc();
    long[] totals = new long[4];
    for (String name : Targets.BACKPACK_SAMPLES) {
      Workload workload = Workload.sample(name);
      long[] row = {
        Device.BACKPACK.fullRedraw(workload),
        hasLcdproc ? Others.lcdproc(workload) : 0,
        ReferencePlan.minimum(workload),
        Device.BACKPACK.bytes(workload) - Device.BACKPACK.openingBytes()
      };
      Arrays.setAll(totals, i -> totals[i] + row[i]);
      addBackpack(
          table, name, row, hasLcdproc ? "below lcdproc: " + Table.verdict(row[3] < row[1]) : "");
    }
    double ratio = (double) totals[3] / totals[2];
    addBackpack(
        table,
        "Total",
        totals,
        Table.decimal(ratio, 3)
            + " of the reference: "
            + Table.verdict(ratio <= Targets.OVER_REFERENCE));
    table.print();
    System.out.println("  Panelwire opens in " + Device.BACKPACK.openingBytes() + " bytes.");
    if (!hasLcdproc) {
      System.out.println("  lcdproc is not installed; .ci/install-interop fetches it.");
    }
  }

  private static void addBackpack(Table table, String name, long[] row, String verdict) {
    table.add(name, row[0], row[1] == 0 ? "-" : row[1], row[2], row[3], verdict);
  }

  private static void budgets() {
    Table table =
        new Table(
            "Bytes to the other displays, opening included",
            "Device",
            "Workload",
            "Full redraw",
            "Panelwire",
            "Figure",
            "At most",
            "");
    for (Targets.Budget budget : Targets.Budget.values()) {
      Workload workload = Workload.sample(budget.sample);
      double figure = budget.figure(workload);
      table.add(
          budget.device,
          workload,
          budget.device.fullRedraw(workload),
          budget.device.bytes(workload),
          Table.decimal(figure, 3) + " " + budget.unit(),
          budget.limit,
          Table.verdict(figure <= budget.limit));
    }
    table.print();
  }

  private static void times() {
    Table table =
        new Table(
            "Seconds on the virtual wire; the ratio may be at most " + Targets.OVER_ALLOWED_TIME,
            "Device",
            "Workload",
            "Baud",
            "Allowed",
            "Taken",
            "Ratio",
            "");
    for (WireTime time : WireTime.cases(Workload::sample)) {
      WireTime.Seconds seconds = time.measure();
      table.add(
          time.device(),
          time.workload(),
          time.baud(),
          Table.decimal(seconds.allowed(), 3),
          Table.decimal(seconds.taken(), 3),
          Table.decimal(seconds.ratio(), 4),
          Table.verdict(seconds.ratio() <= Targets.OVER_ALLOWED_TIME));
    }
    table.print();
  }

  private static void network() {
    Table table =
        new Table(
            Targets.NODES
                + " nodes, one update each, a CY327's buffer stated; the wire's busy share must be at least "
                + Targets.BUSY_SHARE,
            "Nodes",
            "Baud",
            "Busy",
            "");
    for (Device kind : List.of(Device.CY308, Device.CY327)) {
      for (int baud : new int[] {2400, 9600}) {
        double share = Targets.busyShare(kind, baud);
        table.add(kind, baud, Table.decimal(share, 3), Table.verdict(share >= Targets.BUSY_SHARE));
      }
    }
    table.print();
  }
}
