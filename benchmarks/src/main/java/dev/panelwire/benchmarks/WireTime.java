package dev.panelwire.benchmarks;

import dev.panelwire.cherry.protocol.CherryCommand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A workload's time on the virtual wire, and the time that the rate and the manual allow for the
 * same bytes. The manuals' figures are stated here afresh, not taken from the drivers.
 */
record WireTime(Device device, Workload workload, int baud) {
  private static final int CTRL_C = 3;
  private static final int CTRL_D = 4;

  /** The manual gives no size. This is the fake's, which is more than the driver counts on. */
  private static final int CY327_BUFFER = 16;

  record Seconds(double taken, double allowed) {
    double ratio() {
      return taken / allowed;
    }
  }

  /** Returns every case, on the workloads that the source gives for the samples' names. */
  static List<WireTime> cases(Function<String, Workload> source) {
    List<WireTime> cases = new ArrayList<>();
    add(cases, Device.BACKPACK, source.apply("pages-20x4"), 2400, 9600, 19_200);
    add(cases, Device.FIRMATA, source.apply("pages-20x4"), 57_600);
    add(cases, Device.CHERRY, source.apply("ticker-20x1"), 1200, 4800, 9600);
    add(cases, Device.CHERRY, source.apply("meter-20x1"), 1200, 4800, 9600);
    add(cases, Device.CY308, source.apply("meter-32x1"), 2400, 9600, 19_200);
    add(cases, Device.CY308_BINARY, source.apply("meter-32x1"), 2400, 9600, 19_200);
    add(cases, Device.CY327, source.apply("board-40x8"), 1200, 2400, 9600);
    add(cases, Device.CY327_BINARY, source.apply("board-40x8"), 1200, 2400, 9600);
    add(cases, Device.CY327_CTS, source.apply("board-40x8"), 1200, 2400, 9600);
    List<List<String>> count =
        IntStream.range(10_000, 10_120).mapToObj(n -> List.of("" + n)).toList();
    add(cases, Device.DIGITS, new Workload("count-5x1", count), 2400);
    return cases;
  }

  private static void add(List<WireTime> cases, Device device, Workload workload, int... rates) {
    Arrays.stream(rates).forEach(baud -> cases.add(new WireTime(device, workload, baud)));
  }

  Seconds measure() {
    Rig rig = device.open(baud);
    long opening = rig.fake().receivedCount();
    rig.fake().clearRecords();
    double taken = rig.play(workload) / 1e9;
    long count = rig.fake().receivedCount() - opening;
    double byteTime = 10.0 / baud;
    double allowed =
        switch (device) {
          case FIRMATA, CY327_CTS -> count * byteTime;
          case BACKPACK -> backpack(rig.fake().received(), byteTime);
          case CHERRY -> cherry(rig.fake().received(), byteTime);
          case CY308, CY308_BINARY -> count * Math.max(byteTime, 10.0 / 9600);
          case CY327, CY327_TRANSMIT_ONLY, CY327_BINARY -> cy327(rig.fake().received(), byteTime);
          case DIGITS ->
              (workload.frames().size() - 1) * 0.040 + count * byteTime / workload.frames().size();
        };
    return new Seconds(taken, allowed);
  }

  /** The manual promises 240 characters a second; a command counts as one. */
  private double cy327(byte[] bytes, double byteTime) {
    double[] leavesBuffer = new double[CY327_BUFFER];
    double arrival = 0;
    double busyUntil = 0;
    boolean commandMode = true;
    int commandEnd = -1;
    for (int i = 0; i < bytes.length; i++) {
      boolean step = i == commandEnd;
      if (i > commandEnd) {
        if (bytes[i] == CTRL_C || bytes[i] == CTRL_D) {
          commandMode = bytes[i] == CTRL_C;
        } else if (commandMode && device == Device.CY327_BINARY && bytes[i] > ' ') {
          commandEnd = i + 1 + bytes[i + 1];
        } else {
          step = !commandMode || bytes[i] < ' ';
        }
      }
      arrival = Math.max(arrival + byteTime, leavesBuffer[i % CY327_BUFFER]);
      leavesBuffer[i % CY327_BUFFER] = Math.max(arrival, busyUntil);
      busyUntil = leavesBuffer[i % CY327_BUFFER] + (step ? 1 / 240.0 : 0);
    }
    return arrival;
  }

  /** Clear and home take 1.52 ms; all else is done within a byte's time. */
  private static double backpack(byte[] bytes, double byteTime) {
    double total = 0;
    for (int i = 0; i < bytes.length; i++) {
      boolean slow = i > 0 && bytes[i - 1] == (byte) 0xFE && (bytes[i] & 0xFF) <= 3;
      total += Math.max(byteTime, slow ? 1520e-6 : 0);
    }
    return total;
  }

  /** The W420's column of the manual's timing table. */
  private static double cherry(byte[] bytes, double byteTime) {
    double total = 0;
    boolean scrolling = false;
    boolean argument = false;
    for (byte value : bytes) {
      double busy = 1185e-6;
      if (argument) {
        argument = false;
      } else if (is(value, new CherryCommand.Cursor(0))) {
        argument = true;
      } else if (is(value, CherryCommand.Control.HORIZONTAL_SCROLL)
          || is(value, CherryCommand.Control.AUTO_CR)) {
        scrolling = is(value, CherryCommand.Control.HORIZONTAL_SCROLL);
      } else if (is(value, CherryCommand.Control.LINE_FEED)
          || is(value, CherryCommand.Control.ERASE_TO_END)
          || is(value, CherryCommand.Control.ERASE_TO_START)) {
        busy = 1650e-6;
      } else if (scrolling && value >= ' ') {
        busy = 2155e-6;
      }
      total += Math.max(byteTime, busy);
    }
    return total;
  }

  private static boolean is(byte value, CherryCommand command) {
    return value == command.bytes()[0];
  }
}
