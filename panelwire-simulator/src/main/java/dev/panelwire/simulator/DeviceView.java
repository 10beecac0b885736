package dev.panelwire.simulator;

import dev.panelwire.fake.Controls;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import javax.swing.JPanel;
import javax.swing.Scrollable;

/** The device's picture, with any soft keys under their labels. A tall picture scrolls. */
@SuppressWarnings("serial")
final class DeviceView extends JPanel implements Scrollable {
  private static final int MARGIN = 16;
  private static final int KEY_WIDTH = 96;
  private static final int KEY_HEIGHT = 34;
  private static final int KEY_GAP = 10;

  private final String owner;
  private final Executor actionThread;
  private final List<KeyCap> caps = new ArrayList<>();
  private List<Controls.SoftKey> keys = List.of();
  private BufferedImage picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

  /** The owner starts the name of each part, for screen readers: "Node 3 ", or "". */
  DeviceView(String owner, Executor actionThread) {
    this.owner = owner;
    this.actionThread = actionThread;
    setLayout(null);
    setName(owner + "Device");
    setBackground(Theme.CASE);
  }

  /** Returns the greatest whole scale that fits, or a fraction if not even 1 fits the width. */
  static double scale(double widthRatio, double heightRatio) {
    return widthRatio < 1
        ? Math.max(0.05, widthRatio)
        : Math.max(1, Math.floor(Math.min(widthRatio, heightRatio)));
  }

  /** Returns whether the picture's size has changed. */
  boolean show(BufferedImage next, Controls controls) {
    if (caps.isEmpty()) {
      keys = controls.softKeys();
      keys.forEach(
          soft ->
              caps.add(
                  new KeyCap(owner + "Soft key " + soft.key().label(), soft.key(), actionThread)));
      caps.forEach(this::add);
    }
    caps.forEach(cap -> cap.setEnabled(controls.softKeysLive()));
    boolean resized =
        next.getWidth() != picture.getWidth() || next.getHeight() != picture.getHeight();
    if (!next.equals(picture)) {
      picture = next;
      repaint();
    }
    if (resized) {
      revalidate();
    }
    return resized;
  }

  /** Where the picture goes. The scale is whole in the monitor's own pixels. */
  private Rectangle place(Dimension room) {
    GraphicsConfiguration monitor = getGraphicsConfiguration();
    double density = monitor == null ? 1 : monitor.getDefaultTransform().getScaleX();
    double scale =
        scale(
                density * (room.width - 2 * MARGIN) / picture.getWidth(),
                density * (room.height - extraHeight()) / picture.getHeight())
            / density;
    int width = (int) Math.round(picture.getWidth() * scale);
    int height = (int) Math.round(picture.getHeight() * scale);
    int spare = Math.max(0, room.height - extraHeight() - height);
    return new Rectangle((room.width - width) / 2, MARGIN + spare / 2, width, height);
  }

  private int extraHeight() {
    return 2 * MARGIN + (caps.isEmpty() ? 0 : KEY_GAP + KEY_HEIGHT);
  }

  @Override
  public void doLayout() {
    Rectangle place = place(getSize());
    double scale = (double) place.width / picture.getWidth();
    // A panel too narrow for the keys' windows has its keys spread evenly.
    boolean aligned = keys.stream().allMatch(key -> key.x() + KEY_WIDTH / 2 < picture.getWidth());
    for (int i = 0; i < caps.size(); i++) {
      double pitch = (double) place.width / caps.size();
      double middle = aligned ? keys.get(i).x() * scale : (i + 0.5) * pitch;
      int width = (int) Math.min(KEY_WIDTH * scale, 0.9 * pitch);
      int left = place.x + (int) middle - width / 2;
      caps.get(i).setBounds(left, place.y + place.height + KEY_GAP, width, KEY_HEIGHT);
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Rectangle place = place(getSize());
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        place.width * g.getTransform().getScaleX() < picture.getWidth() - 1
            ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
            : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    g.drawImage(picture, place.x, place.y, place.width, place.height, null);
    g.dispose();
  }

  @Override
  public Dimension getPreferredSize() {
    Dimension room = getParent() == null ? getSize() : getParent().getSize();
    return new Dimension(room.width, Math.max(room.height, place(room).height + extraHeight()));
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(picture.getWidth() + 2 * MARGIN, picture.getHeight() + extraHeight());
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return 24;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
