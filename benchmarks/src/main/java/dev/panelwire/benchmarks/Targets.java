package dev.panelwire.benchmarks;

import dev.panelwire.Link;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.Cy327Timing;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.testing.Host;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The exact targets, which the report prints and the tests assert. */
final class Targets {
  static final List<String> BACKPACK_SAMPLES =
      List.of("clock-20x4", "sensors-20x4", "menu-20x4", "log-20x4", "pages-20x4");
  static final double OVER_REFERENCE = 1.02;
  static final double OVER_ALLOWED_TIME = 1.05;
  static final double BUSY_SHARE = 0.9;
  static final int NODES = 255;

  /** For wiring on which a CY327's buffer cannot be measured, and is otherwise taken as 3 bytes. */
  static final Cy327Timing STATED_BUFFER = Cy327Timing.DEFAULT.withBufferSize(12);

  /** The hosts that the library's own serial link and clock run on. */
  static final List<Host> HOSTS = List.of(Host.IDEAL, Host.FTDI, Host.WINDOWS);

  static final double OVER_IDEAL_LINK = 1.15;

  /** Once the device sets the pace, each byte is a write of its own, which takes 10 µs. */
  static final double OVER_LOWER_RATE = 1.015;

  static final double STEPS_PER_SECOND = 1000;
  static final double HERTZ = 440;
  static final double RATE_ERROR = 0.02;

  /** A limit on bytes, opening included: so many a step, or else a share of a full redraw. */
  enum Budget {
    CHERRY_TICKER(Device.CHERRY, "ticker-20x1", 1.5),
    CHERRY_METER(Device.CHERRY, "meter-20x1", 0.3),
    CY327_BOARD(Device.CY327, "board-40x8", 0.3),
    CY327_BINARY_BOARD(Device.CY327_BINARY, "board-40x8", 0.3),
    CY308_METER(Device.CY308, "meter-32x1", 0.55),
    CY308_BINARY_METER(Device.CY308_BINARY, "meter-32x1", 0.42);

    final Device device;
    final String sample;
    final double limit;

    Budget(Device device, String sample, double limit) {
      this.device = device;
      this.sample = sample;
      this.limit = limit;
    }

    String unit() {
      return this == CHERRY_TICKER ? "a step" : "of a redraw";
    }

    double figure(Workload workload) {
      double whole =
          this == CHERRY_TICKER ? workload.frames().size() : (double) device.fullRedraw(workload);
      return device.bytes(workload) / whole;
    }
  }

  private Targets() {}

  /** Returns the seconds that the board takes on a transmit-only CY327 at 9600 baud. */
  static double transmitOnlySeconds(Cy327Timing timing) {
    FakeCy327 fake = FakeCy327.builder().adaptiveBaud().build();
    Link link = fake.transmitOnlyLink();
    try (Cy327 lcd = Cy327.builder().baud(9600).timing(timing).open(link)) {
      return new Rig(fake, link, lcd).play(Workload.sample("board-40x8")) / 1e9;
    }
  }

  /** Returns the share of the time that the host's wire is busy while every node gets an update. */
  static double busyShare(Device kind, int baud) {
    return busyShare(kind, baud, Host.IDEAL, STATED_BUFFER);
  }

  static double busyShare(Device kind, int baud, Host host, Cy327Timing timing) {
    FakeCy233Ring ring = new FakeCy233Ring().fixedBaud(baud);
    List<Rig> nodes = new ArrayList<>();
    try (Cy233Network network = Cy233Network.builder().baud(baud).open(host.connect(ring.link()))) {
      for (int address = 0; address < NODES; address++) {
        FakeDevice fake = kind == Device.CY327 ? new FakeCy327() : new FakeCy308();
        ring.add(address, fake);
        Link link = network.node(address);
        nodes.add(
            new Rig(
                fake,
                link,
                kind == Device.CY327
                    ? Cy327.builder().timing(timing).open(link)
                    : Cy308.open(link)));
      }
      ring.advance(Duration.ofSeconds(10));
      long bytes = ring.receivedCount();
      long start = ring.clock().nanoTime();
      for (int i = 0; i < NODES; i++) {
        nodes.get(i).display().show("Gate " + i);
      }
      double share =
          (ring.receivedCount() - bytes) * 1e10 / baud / (ring.clock().nanoTime() - start);
      ring.advance(Duration.ofSeconds(10));
      for (int i = 0; i < NODES; i++) {
        if (!nodes.get(i).fake().text().equals("Gate " + i)) {
          throw new IllegalStateException("node " + i + " shows " + nodes.get(i).fake());
        }
      }
      Rig.expectNoViolation(ring);
      return share;
    }
  }
}
