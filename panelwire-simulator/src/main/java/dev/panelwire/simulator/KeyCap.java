package dev.panelwire.simulator;

import dev.panelwire.fake.Control;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.concurrent.Executor;
import javax.swing.JButton;

/** A key that goes down and up with the mouse button or the space bar. */
@SuppressWarnings("serial")
final class KeyCap extends JButton {
  private final Control.Key key;
  private final Executor actionThread;
  private boolean down;
  private boolean lit;

  KeyCap(String name, Control.Key key, Executor actionThread) {
    super(key.label());
    this.key = key;
    this.actionThread = actionThread;
    setName(name);
    getAccessibleContext().setAccessibleName(name);
    setFont(Theme.LABEL);
    setBorderPainted(false);
    setContentAreaFilled(false);
    int text = getFontMetrics(Theme.LABEL).stringWidth(key.label());
    setPreferredSize(new Dimension(key.label().length() > 3 ? text + 24 : 34, 30));
    addChangeListener(event -> move(getModel().isPressed()));
  }

  void light(boolean on) {
    if (lit != on) {
      lit = on;
      repaint();
    }
  }

  /** A key that is taken away while held must not stay down. */
  @Override
  public void removeNotify() {
    move(false);
    super.removeNotify();
  }

  private void move(boolean pressed) {
    if (pressed != down) {
      down = pressed;
      actionThread.execute(pressed ? key.down() : key.up());
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    Color face = !isEnabled() ? Theme.CASE.brighter() : lit || down ? Theme.LIT : Theme.KEY;
    int top = down ? 2 : 0;
    int height = getHeight() - 3;
    g.setColor(Theme.WELL);
    g.fillRoundRect(0, 3, getWidth(), height, 8, 8);
    g.setColor(getModel().isRollover() ? face.brighter() : face);
    g.fillRoundRect(0, top, getWidth(), height, 8, 8);
    g.setColor(Theme.WELL);
    FontMetrics font = g.getFontMetrics();
    g.drawString(
        getText(),
        (getWidth() - font.stringWidth(getText())) / 2,
        top + (height + font.getAscent() - font.getDescent()) / 2);
    if (isFocusOwner()) {
      g.setColor(face.darker());
      g.drawRoundRect(2, top + 2, getWidth() - 5, height - 5, 6, 6);
    }
    g.dispose();
  }
}
