package dev.panelwire.cy308.internal.state;

import java.util.function.Supplier;

/** All that the user has asked for. Only the user's calls, and the marquee, change it. */
public record WantedState(
    WantedModes modes, WantedAttributes attributes, Characters characters, WantedText text) {
  /** Returns the state of a display that has just been opened: blank, at full brightness. */
  public static WantedState blank(Supplier<Options> options, int operatingMode) {
    WantedModes modes = new WantedModes(options, operatingMode);
    Characters characters = new Characters(options);
    WantedText text = new WantedText(options.get(), characters, modes);
    return new WantedState(modes, new WantedAttributes(), characters, text);
  }
}
