package dev.panelwire.cy327;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.panelwire.cy327.ModeBit.LcdMode;
import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.fake.FakeCy327;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the driver does over every transport. */
abstract class Cy327Suite {
  FakeCy327 fake = new FakeCy327();
  private Cy327 opened;

  /** Opens a driver with {@link #fake} at the far end. */
  abstract Cy327 connect(Cy327Builder builder);

  /** Returns when the fake has been given all that was sent. */
  void sync() {}

  private Cy327 open(Cy327Builder builder) {
    opened = connect(builder);
    return opened;
  }

  private Cy327 open() {
    return open(Cy327.builder());
  }

  @AfterEach
  void closeCleanly() throws Exception {
    opened.close();
    sync();
    assertThat(fake.violations()).isEmpty();
    assertThat(fake.isBinaryFormat()).isFalse();
  }

  private List<String> cells(int left, int top, int right, int bottom) {
    sync();
    return fake.rows().subList(top, bottom + 1).stream()
        .map(row -> row.substring(left, right + 1).stripTrailing())
        .toList();
  }

  private int darkInColumn(int x, int from, int to) {
    sync();
    return (int) IntStream.rangeClosed(from, to).filter(y -> fake.pixel(x, y)).count();
  }

  @Test
  void theFirstInstrumentOfTheManual() {
    Cy327 lcd = open();
    Window names = lcd.viewport(0xC6);
    IntStream.rangeClosed(1, 6).forEach(i -> names.println("Signal " + i));
    lcd.viewport(0x76).logicWaves(1, 2, 3);
    assertThat(cells(1, 1, 8, 6))
        .containsExactly("Signal 1", "Signal 2", "Signal 3", "Signal 4", "Signal 5", "Signal 6");
  }

  @Test
  void windowsKeepTheirCursorsAndModes() {
    Cy327 lcd = open(Cy327.builder().binary());
    Window log = lcd.viewport(0x42).scroll();
    Window notes = lcd.window(22, 1, 30, 2);
    for (String word : List.of("one", "two", "three")) {
      log.print("\n" + word);
      notes.print(word + " ");
    }
    assertThat(cells(1, 1, 18, 2)).containsExactly("two", "three");
    assertThat(cells(22, 1, 30, 2)).containsExactly("one two t", "hree");
  }

  @Test
  void aFullRowAndALineEndLeaveNoBlankRow() {
    open().viewport(0xC6).print("12345678\r\nnext");
    assertThat(cells(1, 1, 8, 3)).containsExactly("12345678", "next", "");
  }

  @Test
  void textNeverActs() {
    open().show("a\003I 0\013\027é“q”ｘ👩‍👩‍👧\n71 °C");
    assertThat(cells(0, 0, 39, 1)).containsExactly("a?I 0??é“q”x?", "71 °C");
  }

  @Test
  void barsHaveTheirLengths() {
    open().box(80, 62, 230, 2).histogram(10, 20, 30, 40, 50);
    assertThat(IntStream.range(0, 5).map(i -> darkInColumn(95 + 30 * i, 3, 61)))
        .containsExactly(10, 20, 30, 40, 50);
  }

  @Test
  void thirteenBarsAreEvenlySpaced() {
    int[] lengths = IntStream.rangeClosed(1, 13).toArray();
    open(Cy327.builder().binary()).box(0, 20, 130, 0).histogram(lengths);
    assertThat(IntStream.range(0, 13).map(i -> darkInColumn(5 + 10 * i, 1, 19)).toArray())
        .isEqualTo(lengths);
  }

  @Test
  void plottedBytesThatLookLikeControlCodesAreData() {
    int[] values = {3, 4, 11, 13, 14, 15, 23, 17, 19, 13, 10, 1, 13};
    open().box(10, 40, 60, 5).plotString(values).plot(13, 3);
    sync();
    for (int i = 0; i < values.length; i++) {
      assertThat(fake.pixel(11 + i, 5 + values[i])).isTrue();
      assertThat(darkInColumn(11 + i, 6, 39)).isEqualTo(i == 12 ? 2 : 1);
    }
  }

  @Test
  void oneBitChangesAlone() {
    Registers registers = open().registers();
    registers.set(LcdMode.SKIP_HOME).clear(LcdMode.ROW_AUTO_INCREMENT);
    assertThat(registers.read(Register.LCD_MODE)).containsExactly(LcdMode.SKIP_HOME);
    assertThat(fake.register(1)).isEqualTo(0b0110_1100);
    assertThat(registers.read(Register.WINDOW_STATUS))
        .containsExactly(WindowStatus.AUTO_INCREMENT, WindowStatus.VERTICAL_BARS);
  }

  @Test
  void aListenerMayDrawAndQueryBeforeItsKeyIsAcknowledged() throws InterruptedException {
    Cy327 lcd = open();
    BlockingQueue<String> seen = new LinkedBlockingQueue<>();
    lcd.softKeys()
        .label(2, "Start")
        .onPress(
            key -> {
              lcd.viewport(0x41).show(key.label() + "ed");
              seen.add(key.number() + " " + lcd.registers().read(Register.KEY_IMAGE));
            });
    sync();
    fake.pressKey(2);
    assertThat(seen.poll(30, TimeUnit.SECONDS)).isEqualTo("2 " + 0x7D);
    fake.pressKey(6);
    assertThat(seen.poll(30, TimeUnit.SECONDS)).isEqualTo("6 " + 0x5F);
    assertThat(cells(8, 7, 12, 7)).containsExactly("Start");
  }

  @Test
  void keysCanBeRead() {
    Keys<MatrixKey> keys = open().matrixKeys();
    sync();
    fake.pressMatrixKey(13);
    fake.pressMatrixKey(0);
    assertThat(keys.read(Duration.ofSeconds(30))).contains(new MatrixKey(13));
    assertThat(keys.read(Duration.ofSeconds(30))).contains(new MatrixKey(0));
  }

  @Test
  void aBadArgumentSendsNothingAndHarmsNothing() {
    Cy327 lcd = open();
    Window window = lcd.viewport(0xC6);
    lcd.viewport(0xF6);
    sync();
    long sent = fake.receivedCount();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> window.histogram(5, 200))
        .withMessage("a bar's length must be 0 to 50, but was 200");
    assertThatIllegalArgumentException().isThrownBy(() -> window.plot(0, 64));
    assertThatIllegalArgumentException().isThrownBy(() -> window.plotString(1, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> window.scaledHistogram(1, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> window.write(6, 0, "x"));
    assertThatIllegalArgumentException().isThrownBy(() -> window.logicWaves(1, 64));
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.viewport(256));
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.window(0, 0, 40, 7));
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.box(0, 5, 10, 6));
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.graphicsLines(0, 0, new int[] {64}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.viewport(Viewport.of(0xC6).inLowerHalf()));
    assertThatIllegalStateException().isThrownBy(lcd::restoreWindow);
    sync();
    assertThat(fake.receivedCount()).isEqualTo(sent);
    window.print("fine");
    assertThat(cells(1, 1, 8, 1)).containsExactly("fine");
  }

  @Test
  void bytesPassThroughToTheOtherPort() {
    open().ports().sendThrough(0x41).transfer(new byte[] {0x32, 0x0D, 0x42}).writePins(0x45);
    sync();
    assertThat(new String(throughput(), ISO_8859_1)).isEqualTo("A2\rB");
    assertThat(fake.keyPins()).isEqualTo(0x45);
  }

  /** Returns what came out of the port that the driver is not on. */
  byte[] throughput() {
    return fake.busOutput();
  }

  @Test
  void closingLeavesThePicture() {
    Cy327 lcd = open(Cy327.builder().binary());
    lcd.show("Bye").close();
    assertThat(cells(0, 0, 39, 0)).containsExactly("Bye");
    assertThatIllegalStateException().isThrownBy(lcd::clear).withMessageContaining("closed");
  }
}
