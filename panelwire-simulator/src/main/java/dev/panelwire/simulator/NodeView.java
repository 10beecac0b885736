package dev.panelwire.simulator;

import dev.panelwire.fake.Control;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.concurrent.Executor;
import javax.swing.JPanel;

/** One node of a ring: a heading with its address and its power, its picture, and its controls. */
@SuppressWarnings("serial")
final class NodeView extends JPanel {
  private final JPanel heading;
  private final DeviceView device;
  private final ControlsView controls;

  NodeView(Snapshot.Node node, Executor actionThread) {
    super(new BorderLayout());
    String owner = "Node " + node.address() + " ";
    Control.Key power = new Control.Key("Power cycle", node.fake()::powerCycle);
    heading =
        Theme.bar(
            Theme.label(node.title()), new KeyCap(owner + power.label(), power, actionThread));
    device = new DeviceView(owner, actionThread);
    controls = new ControlsView(owner, actionThread);
    add(heading, BorderLayout.NORTH);
    add(device);
    add(controls, BorderLayout.SOUTH);
  }

  /** Returns whether it may need other room than before. */
  boolean show(Snapshot.Node node) {
    boolean resized = device.show(node.picture(), node.controls());
    boolean rebuilt = controls.show(node.controls().groups());
    return resized || rebuilt;
  }

  /** Returns the room that it needs, with its controls wrapped at a width. */
  Dimension sizeAt(int width) {
    Dimension picture = device.getPreferredScrollableViewportSize();
    return new Dimension(
        Math.max(picture.width, controls.sizeAt(0).width),
        heading.getPreferredSize().height + picture.height + controls.sizeAt(width).height);
  }
}
