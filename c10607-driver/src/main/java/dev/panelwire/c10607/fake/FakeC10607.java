package dev.panelwire.c10607.fake;

import dev.panelwire.LineSettings;
import dev.panelwire.WordFormat;
import dev.panelwire.c10607.C10607Reading;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.font.SevenSegmentPainter;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A C10607 in software.
 *
 * <pre>{@code
 * FakeC10607 fake = new FakeC10607();
 * C10607.open(fake.link()).show(37.1);
 * fake.rows(); // ["  37.1"]
 * }</pre>
 *
 * <p>A new one has finished powering up. After {@link #powerCycle()} it is deaf for three seconds;
 * a host cannot know that, so what it sends meanwhile is lost but is no violation.
 */
public final class FakeC10607 extends FakeDevice {
  private static final long MILLISECOND = 1_000_000;
  private static final long POWER_UP = 3000 * MILLISECOND;
  private static final long LOSS_OF_DATA = 1000 * MILLISECOND;
  private static final long HALF_FLASH = 150 * MILLISECOND;
  private static final int FLASHES = 6;
  private static final int FLASHES_OF_PAUSE = 2;
  private static final int MARGIN = 16;

  /** Which jumpers are fitted. */
  public enum Jumpers {
    /** The board powers up blank. */
    NONE,
    /** It powers up with its maker's name. */
    J1,
    /** It powers up with its software number. */
    J2,
    /** It powers up into the self-test. */
    BOTH
  }

  /** The level of the data input, which the self-test can show. */
  public enum InputLevel {
    /** As an RS-232 line at rest. */
    LOW,
    /** As an RS-232 line in a break. */
    HIGH
  }

  /** Options for a fake. */
  public static final class Builder {
    private Jumpers jumpers = Jumpers.NONE;
    private Set<C10607Reading> readings = Set.of();
    private boolean poweringUp;

    private Builder() {}

    /** Sets the jumpers that are fitted at power-on; by default none is. */
    public Builder jumpers(Jumpers jumpers) {
      this.jumpers = Objects.requireNonNull(jumpers, "jumpers");
      return this;
    }

    /** Starts the fake at the moment of power-on, so that it is deaf for three seconds. */
    public Builder poweringUp() {
      poweringUp = true;
      return this;
    }

    /** Turns on other readings of the manual. */
    public Builder readings(C10607Reading... readings) {
      this.readings = Set.copyOf(List.of(readings));
      return this;
    }

    /** Returns a new fake. */
    public FakeC10607 build() {
      return new FakeC10607(this);
    }
  }

  private final FrameParser parser;
  private Jumpers jumpers;
  private InputLevel input = InputLevel.LOW;
  private int[] digits = new int[Segments.DIGITS];
  private boolean selfTest;
  private long poweredAt;
  private long deafUntil;
  private long flashesFrom;

  /** Creates a blank board with no jumpers that is ready for its first frame. */
  public FakeC10607() {
    this(builder());
  }

  private FakeC10607(Builder builder) {
    super(LineSettings.of(2400));
    parser = new FrameParser(builder.readings, this::violate, this::show);
    jumpers = builder.jumpers;
    powerOn();
    deafUntil = builder.poweringUp ? deafUntil : 0;
  }

  /** Returns a builder, for any other setup. */
  public static Builder builder() {
    return new Builder();
  }

  /** Moves the jumpers. The self-test follows at once; otherwise they count at power-on. */
  public void jumpers(Jumpers fitted) {
    Objects.requireNonNull(fitted, "fitted");
    act(() -> jumpers = fitted);
  }

  /** Holds the data input at a level, for the self-test to show. */
  public void inputLevel(InputLevel level) {
    Objects.requireNonNull(level, "level");
    act(() -> input = level);
  }

  /** Returns whether the board takes frames: it does not while powering up or testing itself. */
  public boolean isListening() {
    return locked(() -> !selfTest && now() >= deafUntil);
  }

  /** Returns whether a second has passed since the last frame, so that the board flashes it. */
  public boolean isFlashing() {
    return locked(() -> now() >= flashesFrom);
  }

  /** Returns whether the board is between two flashes. Only {@link #image()} goes dark then. */
  public boolean isDark() {
    return locked(
        () -> {
          if (!isFlashing()) {
            return false;
          }
          long half = (now() - flashesFrom) / HALF_FLASH % (2 * (FLASHES + FLASHES_OF_PAUSE));
          return half >= 2 * FLASHES || half % 2 == 1;
        });
  }

  /**
   * Returns a digit's lit segments: a to g in bits 0 to 6, and the point in bit 7.
   *
   * @param digit 0, the leftmost, to 4
   */
  public int segments(int digit) {
    return shown()[Checks.range("digit", digit, 0, Segments.DIGITS - 1)];
  }

  /**
   * Returns one row: the five characters as the segments show them, with {@code .} after a digit
   * whose point is lit. So S reads 5, and three bars read {@code ≡}. Flashing lights four points.
   */
  @Override
  public List<String> rows() {
    return List.of(Segments.read(shown()));
  }

  @Override
  public BufferedImage image() {
    int[] lit = locked(() -> isDark() ? new int[Segments.DIGITS] : shown());
    int width = 2 * MARGIN + lit.length * SevenSegmentPainter.WIDTH;
    int height = 2 * MARGIN + SevenSegmentPainter.HEIGHT;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(new Color(0x120909));
    graphics.fillRect(0, 0, width, height);
    for (int i = 0; i < lit.length; i++) {
      int x = MARGIN + i * SevenSegmentPainter.WIDTH;
      SevenSegmentPainter.RED.paintWithPoint(graphics, x, MARGIN, lit[i]);
    }
    graphics.dispose();
    return image;
  }

  private int[] shown() {
    return locked(
        () ->
            selfTest
                ? PowerUp.selfTest(jumpers, input, now() - poweredAt)
                : Segments.withPoints(digits, isFlashing() ? 0x0F : 0));
  }

  private void show(int[] frame) {
    digits = frame;
    flashesFrom = now() + LOSS_OF_DATA;
    decoded("show \"" + Segments.read(frame) + "\"");
  }

  @Override
  protected void receive(int value) {
    WordFormat format = line().format();
    if (line().baud() != 2400
        || format.dataBits() != 8
        || format.parity() != WordFormat.Parity.NONE) {
      violate("line-settings", "the board takes 2400 8N1, but the host sends " + line());
    } else if (isListening()) {
      parser.accept(value, now());
    } else {
      parser.missed();
    }
  }

  @Override
  protected void powerOn() {
    parser.reset();
    selfTest = jumpers == Jumpers.BOTH;
    digits = PowerUp.greeting(jumpers);
    poweredAt = now();
    deafUntil = poweredAt + POWER_UP;
    flashesFrom = Long.MAX_VALUE;
  }

  @Override
  protected long idleAt() {
    return Math.max(deafUntil, parser.idleAt());
  }
}
