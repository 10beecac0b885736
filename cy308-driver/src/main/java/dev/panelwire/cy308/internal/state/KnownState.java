package dev.panelwire.cy308.internal.state;

import dev.panelwire.cy308.Cy308Reading;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.cy308.protocol.Cy308Command.SetClock;
import dev.panelwire.cy308.protocol.codec.Encoder;
import dev.panelwire.driver.Planner;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the chip is known to hold. After {@link #forget} the modes keep their last values, as the
 * best guess for getting back in step, and are sent again.
 */
public final class KnownState {
  /** Whether the chip's clock has the first cells of the buffer. */
  public enum ClockState {
    UNKNOWN,
    OFF,
    ON
  }

  private final KnownCells cells;
  private final KnownAttributes attributes = new KnownAttributes();
  private final Set<Cy308Reading> readings = EnumSet.noneOf(Cy308Reading.class);
  private volatile Options options;
  private Cy308Command.Modules modules = new Cy308Command.Modules(8, 8);
  private int displayMode = ModeBits.SAVE_DISPLAY;
  private int operatingMode = ModeBits.ASCII_FORMAT;
  private boolean displayModeKnown;
  private boolean setUp;
  private boolean hexWasSent;
  private ClockState clockState = ClockState.UNKNOWN;
  private @Nullable ClockSetting clock;

  public KnownState(Options options) {
    this.options = options;
    this.cells = new KnownCells(options.cells());
    options.readings().ifPresent(readings::addAll);
  }

  /** Returns the builder's options, with the modules that were found. Any thread may ask. */
  public Options options() {
    return options;
  }

  public void found(ModuleKind type) {
    options = options.withType(type);
  }

  public void found(Cy308Reading reading) {
    readings.add(reading);
  }

  /** Returns whether a reading was given or has been found to hold. */
  public boolean holds(Cy308Reading reading) {
    return readings.contains(reading);
  }

  /** Returns whether a Ctrl-K might do nothing. The modules cannot be read to find out. */
  public boolean clearMayBeBlocked() {
    return has(ModeBits.SAVE_DISPLAY)
        && (options.readings().isEmpty() || holds(Cy308Reading.SAVE_DISPLAY_BLOCKS_CLEAR));
  }

  public KnownCells cells() {
    return cells;
  }

  public KnownAttributes attributes() {
    return attributes;
  }

  /** Returns what the chip was last told by {@code N}. */
  public Cy308Command.Modules modules() {
    return modules;
  }

  /** Returns whether the chip has been given its modules and their base address. */
  public boolean isSetUp() {
    return setUp;
  }

  public int displayMode() {
    return displayMode;
  }

  public void displayMode(int bits) {
    if (((bits ^ displayMode) & ModeBits.SCROLL_BUFFER) != 0) {
      cells.forget();
    }
    displayMode = bits;
  }

  public boolean isInDisplayMode(int bits) {
    return displayModeKnown && displayMode == bits;
  }

  public boolean has(int displayBit) {
    return (displayMode & displayBit) != 0;
  }

  public int operatingMode() {
    return operatingMode;
  }

  public void operatingMode(int bits) {
    operatingMode = bits;
  }

  /** Returns whether the chip was ever told to reply in hex; the undoing may have been lost. */
  public boolean mayReplyInHex() {
    return hexWasSent;
  }

  public Encoder format() {
    return (operatingMode & ModeBits.ASCII_FORMAT) != 0 ? Encoder.ASCII : Encoder.BINARY;
  }

  /** Returns the cell at which the window starts: in direct mode, 0. */
  public int offset() {
    return has(ModeBits.SCROLL_BUFFER) ? cells.offset() : 0;
  }

  /** Returns the cell that a CR goes to. */
  public int home() {
    return clockState == ClockState.ON ? ClockSetting.CELLS : 0;
  }

  public ClockState clockState() {
    return clockState;
  }

  /** Returns the setting that the chip follows. A countdown that has run out may be off. */
  public @Nullable ClockSetting clock() {
    return clock;
  }

  public void clock(ClockState state, @Nullable ClockSetting setting) {
    clockState = state;
    clock = setting;
  }

  /** Notes a Ctrl-K that surely, or only perhaps, acted. It may also blank what is out of sight. */
  public void cleared(boolean surely) {
    cells.forgetCodes();
    if (surely) {
      cells.set(offset(), offset() + options.cells(), ' ');
    }
  }

  /** Notes what a command does to the registers and the window. */
  public void sent(Cy308Command command) {
    if (command instanceof Cy308Command.Mode c) {
      displayMode(c.bits());
      displayModeKnown = true;
    } else if (command instanceof SetClock) {
      displayMode(displayMode | ModeBits.SCROLL_BUFFER);
      cells.set(0, ClockSetting.CELLS, Planner.UNKNOWN);
      cells.position(Planner.UNKNOWN);
    } else if (command instanceof Cy308Command.Operation c) {
      operatingMode = c.bits();
      hexWasSent |= (c.bits() & ModeBits.HEX_OUTPUT) != 0;
    } else if (command instanceof Cy308Command.Modules c) {
      modules = c;
    } else if (command instanceof Cy308Command.Base) {
      setUp = true;
    } else if (command instanceof Cy308Command.Font c) {
      attributes.loaded(c);
    } else if (command == Control.WINDOW_HOME) {
      cells.offset(0);
    } else if (command == Control.WINDOW_RIGHT || command == Control.WINDOW_LEFT) {
      cells.offset(cells.offset() + (command == Control.WINDOW_RIGHT ? 1 : -1));
    } else if (command instanceof Cy308Command.Text c
        && !c.codes().isEmpty()
        && !has(ModeBits.SAVE_DISPLAY)
        && !holds(Cy308Reading.CLEAR_BIT_STAYS_SET)) {
      displayMode &= ~ModeBits.CLEAR_DISPLAY;
    }
  }

  /** Forgets all but a gated clock, whose count the host could not put back. */
  public void forget() {
    cells.forget();
    attributes.forget();
    displayModeKnown = false;
    setUp = false;
    if (clock == null || !clock.isGated()) {
      clock(ClockState.UNKNOWN, null);
    }
  }
}
