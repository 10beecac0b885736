package dev.panelwire.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.TextDisplay;
import dev.panelwire.c10607.C10607;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.cherry.Cherry;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy327.CursorKey;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.MatrixKey;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.rio.RioMp;
import dev.panelwire.rio.fake.FakeBackpack;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.lcd.LcdPins;
import dev.panelwire.simulator.SimulatorWindow;
import java.awt.AWTException;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Uses each device's window, and leaves screenshots in {@code target/screenshots}. */
final class WindowScenes {
  private final Desktop user = new Desktop();
  private final BlockingQueue<Object> heard = new LinkedBlockingQueue<>();

  private WindowScenes() throws AWTException {}

  public static void main(String[] args) throws Exception {
    WindowScenes scenes = new WindowScenes();
    scenes.cy327();
    scenes.cy308();
    scenes.rioMp();
    scenes.displays();
    scenes.placed();
    scenes.ring();
    scenes.blocked();
  }

  private void expect(Object event) throws InterruptedException {
    assertThat(heard.poll(20, TimeUnit.SECONDS)).isEqualTo(event);
  }

  private void cy327() throws Exception {
    FakeCy327 fake = new FakeCy327();
    try (Cy327 lcd = Cy327.open(fake.link());
        SimulatorWindow window = SimulatorWindow.open(fake)) {
      lcd.write(0, 1, "Boiler 2")
          .write(2, 1, "Flow     71 C")
          .write(3, 1, "Return   54 C")
          .write(4, 1, "Pressure 1.8 bar");
      lcd.window(21, 0, 38, 5).histogram(8, 12, 19, 27, 36, 42, 38, 31, 33, 40);
      var keys = lcd.softKeys();
      List<String> labels = List.of("Start", "Stop", "Hot", "Cold", "Log", "Menu");
      for (int key = 1; key <= 6; key++) {
        keys.label(key, labels.get(key - 1));
      }
      keys.onPress(
          1,
          () -> {
            lcd.write(0, 10, "running");
            heard.add(EventQueue.isDispatchThread() ? "on the event thread" : "start");
          });
      user.click("Soft key 1");
      expect("start");
      user.awaitText("Trace", "key #1");
      user.photograph("cy327", fake);
      lcd.matrixKeys().onPress(heard::add);
      user.click("Matrix B");
      expect(new MatrixKey(11));
      user.photograph("cy327-matrix", fake);
      lcd.cursorKeys().onPress(heard::add);
      user.click("Cursor keys ←");
      expect(CursorKey.LEFT);
      lcd.asciiKeys().onPress(heard::add);
      user.click("ASCII keys Q");
      expect('Q');
      user.type("Or type here Keyboard", KeyEvent.VK_Z);
      expect('z');
      user.photograph("cy327-ascii", fake);
      assertThat(fake.violations()).isEmpty();
      user.close(window);
    }
    System.out.println("passed cy327");
  }

  private void cy308() throws Exception {
    FakeCy308 fake = new FakeCy308();
    try (SimulatorWindow window = SimulatorWindow.open(fake)) {
      try (Cy308 sign = Cy308.open(fake.link())) {
        sign.clock().countDown(Duration.ofSeconds(1));
        sign.write(0, 12, "Oslo, gate 12");
      }
      Desktop.until("the alarm, in real time", () -> !fake.alarmPin());
      user.click("Clock gate Hold low");
      Desktop.until("the gate falls", () -> !fake.gatePin());
      fake.feed(new byte[] {3, '~', '~', '\r'});
      user.awaitText("Violations", fake.violations().get(0).toString());
      user.photograph("cy308", fake);
      user.click("Power cycle");
      Desktop.until("the sign forgets", () -> !fake.text().contains("Oslo"));
      user.close(window);
    }
    System.out.println("passed cy308");
  }

  private void rioMp() throws Exception {
    int[] rows = {22, 23, 24, 25};
    int[] columns = {26, 27, 28, 29};
    FakeRioMp fake =
        FakeRioMp.builder()
            .arduino(FakeRioMp.Arduino.MEGA)
            .leds(8, 9, 10, 11)
            .buttons(30, 31, 32, 33)
            .switches(34, 35, 36, 37)
            .pots(54, 55)
            .keypad(rows, columns)
            .build();
    try (RioMp board =
            RioMp.builder()
                .lcd(LcdPins.DEFAULT)
                .leds(8, 9, 10, 11)
                .buttons(30, 31, 32, 33)
                .switches(34, 35, 36, 37)
                .pots(54, 55)
                .keypad(rows, columns)
                .open(fake.link());
        SimulatorWindow window = SimulatorWindow.open(fake)) {
      board.lcd().show("Choose a bay");
      board.leds().on(1);
      board.buttons().onPress(n -> heard.add("button " + n));
      board.switches().onTurnOn(n -> heard.add("switch " + n));
      board.keypad().onPress(key -> heard.add("key " + key.label()));
      user.click("Buttons 2");
      expect("button 2");
      user.click("Switches 3");
      expect("switch 3");
      user.click("Keypad 9");
      expect("key 9");
      user.dragAcross("Pots 1");
      Desktop.until("the driver reads the pot", () -> board.pots().read(1) > 0.95);
      user.photograph("rio-mp", fake);
      assertThat(fake.violations()).isEmpty();
      user.close(window);
    }
    System.out.println("passed rio-mp");
  }

  private void displays() throws Exception {
    FakeCherry cherry = new FakeCherry();
    try (Cherry display = Cherry.open(cherry.link())) {
      display("cherry", cherry, display, "TOTAL 12.50");
    }
    FakeC10607 c10607 = new FakeC10607();
    try (C10607 display = C10607.open(c10607.link())) {
      display("c10607", c10607, display, "12345");
    }
    FakeBackpack backpack = new FakeBackpack();
    try (Hd44780 display = Hd44780.open(backpack.link())) {
      display("backpack", backpack, display, "Tank 71 %");
    }
    System.out.println("passed displays");
  }

  private void display(String name, FakeDevice fake, TextDisplay display, String text)
      throws Exception {
    try (SimulatorWindow window = SimulatorWindow.open(fake)) {
      display.show(text);
      Desktop.until(name + " shows its text", () -> fake.text().contains(text));
      user.photograph(name, fake);
      assertThat(fake.violations()).isEmpty();
      user.close(window);
    }
  }

  /** A window moved after its making is, a few times in a hundred, not where Java says it is. */
  private void placed() throws Exception {
    FakeC10607 fake = new FakeC10607();
    for (int i = 0; i < 40; i++) {
      try (SimulatorWindow window = SimulatorWindow.observe(fake)) {
        user.photograph("placed", fake);
        user.close(window);
      }
    }
    System.out.println("passed placed");
  }

  private void ring() throws Exception {
    FakeCy308 first = new FakeCy308();
    FakeCy327 second = new FakeCy327();
    FakeCy233Ring ring = new FakeCy233Ring().add(1, first).add(2, second);
    try (Cy233Network network = Cy233Network.open(ring.link());
        Cy308 sign = Cy308.open(network.node(1));
        Cy327 lcd = Cy327.open(network.node(2));
        SimulatorWindow window = SimulatorWindow.observe(ring)) {
      sign.show("Gate 12");
      lcd.show("Node 2");
      Duration before = ring.clock().elapsed();
      user.photograph("ring", first);
      user.photograph("ring", second);
      assertThat(ring.clock().elapsed()).isEqualTo(before);
      lcd.softKeys().label(3, "Start").onPress(3, () -> heard.add("start"));
      user.click("Node 2 Soft key 3");
      expect("start");
      user.choose("Commands of", "Node 2 (0x02): CY327");
      user.awaitText("Trace", "key #3");
      lcd.matrixKeys().onPress(heard::add);
      user.click("Node 2 Matrix B");
      expect(new MatrixKey(11));
      user.click("Node 1 Clock gate Hold low");
      Desktop.until("the gate falls", () -> !first.gatePin());
      user.photograph("ring-keys", second);
      user.click("Node 1 Power cycle");
      Desktop.until("the sign forgets", () -> !first.text().contains("Gate"));
      assertThat(second.text()).contains("Node 2");
      FakeCy308 added = new FakeCy308();
      ring.remove(1).add(1, added);
      Desktop.until("the new node is last", () -> user.isAbove("Node 2 Device", "Node 1 Device"));
      user.click("Node 1 Clock gate Hold low");
      Desktop.until("the new node's gate falls", () -> !added.gatePin());
      user.close(window);
    }
    System.out.println("passed ring");
  }

  /** A trace listener that hangs holds the fake's lock; the window must still answer and close. */
  private void blocked() throws Exception {
    FakeCy308 fake = new FakeCy308();
    Semaphore release = new Semaphore(0);
    fake.onTrace(
        line -> {
          heard.add("stuck");
          release.acquireUninterruptibly();
        });
    try (SimulatorWindow window = SimulatorWindow.open(fake)) {
      user.find("Device");
      Thread host = new Thread(() -> fake.feed(new byte[] {3}));
      host.setDaemon(true);
      host.start();
      expect("stuck");
      user.click("Power cycle");
      user.close(window);
      release.release(100);
    }
    System.out.println("passed blocked");
  }
}
