package dev.panelwire.cy327.fake;

import java.util.List;

/** Lets tests outside this package tell the chip's own characters from drawn ones. */
public final class WrittenText {
  private WrittenText() {}

  /** Returns the characters that the chip wrote, with those that graphics have since hidden. */
  public static List<String> of(FakeCy327 fake) {
    return fake.writtenRows();
  }
}
