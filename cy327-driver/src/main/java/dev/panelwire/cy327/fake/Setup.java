package dev.panelwire.cy327.fake;

import dev.panelwire.cy327.Cy327Reading;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What a reset does not change: the panel, the strapping and our reading of the manual.
 *
 * @param baud a fixed rate, {@link #ANY_BAUD} or {@link #ADAPTIVE_BAUD}
 */
record Setup(
    Set<Cy327Reading> readings,
    int width,
    int height,
    int baud,
    int bufferSize,
    double slowdown,
    int frameMargin,
    OptionalInt barGap,
    Map<Integer, Viewports.Columns> viewportColumns) {
  static final int ANY_BAUD = -1;
  static final int ADAPTIVE_BAUD = 0;

  boolean reads(Cy327Reading reading) {
    return readings.contains(reading);
  }

  /** Returns whether the Nx64 pin is low. */
  boolean tall() {
    return height > 64;
  }
}
