package dev.panelwire.fake;

import java.util.List;

/**
 * The controls that a fake has at one moment, for the simulator's window.
 *
 * @param title the device's name, for the window's title
 * @param softKeys the keys that sit under the picture
 * @param softKeysLive whether those can be pressed at present
 * @param groups all the other controls
 */
public record Controls(
    String title, List<SoftKey> softKeys, boolean softKeysLive, List<Control.Group> groups) {
  /** Creates them for a device without soft keys. */
  public Controls(String title, List<Control.Group> groups) {
    this(title, List.of(), false, groups);
  }

  /**
   * A key under the picture.
   *
   * @param key the key
   * @param x the column of {@link FakeDevice#image} that its middle is under
   */
  public record SoftKey(Control.Key key, int x) {}
}
