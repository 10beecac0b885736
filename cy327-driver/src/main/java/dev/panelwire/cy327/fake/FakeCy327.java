package dev.panelwire.cy327.fake;

import dev.panelwire.LineSettings;
import dev.panelwire.cy327.Cy327Reading;
import dev.panelwire.cy327.fake.Keys.Kind;
import dev.panelwire.cy327.fake.Keys.Press;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeys;
import dev.panelwire.internal.check.Checks;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A CY327 and its panel in software, as its manual describes them. It has not been compared with a
 * physical chip. Its cable starts at 2400 8N1.
 *
 * <p>Its violations have these rules:
 *
 * <ul>
 *   <li>{@code overrun}, {@code deaf}, {@code baud}, {@code word-format}: a byte was lost to a full
 *       buffer, to a reset or the wait for two CRs, or to the line's settings. A space or Ctrl-D
 *       for a blank panel with the echo on is lost without a violation: that is how a host measures
 *       the buffer.
 *   <li>{@code bus}: FFh on the slow bus, or one command split between the bus and the serial line.
 *   <li>{@code syntax}, {@code range}: a malformed command, or an argument with no meaning.
 *   <li>{@code reserved}: a reserved mode bit at the wrong level.
 *   <li>{@code character}: a byte in display mode that the current font lacks.
 *   <li>{@code dimensions}: a {@code D} that does not fit the panel, or drawing before one that
 *       does.
 *   <li>{@code off-panel}: a window, box, cursor, point or graphics line beyond the panel.
 *   <li>{@code window}: an illegal window or box, or text that advances outside the window.
 *   <li>{@code save}: saving a window that has no number, or recalling before saving.
 *   <li>{@code keys}: two key modes at once, or a key that is not acknowledged as it must be.
 * </ul>
 */
public final class FakeCy327 extends FakeDevice implements FakeKeys {
  private static final Duration GLANCE = Duration.ofMillis(5);
  private static final Duration LONGEST_LOCK = Duration.ofSeconds(30);

  private final String keypadLabels;
  private final Setup setup;
  private final Board board;

  /** Creates a 240x64 panel whose chip follows whatever baud rate the link is set to. */
  public FakeCy327() {
    this(builder());
  }

  private FakeCy327(Builder builder) {
    super(LineSettings.of(2400));
    setup = builder.setup();
    keypadLabels = builder.keypadLabels;
    Log log =
        new Log() {
          @Override
          public void violate(Rule rule, String detail) {
            FakeCy327.this.violate(rule.label(), detail);
          }

          @Override
          public void decoded(String command) {
            FakeCy327.this.decoded(command);
          }
        };
    board =
        new Board(
            setup,
            log,
            new Outputs(this::toHost, (bytes, from) -> transmitOnBus(from, bytes)),
            this::atKeysSoon);
  }

  /** Starts a fake with another panel, strapping, speed or reading of the manual. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the characters in the cells; those of the special font are Unicode quadrant blocks.
   *
   * <p>A cell whose dots are exactly a character of Panelwire's font, plain or inverse, reads as
   * that character, however the dots got there. Other graphics read as spaces, and so does a
   * character that graphics have wholly erased or covered.
   */
  @Override
  public List<String> rows() {
    return locked(() -> board.chip().lcd.textRows());
  }

  /** Returns only the characters that the chip wrote, with those that graphics have hidden. */
  List<String> writtenRows() {
    return locked(() -> board.chip().lcd.writtenRows());
  }

  /** Returns the pixels, top line first, {@code #} for dark and {@code .} for clear. No cursor. */
  @Override
  public List<String> pixels() {
    return locked(() -> board.chip().lcd.pixelRows());
  }

  /** Returns whether a pixel is dark. As on the chip, (0, 0) is at the bottom left. */
  public boolean pixel(int x, int y) {
    Checks.range("x", x, 0, setup.width() - 1);
    Checks.range("y", y, 0, setup.height() - 1);
    return locked(() -> board.chip().lcd.get(x, board.chip().lcd.flip(y)));
  }

  /** Returns a picture of the LCD, with the cursor if it is enabled. */
  @Override
  public BufferedImage image() {
    return locked(() -> Renderer.draw(board.chip().lcd, board.chip().registers));
  }

  /** Returns the value of mode register 0 to 19. */
  public int register(int n) {
    Checks.range("register", n, 0, Registers.COUNT - 1);
    return locked(() -> board.chip().registers.get(n));
  }

  /** Returns whether commands are taken in binary format, and not in ASCII. */
  public boolean isBinaryFormat() {
    return locked(() -> board.chip().isBinary());
  }

  /** Returns whether bytes are taken as commands, and not displayed. */
  public boolean isCommandMode() {
    return locked(() -> board.chip().isCommandMode());
  }

  /** Returns whether the key pins are being scanned. */
  public boolean isScanning() {
    return locked(() -> board.chip().keys.isScanning());
  }

  /** Returns whether the chip reports no more keys until it has had an acknowledgement. */
  public boolean isKeyboardLocked() {
    return locked(() -> board.chip().keys.isLocked());
  }

  /** Returns whether the parallel bus is in its fast mode. */
  public boolean isFastBus() {
    return locked(() -> board.chip().isFastBus());
  }

  /** Returns the levels of pins 1 to 8; bit 0 is pin 1. */
  public int keyPins() {
    return locked(() -> board.chip().keys.pins());
  }

  /** Returns what is written on matrix keys 0 to 15. */
  public String keypadLabels() {
    return keypadLabels;
  }

  /** Returns the keys that are being scanned: soft, cursor, ascii or matrix. */
  @Override
  public List<FakeKeys.Group> liveKeys() {
    Keys.Mode mode = locked(() -> isScanning() ? board.chip().keys.mode() : Keys.Mode.NONE);
    Keyboard keyboard = new Keyboard(this, mode);
    return keyboard.keys().isEmpty() ? List.of() : List.of(keyboard);
  }

  @Override
  public List<String> missedPresses() {
    return locked(board.finger::missed);
  }

  List<String> keyWindowTexts() {
    return locked(() -> KeyWindows.read(board.chip().lcd, setup));
  }

  /** Presses a key for a time, or the usual one for zero, without waiting for a quiet wire. */
  void pressFor(Press press, Duration time) {
    long nanos = Checks.notNegative("time", time).isZero() ? Finger.DOWN : Checks.nanos(time);
    if (!advanceUntil(() -> board.finger.isIdle() && board.chip().keys.isReady(), 0)) {
      throw new IllegalStateException(
          "the keyboard stays locked: the last key is still down, or was not acknowledged");
    }
    timer(now(), () -> board.atKeys(keys -> keys.press(press, nanos), now()));
    advance(GLANCE);
    advanceUntil(board.finger::isIdle, nanos);
  }

  private boolean advanceUntil(BooleanSupplier done, long extraNanos) {
    long end = now() + extraNanos + LONGEST_LOCK.toNanos();
    while (!locked(done::getAsBoolean) && now() < end) {
      advance(GLANCE);
    }
    return locked(done::getAsBoolean);
  }

  /** Returns whether CTS lets the host send. */
  public boolean clearToSend() {
    return locked(() -> clearToSendAt() <= now());
  }

  /**
   * Presses the soft key or cursor key on pin 1 to 6 for 80 ms, with contact bounce; the host's
   * listeners have run on return. As on the chip, the key is reported again if it is acknowledged
   * while it is down. It is not seen if scanning is off or the key mode has no such key: {@link
   * #missedPresses} then says so.
   *
   * <p>The user is patient. At a locked keyboard the press waits its turn, and is reported once.
   * The same key is not pressed again until the chip has been able to see it up for 150 ms.
   */
  public void pressKey(int pin) {
    atKeys(press(Kind.PIN, pin));
  }

  /** Like {@link #pressKey}, for key 0 to 15 of the 4x4 matrix. */
  public void pressMatrixKey(int key) {
    atKeys(press(Kind.MATRIX, key));
  }

  /** Like {@link #pressKey}, for an ASCII keyboard. The code is 0 to 126: 127 means no key. */
  public void typeKey(char key) {
    atKeys(press(Kind.ASCII, key));
  }

  /** Schedules {@link #pressKey}, which may then happen in the middle of a driver call. */
  public void pressKeyAfter(Duration delay, int pin) {
    atKeysAfter(delay, press(Kind.PIN, pin));
  }

  /** Schedules {@link #pressMatrixKey}, which may then happen in the middle of a driver call. */
  public void pressMatrixKeyAfter(Duration delay, int key) {
    atKeysAfter(delay, press(Kind.MATRIX, key));
  }

  /** Schedules {@link #typeKey}, which may then happen in the middle of a driver call. */
  public void typeKeyAfter(Duration delay, char key) {
    atKeysAfter(delay, press(Kind.ASCII, key));
  }

  /**
   * Holds pin 1 to 8 low. A soft or cursor key bounces for 5 ms, and the chip reports it again
   * after each acknowledgement.
   */
  public void holdKey(int pin) {
    Checks.range("pin", pin, 1, 8);
    atKeys(keys -> board.finger.hold(keys, pin, true, now()));
  }

  /** Lets go of pin 1 to 8. A soft or cursor key bounces for 5 ms. */
  public void releaseKey(int pin) {
    Checks.range("pin", pin, 1, 8);
    atKeys(keys -> board.finger.hold(keys, pin, false, now()));
  }

  /**
   * Drives pins 1 to 8 from outside; bit 0 is pin 1, and a one lets go of its pin. While logic
   * waves are scanned, each change on pins 1 to 7 adds a sample.
   */
  public void setKeyPins(int levels) {
    Checks.unsignedByte("levels", levels);
    atKeys(keys -> keys.driveFromOutside(levels));
  }

  /**
   * Writes to the parallel bus, waiting for Ready before each byte. The offset of a violation
   * counts serial bytes only.
   */
  public void writeBus(byte[] bytes) {
    for (byte value : bytes) {
      clock().sleep(Duration.ofNanos(locked(this::idleAt) - now()));
      locked(
          () -> {
            board.fromBus(value & 0xFF, now());
            return value;
          });
    }
    act(() -> {});
  }

  /** Returns the bytes of the last 65,536 messages that the chip wrote to the parallel bus. */
  public byte[] busOutput() {
    return locked(board.outputs::busBytes);
  }

  List<byte[]> busMessages() {
    return locked(board.outputs::busMessages);
  }

  @Override
  protected void receive(int value) {
    board.fromSerial(value, line(), now());
  }

  @Override
  protected void receiveFromBus(int value) {
    board.fromNetwork(value, now());
  }

  @Override
  protected void recordsCleared() {
    board.outputs.clearBus();
    board.finger.clearMissed();
  }

  @Override
  protected void powerOn() {
    board.powerOn();
  }

  @Override
  protected long idleAt() {
    return board.timing.busyUntil();
  }

  @Override
  protected long clearToSendAt() {
    return board.timing.clearToSendAt();
  }

  private void toHost(byte[] bytes, long from) {
    if (board.chip().uart.agreesWith(line())) {
      transmit(from, bytes);
    }
  }

  private static Consumer<Keys> press(Kind kind, int code) {
    Press press =
        new Press(
            kind,
            switch (kind) {
              case PIN -> Checks.range("key pin", code, 1, 6);
              case MATRIX -> Checks.range("matrix key", code, 0, 15);
              case ASCII -> Checks.range("ASCII key code", code, 0, 126);
            });
    return keys -> keys.press(press, Finger.DOWN);
  }

  private void atKeys(Consumer<Keys> action) {
    try {
      act(() -> board.atKeys(action, now()));
    } catch (AssertionError e) {
      act(() -> {}); // A listener's assertion must not leave the finger on the key.
      throw e;
    }
  }

  private void atKeysSoon(long time, Consumer<Keys> action) {
    soon(time, () -> board.atKeys(action, now()));
  }

  private void atKeysAfter(Duration delay, Consumer<Keys> action) {
    long nanos = Checks.nanos(Checks.notNegative("delay", delay));
    timer(now() + nanos, () -> board.atKeys(action, now()));
  }

  /** Chooses how a fake is built and wired. */
  public static final class Builder {
    private final Map<Integer, Viewports.Columns> columns = new HashMap<>();
    private Set<Cy327Reading> readings = Set.of();
    private int width = 240;
    private int height = 64;
    private int baud = Setup.ANY_BAUD;
    private int bufferSize = 16;
    private double slowdown = 1;
    private int frameMargin = 1;
    private OptionalInt barGap = OptionalInt.empty();
    private String keypadLabels = "0123456789ABCDEF";

    private Builder() {}

    /**
     * Sets what is written on matrix keys 0 to 15, as in {@code 123A456B789C*0#D}; by default 0 to
     * F. The chip reports the same codes whatever they are.
     *
     * @throws IllegalArgumentException unless there are 16
     */
    public Builder keypadLabels(String labels) {
      if (labels.length() != 16) {
        throw new IllegalArgumentException(
            "the matrix has 16 keys, but " + labels.length() + " labels");
      }
      keypadLabels = labels;
      return this;
    }

    /** Sets the other readings of the manual to follow; by default, none. */
    public Builder readings(Cy327Reading... readings) {
      this.readings = Set.copyOf(List.of(readings));
      return this;
    }

    /**
     * Sets the panel's size in pixels, 8x8 to 256x128; by default 240x64. Over 64 lines, the Nx64
     * pin is low. Any size but 240x64 and 256x128 needs a {@code D} command before drawing.
     */
    public Builder panel(int widthPx, int heightPx) {
      Checks.range("panel width", widthPx, 8, 256);
      height = Checks.range("panel height", heightPx, 8, 128);
      width = widthPx;
      return this;
    }

    /** Straps the chip to one rate, to which the link must be set. */
    public Builder fixedBaud(int baud) {
      this.baud = LineSettings.of(baud).baud();
      return this;
    }

    /** Leaves the rate pin floating: after each reset the chip is deaf until two CRs set it. */
    public Builder adaptiveBaud() {
      baud = Setup.ADAPTIVE_BAUD;
      return this;
    }

    /** Sets the size of the serial input buffer, 2 to 65,536 bytes; by default 16. */
    public Builder bufferSize(int bytes) {
      bufferSize = Checks.range("buffer size", bytes, 2, 65_536);
      return this;
    }

    /**
     * Multiplies, by 0 to 1,000, the times of the slow operations: erasing, filling, scrolling,
     * sliding, outlines, histograms, logic waves, font changes and resets.
     */
    public Builder slowdown(double factor) {
      if (Double.isNaN(factor) || factor < 0 || factor > 1000) {
        throw new IllegalArgumentException("slowdown must be 0 to 1000, but was " + factor);
      }
      slowdown = factor;
      return this;
    }

    /** Gives one viewport, 1 to 255, other first and last columns than we assume. */
    public Builder viewportColumns(int viewportNumber, int left, int right) {
      Checks.range("viewport number", viewportNumber, 1, 255);
      Checks.range("left column", left, 0, 41);
      Checks.range("right column", right, left, 41);
      columns.put(viewportNumber, new Viewports.Columns(left, right));
      return this;
    }

    /**
     * Sets the clear pixels between a window's text and the left and right of its frame; by default
     * 1.
     *
     * @throws IllegalArgumentException unless it is 0 to 4
     */
    public Builder frameMargin(int pixels) {
      frameMargin = Checks.range("frame margin", pixels, 0, 4);
      return this;
    }

    /**
     * Sets the clear pixels between two bars of a histogram; by default 3, or 1 between thin bars.
     *
     * @throws IllegalArgumentException unless it is 0 to 8
     */
    public Builder barGap(int pixels) {
      barGap = OptionalInt.of(Checks.range("bar gap", pixels, 0, 8));
      return this;
    }

    /** Returns a new fake, switched on and ready. */
    public FakeCy327 build() {
      return new FakeCy327(this);
    }

    private Setup setup() {
      return new Setup(
          readings,
          width,
          height,
          baud,
          bufferSize,
          slowdown,
          frameMargin,
          barGap,
          Map.copyOf(columns));
    }
  }
}
