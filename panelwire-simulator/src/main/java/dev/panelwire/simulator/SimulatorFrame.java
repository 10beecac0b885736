package dev.panelwire.simulator;

import dev.panelwire.fake.Control;
import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.Executor;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import javax.swing.WindowConstants;

/** Lays out the window. It lives on the event thread, and knows the fake only by snapshots. */
final class SimulatorFrame {
  private static final int MIN_HEIGHT = 360;
  private static final int MIN_DEVICE_WIDTH = 420;

  private final JFrame frame;
  private final DeviceView device;
  private final RingView ring;
  private final Scrollable pictures;
  private final ControlsView controls;
  private final TraceView trace = new TraceView();
  private final JLabel status = Theme.label(" ");
  private final JPanel bar;

  SimulatorFrame(Snapshot first, Executor actionThread, Runnable powerCycle, Runnable close) {
    device = new DeviceView("", actionThread);
    ring = new RingView(actionThread);
    boolean isRing = first.nodes().isPresent();
    pictures = isRing ? ring : device;
    controls = new ControlsView("", actionThread);
    // Cycling a ring resets its CY233s alone; each node has a key for its device.
    Control.Key power =
        new Control.Key(isRing ? "Power cycle the CY233s" : "Power cycle", powerCycle);
    bar = Theme.bar(status, new KeyCap("Power cycle", power, actionThread));
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(Theme.scroll(isRing ? ring : device));
    panel.add(controls, BorderLayout.SOUTH);
    frame = new JFrame(first.controls().title() + " - Panelwire simulator");
    frame.add(panel);
    frame.add(trace, BorderLayout.EAST);
    frame.add(bar, BorderLayout.SOUTH);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close.run();
          }
        });
  }

  void show(Snapshot snapshot) {
    boolean resized =
        snapshot.nodes().isPresent()
            ? ring.show(snapshot.nodes().get())
            : device.show(snapshot.picture(), snapshot.controls());
    boolean rebuilt = controls.show(snapshot.controls().groups());
    status.setText(snapshot.status());
    if (!frame.isVisible()) {
      // Placed before the native window exists: X11's late report of where that was made would
      // otherwise overwrite a move, and leave Java wrong about where the window is.
      frame.setSize(roomWanted());
      frame.setLocationRelativeTo(null);
      grow();
      frame.setVisible(true);
    } else if ((resized || rebuilt) && frame.getExtendedState() == Frame.NORMAL) {
      grow();
    }
    trace.show(snapshot);
  }

  void dispose() {
    frame.dispose();
  }

  /** Makes room for the picture and the controls, as far as the screen allows; never shrinks. */
  private void grow() {
    frame.getContentPane().setPreferredSize(roomWanted());
    frame.pack();
    frame.setSize(withinScreen(frame.getWidth(), frame.getHeight()));
  }

  private Dimension roomWanted() {
    Dimension picture = pictures.getPreferredScrollableViewportSize();
    int width = Math.max(MIN_DEVICE_WIDTH, Math.max(picture.width, controls.sizeAt(0).width));
    int height = picture.height + controls.sizeAt(width).height + bar.getPreferredSize().height;
    Container content = frame.getContentPane();
    return withinScreen(
        Math.max(content.getWidth(), width + TraceView.WIDTH_WANTED),
        Math.max(content.getHeight(), Math.max(MIN_HEIGHT, height)));
  }

  private static Dimension withinScreen(int width, int height) {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    return new Dimension(Math.min(width, screen.width), Math.min(height, screen.height));
  }
}
