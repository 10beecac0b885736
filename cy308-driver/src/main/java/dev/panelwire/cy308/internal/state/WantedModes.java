package dev.panelwire.cy308.internal.state;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The two mode registers, as the user wants them. */
public final class WantedModes {
  private final Supplier<Options> options;
  private int display = ModeBits.SAVE_DISPLAY;
  private int operating;

  /** Until the user changes it, the addressing bit follows the modules that are found. */
  private boolean addressingChosen;

  /** The format asked for while the clock ran, which waits for its next start. */
  private @Nullable Boolean nextTwelveHour;

  public WantedModes(Supplier<Options> options, int operating) {
    this.options = options;
    this.operating = operating;
  }

  public int display() {
    boolean encoded = !addressingChosen && options.get().encoded();
    return encoded ? display | ModeBits.ENCODED_ADDRESSING : display;
  }

  /** The scroll buffer's bit is changed through {@link WantedText}, whose cells move with it. */
  public void display(int bits) {
    addressingChosen |= ((bits ^ display()) & ModeBits.ENCODED_ADDRESSING) != 0;
    display = bits;
  }

  public boolean has(int displayBit) {
    return (display() & displayBit) != 0;
  }

  public void set(int displayBit, boolean on) {
    display(ModeBits.with(display(), displayBit, on));
  }

  public int operating() {
    return operating;
  }

  public void operating(int bits) {
    operating = bits;
  }

  /** Chooses the clock's format, at once or from its next start. */
  public void twelveHour(boolean on, boolean atOnce) {
    nextTwelveHour = atOnce ? null : on;
    if (atOnce) {
      set(ModeBits.TWELVE_HOUR, on);
    }
  }

  public boolean nextTwelveHour() {
    return Objects.requireNonNullElse(nextTwelveHour, has(ModeBits.TWELVE_HOUR));
  }
}
