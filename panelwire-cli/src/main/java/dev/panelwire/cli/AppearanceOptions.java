package dev.panelwire.cli;

import dev.panelwire.TextDisplay;
import dev.panelwire.TextDisplay.Blinkable;
import dev.panelwire.TextDisplay.Dimmable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code show} that say how its text looks. */
final class AppearanceOptions {
  @Option(names = "--wrap", description = "Break long lines between words.")
  boolean wrap;

  @Option(names = "--marquee", description = "Stay, and scroll each line that is too long.")
  boolean marquee;

  @Option(names = "--brightness", paramLabel = "0..1", description = "A fraction of the brightest.")
  private @Nullable Double brightness;

  @Option(names = "--blink", description = "Make the whole display blink.")
  private boolean blink;

  /** Refuses what makes no sense on any device. */
  void check() {
    if (wrap && marquee) {
      throw new IllegalArgumentException(
          "--wrap and --marquee are two ways to show a long line: give one of them");
    }
    if (brightness != null && !(brightness >= 0 && brightness <= 1)) {
      throw new IllegalArgumentException(
          "--brightness must be from 0 to 1, such as 0.5, but was " + brightness);
    }
  }

  /** Returns whether any was given that only some devices can obey. */
  boolean needsAbility() {
    return brightness != null || blink;
  }

  /** Sets the brightness and the blinking, or says that the named device cannot. */
  void applyTo(TextDisplay display, String device) {
    if (brightness != null) {
      display
          .ability(Dimmable.class)
          .orElseThrow(() -> lacking("--brightness", device, "be dimmed"))
          .brightness(brightness);
    }
    if (blink) {
      display
          .ability(Blinkable.class)
          .orElseThrow(() -> lacking("--blink", device, "blink"))
          .blink(true);
    }
  }

  private static IllegalArgumentException lacking(String option, String device, String verb) {
    return new IllegalArgumentException(
        "%s does not apply: this %s cannot %s".formatted(option, device, verb));
  }
}
