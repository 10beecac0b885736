package dev.panelwire.cherry;

/** The three widths of the display. */
public enum CherryModel {
  /** 16 frames. */
  W416(16),
  /** 20 frames. */
  W420(20),
  /** 24 frames. */
  W424(24);

  private final int frames;

  CherryModel(int frames) {
    this.frames = frames;
  }

  /** Returns how many characters it shows, not counting periods and commas. */
  public int frames() {
    return frames;
  }
}
