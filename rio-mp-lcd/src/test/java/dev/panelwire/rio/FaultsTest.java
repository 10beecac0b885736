package dev.panelwire.rio;

import dev.panelwire.Bitmap;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.rio.fake.FakeBackpack;
import dev.panelwire.rio.fake.FakeHd44780;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.lcd.LcdPins;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.testkit.contract.FaultContract;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;

class FaultsTest {
  private static void changeLcd(Hd44780 lcd, Random random) {
    int dot = random.nextInt(40);
    switch (random.nextInt(8)) {
      case 0 -> lcd.cursor(dot % 2 == 0 ? CursorStyle.BLINKING : CursorStyle.HIDDEN);
      case 1 -> lcd.shiftDisplay(Direction.LEFT, dot % 3);
      case 2 -> lcd.defineGlyph('♥', Bitmap.of(5, 8, (x, y) -> y * 5 + x == dot)).write(0, 0, "♥");
      case 3 -> lcd.clear();
      case 4 -> lcd.print("€" + dot);
      default -> lcd.show("Gate " + dot);
    }
  }

  /** Pins are slow to simulate, and one refresh in each quiet spell of the week must do. */
  private static Recovery seldom(Recovery recovery) {
    boolean week = recovery.reconnects() && recovery.refreshPeriod().isPresent();
    return week ? recovery.refreshEvery(Duration.ofSeconds(390)) : recovery;
  }

  private static List<?> seen(FakeHd44780 lcd) {
    return List.of(
        lcd.rows(),
        lcd.cursor(),
        lcd.isDisplayOn(),
        lcd.lines(),
        IntStream.range(0, 16).mapToObj(column -> lcd.dots(column, 0)).toList());
  }

  @Nested
  class Backpack extends FaultContract<Hd44780, FakeBackpack> {
    @Override
    protected FakeBackpack newFake() {
      return FakeBackpack.builder().deafFor(Duration.ofMillis(1500)).build();
    }

    @Override
    protected Hd44780 open(Link link, Recovery recovery) {
      return Hd44780.builder().startUpWait(Duration.ofSeconds(2)).recovery(recovery).open(link);
    }

    @Override
    protected void change(Hd44780 lcd, Random random) {
      changeLcd(lcd, random);
    }

    @Override
    protected List<?> state(FakeBackpack fake) {
      return seen(fake.lcd());
    }
  }

  @Nested
  class LcdOnFirmata extends FaultContract<Hd44780, FakeRioMp> {
    @Override
    protected FakeRioMp newFake() {
      return FakeRioMp.builder().noResetOnOpen().build();
    }

    @Override
    protected Hd44780 open(Link link, Recovery recovery) {
      return Hd44780.builder().open(Firmata.open(link, seldom(recovery)), LcdPins.DEFAULT);
    }

    @Override
    protected void change(Hd44780 lcd, Random random) {
      changeLcd(lcd, random);
    }

    @Override
    protected List<?> state(FakeRioMp fake) {
      return seen(fake.lcd());
    }

    @Override
    protected int recordedChanges() {
      return 4;
    }
  }

  /** The board, as the contract wants it. */
  record Panel(RioMp board) implements TextDisplay, AutoCloseable {
    @Override
    public Size size() {
      return board.lcd().size();
    }

    @Override
    public TextDisplay show(String text) {
      return board.lcd().show(text);
    }

    @Override
    public TextDisplay write(int row, int column, String text) {
      return board.lcd().write(row, column, text);
    }

    @Override
    public TextDisplay clear() {
      return board.lcd().clear();
    }

    @Override
    public void close() {
      board.close();
    }
  }

  @Nested
  class WholeBoard extends FaultContract<Panel, FakeRioMp> {
    private final int[] high = IntStream.range(22, 29).toArray();
    private final int[] low = IntStream.range(29, 36).toArray();

    @Override
    protected FakeRioMp newFake() {
      return FakeRioMp.builder()
          .arduino(FakeRioMp.Arduino.MEGA)
          .leds(8, 9)
          .highDigit(high)
          .lowDigit(low)
          .buttons(10)
          .collectors(11)
          .collectorPolarity(FakeRioMp.Polarity.ACTIVE_LOW)
          .stepperA(16, 17, 18, 19)
          .build();
    }

    @Override
    protected Panel open(Link link, Recovery recovery) {
      return new Panel(
          RioMp.builder()
              .lcd(LcdPins.DEFAULT)
              .leds(8, 9)
              .highDigit(high)
              .lowDigit(low)
              .buttons(10)
              .collectors(Polarity.ACTIVE_LOW, 11)
              .stepperA(16, 17, 18, 19)
              .recovery(seldom(recovery))
              .open(link));
    }

    @Override
    protected void change(Panel panel, Random random) {
      panel.board().leds().set(random.nextInt(4));
      panel.board().digits().show(random.nextInt(100));
      changeLcd(panel.board().lcd(), random);
    }

    @Override
    protected List<?> state(FakeRioMp fake) {
      return List.of(
          seen(fake.lcd()),
          fake.isLedOn(0),
          fake.isLedOn(1),
          fake.digits(),
          fake.isCollectorOn(0),
          fake.stepperA().coils());
    }

    @Override
    protected int recordedChanges() {
      return 2;
    }
  }
}
