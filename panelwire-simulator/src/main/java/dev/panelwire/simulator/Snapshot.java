package dev.panelwire.simulator;

import dev.panelwire.fake.Controls;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.provider.RingProvider;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;

/**
 * All that the window shows at one moment, so that the event thread never has to ask the fake.
 *
 * @param picture the same object for as long as the device looks the same
 * @param problems the violations, and any failure to draw the fake
 * @param nodes present for a ring, whose nodes are shown in place of the picture
 */
record Snapshot(
    BufferedImage picture,
    Controls controls,
    List<String> trace,
    List<String> problems,
    String status,
    Optional<List<Node>> nodes) {
  /**
   * One node of a ring.
   *
   * @param fake tells the node from a later one at its address; only actions may call it
   */
  record Node(
      int address, FakeDevice fake, BufferedImage picture, Controls controls, List<String> trace) {
    String title() {
      return RingProvider.label(address) + ": " + controls.title();
    }
  }
}
