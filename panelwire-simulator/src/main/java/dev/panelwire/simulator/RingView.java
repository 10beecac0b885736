package dev.panelwire.simulator;

import dev.panelwire.fake.FakeDevice;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import javax.swing.JPanel;
import javax.swing.Scrollable;

/** A ring's nodes, one below another. They scroll if they are too tall. */
@SuppressWarnings("serial")
final class RingView extends JPanel implements Scrollable {
  /** Left beside the widest node, so that a scroll bar does not shrink its picture. */
  private static final int SCROLL_BAR = 10;

  private final Executor actionThread;
  private final List<NodeView> views = new ArrayList<>();
  private List<Map.Entry<Integer, FakeDevice>> members = List.of();

  RingView(Executor actionThread) {
    super(null);
    this.actionThread = actionThread;
    setName("Device");
    setBackground(Theme.CASE);
  }

  /** Returns whether it may need other room than before. */
  boolean show(List<Snapshot.Node> nodes) {
    List<Map.Entry<Integer, FakeDevice>> next =
        nodes.stream().map(node -> Map.entry(node.address(), node.fake())).toList();
    boolean changed = !next.equals(members);
    if (changed) {
      members = next;
      removeAll();
      views.clear();
      nodes.forEach(node -> views.add(new NodeView(node, actionThread)));
      views.forEach(this::add);
    }
    for (int i = 0; i < nodes.size(); i++) {
      changed |= views.get(i).show(nodes.get(i));
    }
    if (changed) {
      revalidate();
      repaint();
    }
    return changed;
  }

  @Override
  public void doLayout() {
    int top = 0;
    for (NodeView view : views) {
      int height = view.sizeAt(getWidth()).height;
      view.setBounds(0, top, getWidth(), height);
      top += height;
    }
  }

  @Override
  public Dimension getPreferredSize() {
    int width = getParent() == null ? getWidth() : getParent().getWidth();
    return new Dimension(width, heightAt(width));
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    int width = views.stream().mapToInt(view -> view.sizeAt(0).width).max().orElse(0);
    return new Dimension(width + SCROLL_BAR, heightAt(width));
  }

  private int heightAt(int width) {
    return views.stream().mapToInt(view -> view.sizeAt(width).height).sum();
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
    return getParent() != null && getParent().getHeight() > getPreferredSize().height;
  }
}
