package dev.panelwire.simulator;

import dev.panelwire.fake.Controls;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * All that the window shows at one moment, so that the event thread never has to ask the fake.
 *
 * @param picture the same object for as long as the device looks the same
 * @param problems the violations, and any failure to draw the fake
 */
record Snapshot(
    BufferedImage picture,
    Controls controls,
    List<String> trace,
    List<String> problems,
    String status) {}
