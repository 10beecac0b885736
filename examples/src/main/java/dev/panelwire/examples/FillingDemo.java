package dev.panelwire.examples;

import dev.panelwire.Clock;
import dev.panelwire.Recovery;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.rio.RioMp;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.lcd.LcdPins;
import dev.panelwire.simulator.SimulatorWindow;
import java.awt.GraphicsEnvironment;
import java.time.Duration;
import java.util.Random;

/** Runs {@link FillingTerminal} in the simulator's window, with a machine that is made up. */
public final class FillingDemo {
  private static final String KEYPAD = "123A456B789C*0#D";
  private static final int[] ROW_PINS = {8, 9, 10, 11};
  private static final int[] COLUMN_PINS = {14, 15, 16, 17};

  private static final Duration STEP = Duration.ofMillis(250);
  private static final int STEPS_TO_FILL = 6;
  private static final int STEPS_FOR_A_BOTTLE = 8;
  private static final int BOTTLES_BETWEEN_JAMS = 12;

  private final FillingTerminal panel;
  private final Clock clock;
  private final Clock.Worker worker;
  private final Random random = new Random(1);
  private long due;
  private int steps;

  private FillingDemo(FillingTerminal panel, Clock clock) {
    this.panel = panel;
    this.clock = clock;
    this.worker = clock.newWorker("filling machine");
    this.due = clock.nanoTime();
  }

  /** Feeds a terminal with a machine's values until the returned worker is closed. */
  static Clock.Worker simulate(FillingTerminal panel, Clock clock) {
    panel.weighed(0);
    FillingDemo machine = new FillingDemo(panel, clock);
    machine.tick();
    return machine.worker;
  }

  /** Makes up for the steps that fell due while the fake's wire was busy. */
  private void tick() {
    for (; due <= clock.nanoTime(); due += STEP.toNanos()) {
      if (panel.running()) {
        step();
      }
    }
    worker.schedule(STEP, this::tick);
  }

  private void step() {
    int bottle = steps / STEPS_FOR_A_BOTTLE + 1;
    int stage = steps++ % STEPS_FOR_A_BOTTLE;
    if (stage <= STEPS_TO_FILL) {
      panel.weighed((panel.setPoint() + random.nextGaussian()) * stage / STEPS_TO_FILL);
      return;
    }
    double drift = 4 * StrictMath.sin(bottle / 2.0);
    panel.filled(random.doubles(6, drift - 4, drift + 4).toArray());
    if (bottle % BOTTLES_BETWEEN_JAMS == 0) {
      panel.jammed(1 + random.nextInt(6));
    }
  }

  static FakeCy327 fakeCy327() {
    return FakeCy327.builder().keypadLabels(KEYPAD).build();
  }

  static FakeRioMp fakeRioMp() {
    return FakeRioMp.builder()
        .size(20, 4)
        .keypad(ROW_PINS, COLUMN_PINS)
        .keypadLabels(KEYPAD)
        .build();
  }

  static Cy327 open(FakeCy327 fake) {
    return Cy327.builder().binary().baud(9600).recovery(Recovery.reconnect()).open(fake.link());
  }

  static RioMp open(FakeRioMp fake) {
    return RioMp.builder()
        .lcd(LcdPins.DEFAULT, Hd44780.builder().size(20, 4))
        .keypad(ROW_PINS, COLUMN_PINS)
        .keypadLabels(KEYPAD)
        .recovery(Recovery.reconnect())
        .open(fake.link());
  }

  static FillingTerminal terminalOn(Cy327 lcd) {
    return new FillingTerminal(lcd, lcd.matrixKeys(KEYPAD).keySource());
  }

  static FillingTerminal terminalOn(RioMp board) {
    return new FillingTerminal(board.lcd(), board.keypad().keySource());
  }

  private static void show(FakeDevice fake, FillingTerminal panel) throws InterruptedException {
    System.out.println("A, B, C and D are the keys of the labels. * is the point, and # accepts.");
    Clock.Worker machine = simulate(panel, fake.clock());
    try (machine;
        SimulatorWindow window = SimulatorWindow.open(fake)) {
      window.awaitClose();
    }
  }

  /** Takes {@code cy327}, which is the default, or {@code rio-mp}. Ends when the window closes. */
  public static void main(String[] args) throws InterruptedException {
    String device = args.length == 0 ? "cy327" : String.join(" ", args);
    if (!device.equals("cy327") && !device.equals("rio-mp")) {
      System.err.println("the device must be cy327 or rio-mp, but was '" + device + "'");
      System.exit(2);
    } else if (GraphicsEnvironment.isHeadless()) {
      System.err.println("there is no display for the simulator's window; run this on a desktop");
      System.exit(1);
    } else if (device.equals("cy327")) {
      FakeCy327 fake = fakeCy327();
      try (Cy327 lcd = open(fake)) {
        show(fake, terminalOn(lcd));
      }
    } else {
      FakeRioMp fake = fakeRioMp();
      try (RioMp board = open(fake)) {
        show(fake, terminalOn(board));
      }
    }
  }
}
