package dev.panelwire.cy308.fake;

import dev.panelwire.Bitmap;
import dev.panelwire.LineSettings;
import dev.panelwire.cy308.Cy308Reading;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.check.Checks;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A CY308 and its LED modules in software, as its manual describes them. It has not been compared
 * with a physical chip. Its cable starts at 2400 8N1. Characters reach the modules through their
 * address and enable pins, so a wrong base or addressing mode looks as it would on a board.
 *
 * <p>Its violations have these rules:
 *
 * <ul>
 *   <li>{@code overrun}, {@code deaf}, {@code baud}, {@code word-format}: a byte was lost to a busy
 *       chip, to the wait for two CRs, or to the line's settings.
 *   <li>{@code syntax}, {@code range}: a malformed command, or an argument with no meaning.
 *   <li>{@code reserved}: a reserved mode bit is set.
 *   <li>{@code addressing}: a write in an addressing mode that cannot select its module.
 *   <li>{@code module}: a custom glyph for modules that have none.
 *   <li>{@code clock}: text in the part of the buffer that the clock has.
 * </ul>
 */
public final class FakeCy308 extends FakeDevice {
  private static final int MAX_BUS_MESSAGES = 1 << 16;

  private final Setup setup;
  private final Deque<byte[]> busMessages = new ArrayDeque<>();
  private final Log log =
      new Log() {
        @Override
        public void decoded(String command) {
          FakeCy308.this.decoded(command);
        }

        @Override
        public void violate(Rule rule, String detail) {
          FakeCy308.this.violate(rule.label(), detail);
        }
      };
  private Chip chip;

  /** Creates a CYB-308 with four HDSP-211x, which follows whatever rate the link is set to. */
  public FakeCy308() {
    this(builder().setup());
  }

  private FakeCy308(Setup setup) {
    super(LineSettings.of(2400));
    this.setup = setup;
    chip = new Chip(setup, log, this::reply);
  }

  /** Starts a fake with other modules, wiring, strapping or reading of the manual. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the characters in the modules, however dim. Custom glyphs 0 to 15 are ⓪ to ⑮, and a
   * displayed control code is its Unicode picture, such as ␍.
   */
  @Override
  public List<String> rows() {
    return read(c -> c.bus.panel.rows());
  }

  /** Returns a picture of the modules at their brightness, with whatever blinks lit. */
  @Override
  public BufferedImage image() {
    return read(c -> Renderer.draw(c.bus.panel, setup));
  }

  /** Returns the brightness of a module, 0 to 100. Modules count from 0 at the top left. */
  public int brightnessPercent(int module) {
    return ofModule(module, LedModule::brightnessPercent);
  }

  /** Returns whether a whole module blinks. */
  public boolean isBlinking(int module) {
    return ofModule(module, LedModule::isBlinking);
  }

  /** Returns whether one character flashes. Positions count from 0, on through all the rows. */
  public boolean isFlashing(int position) {
    Checks.range("position", position, 0, setup.modules() * setup.width() - 1);
    return ofModule(position / setup.width(), part -> part.isFlashing(position % setup.width()));
  }

  /**
   * Returns custom glyph 0 to 15 of a module, 5 by 7 dots.
   *
   * @throws IllegalStateException if the modules are not HDSP-211x
   */
  public Bitmap glyph(int module, int slot) {
    Checks.range("slot", slot, 0, Hdsp211x.SLOTS - 1);
    if (setup.part() != Setup.Part.HDSP_211X) {
      throw new IllegalStateException("only HDSP-211x modules have custom glyphs");
    }
    return ofModule(module, part -> ((Hdsp211x) part).glyph(slot));
  }

  /** Returns the register that {@code M} sets. */
  public int displayMode() {
    return read(c -> c.modes.display);
  }

  /** Returns the register that {@code O} sets. */
  public int operatingMode() {
    return read(c -> c.modes.operating);
  }

  /** Returns whether commands are taken in binary format, and not in ASCII. */
  public boolean isBinaryFormat() {
    return read(Chip::isBinary);
  }

  /** Returns whether bytes are taken as commands, and not displayed. */
  public boolean isCommandMode() {
    return read(Chip::isCommandMode);
  }

  /** Returns the 56 characters of the scroll buffer, written as {@link #rows} writes them. */
  public String buffer() {
    int[] codes = read(c -> c.text.buffer.clone());
    return Arrays.stream(codes)
        .map(code -> setup.part() == Setup.Part.HDSP_211X ? code : code & 0x7F)
        .mapToObj(code -> String.valueOf(LedModule.printable(code)))
        .collect(Collectors.joining());
  }

  /** Returns the position in the buffer, 0 to 52, at which the window starts. */
  public int scrollOffset() {
    return read(c -> c.text.offset());
  }

  /** Returns whether CLK_ALARM is high, as it is after a reset. */
  public boolean alarmPin() {
    return read(c -> c.clock.alarm());
  }

  /** Returns whether CLK_GATE is high: neither {@code G} nor {@link #driveGate} holds it low. */
  public boolean gatePin() {
    return read(c -> c.clock.gate());
  }

  /** Holds CLK_GATE low from outside, or with {@code true} lets go of it. */
  public void driveGate(boolean high) {
    act(() -> current().clock.gateOutside(high));
  }

  /**
   * Writes to the parallel bus, with the handshake that waits for the chip before each byte. The
   * offset of a violation counts serial bytes only.
   */
  public void writeBus(byte[] bytes) {
    for (byte value : bytes) {
      advance(Duration.ofNanos(Math.max(0, locked(this::idleAt) - now())));
      locked(
          () -> {
            current().accept(value & 0xFF, now());
            return value;
          });
    }
    act(() -> {});
  }

  /** Returns the bytes of the last 65,536 replies that the chip wrote to the parallel bus. */
  public byte[] busOutput() {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    busMessages().forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** Returns a message for each time that FPL went low; a CY233 would put a header on each. */
  List<byte[]> busMessages() {
    return locked(() -> List.copyOf(busMessages));
  }

  @Override
  protected void receive(int value) {
    current().fromSerial(value, line(), now());
  }

  @Override
  protected void receiveFromBus(int value) {
    current().unlessOverrun(value, now());
  }

  @Override
  protected void recordsCleared() {
    busMessages.clear();
  }

  @Override
  protected void powerOn() {
    boolean gate = chip.clock.gateOutside();
    chip = new Chip(setup, log, this::reply);
    chip.clock.gateOutside(gate);
  }

  @Override
  protected long idleAt() {
    return chip.timing.busyUntil();
  }

  private void reply(byte[] bytes) {
    if (chip.modes.operates(Modes.REPLY_ON_BUS)) {
      transmitOnBus(idleAt(), bytes);
      busMessages.addLast(bytes);
      if (busMessages.size() > MAX_BUS_MESSAGES) {
        busMessages.removeFirst();
      }
    } else if (chip.uart.agreesWith(line())) {
      transmit(idleAt(), bytes);
    }
  }

  /** Returns the chip with its clock brought up to date. */
  private Chip current() {
    chip.catchUp(now());
    return chip;
  }

  private <T> T read(Function<Chip, T> reader) {
    return locked(() -> reader.apply(current()));
  }

  private <T> T ofModule(int module, Function<LedModule, T> reader) {
    Checks.range("module", module, 0, setup.modules() - 1);
    return read(c -> reader.apply(c.bus.panel.module(module)));
  }

  /** Chooses how a fake is built and wired. */
  public static final class Builder {
    private Set<Cy308Reading> readings = Set.of();
    private Setup.Part part = Setup.Part.HDSP_211X;
    private int modules = 4;
    private int width = Hdsp211x.WIDTH;
    private int rows = 1;
    private boolean decoder;
    private int baud = Uart.ANY;

    private Builder() {}

    /** Fits 1 to 256 HDSP-211x modules of eight characters; by default there are four. */
    public Builder hdsp211x(int modules) {
      return fit(Setup.Part.HDSP_211X, modules, Hdsp211x.WIDTH);
    }

    /** Fits 1 to 256 PD243x modules of four characters, and ties ADDR5 low to suit them. */
    public Builder pd243x(int modules) {
      return fit(Setup.Part.PD_243X, modules, Pd243x.WIDTH);
    }

    /**
     * Fits 1 to 256 plain modules of 1 to 8 characters, such as the DL1414. They have no control
     * word, decode only the address bits that they need, and have address 0 at the right.
     */
    public Builder generic(int modules, int charsPerModule) {
      return fit(
          Setup.Part.GENERIC, modules, Checks.range("characters per module", charsPerModule, 1, 8));
    }

    private Builder fit(Setup.Part newPart, int count, int characters) {
      modules = Checks.range("modules", count, 1, 256);
      part = newPart;
      width = characters;
      return this;
    }

    /** Lays the modules out in rows of equal length; by default, one. */
    public Builder rows(int rows) {
      this.rows = Checks.range("rows", rows, 1, 256);
      return this;
    }

    /** Puts an address decoder on the chip enables. Over eight modules there always is one. */
    public Builder encodedWiring() {
      decoder = true;
      return this;
    }

    /** Starts the chip at one rate, to which the link must be set. */
    public Builder fixedBaud(int baud) {
      this.baud = LineSettings.of(baud).baud();
      return this;
    }

    /** Makes the chip deaf after each reset until two CRs set its rate, as on a CYB-308. */
    public Builder adaptiveBaud() {
      baud = Uart.ADAPTIVE;
      return this;
    }

    /** Sets the other readings of the manual to follow; by default, none. */
    public Builder readings(Cy308Reading... readings) {
      this.readings = Set.copyOf(List.of(readings));
      return this;
    }

    /** Returns a new fake, switched on and ready. */
    public FakeCy308 build() {
      return new FakeCy308(setup());
    }

    private Setup setup() {
      if (modules % rows != 0) {
        throw new IllegalArgumentException(
            "rows must divide the " + modules + " modules evenly, but was " + rows);
      }
      boolean encoded = decoder || modules > ModuleBus.ENABLES;
      return new Setup(readings, part, modules, width, rows, encoded, baud);
    }
  }
}
