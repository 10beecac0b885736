package dev.panelwire.simulator;

import dev.panelwire.fake.Control;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** The groups of controls, side by side, wrapping onto further lines. */
@SuppressWarnings("serial")
final class ControlsView extends JPanel {
  private static final int GAP = 16;
  private static final int STEPS = 1000;

  private final String owner;
  private final Executor actionThread;

  /** For each control in order, what shows its state. */
  private final List<Consumer<Control>> displays = new ArrayList<>();

  private List<String> titles = List.of();
  private boolean updating;

  /** The owner starts the name of each part, for screen readers: "Node 3 ", or "". */
  ControlsView(String owner, Executor actionThread) {
    super(new FlowLayout(FlowLayout.CENTER, GAP, 0));
    this.owner = owner;
    this.actionThread = actionThread;
    ((FlowLayout) getLayout()).setAlignOnBaseline(true);
    setBackground(Theme.CASE);
  }

  /** Returns whether these are other controls than before. */
  boolean show(List<Control.Group> groups) {
    List<String> next = groups.stream().map(Control.Group::title).toList();
    boolean changed = !next.equals(titles);
    if (changed) {
      titles = next;
      removeAll();
      displays.clear();
      groups.forEach(group -> add(build(group)));
      revalidate();
      repaint();
    }
    List<Control> all = groups.stream().flatMap(group -> group.controls().stream()).toList();
    updating = true;
    for (int i = 0; i < all.size(); i++) {
      displays.get(i).accept(all.get(i));
    }
    updating = false;
    return changed;
  }

  /** Returns the room needed where lines wrap at a width, as FlowLayout wraps them. */
  Dimension sizeAt(int width) {
    Dimension size = new Dimension();
    int x = 0;
    int top = 0;
    for (Component group : getComponents()) {
      Dimension wanted = group.getPreferredSize();
      if (x > 0 && x + wanted.width > width - GAP) {
        x = 0;
        top = size.height;
      }
      x += wanted.width + GAP;
      size.setSize(Math.max(size.width, x + GAP), Math.max(size.height, top + wanted.height));
    }
    return size;
  }

  @Override
  public Dimension getPreferredSize() {
    return sizeAt(getParent() == null ? 0 : getParent().getWidth());
  }

  private JComponent build(Control.Group group) {
    JPanel grid = new JPanel(new GridLayout(0, group.columns(), 3, 3));
    grid.setOpaque(false);
    group
        .controls()
        .forEach(
            control -> grid.add(build(owner + group.title() + " " + control.label(), control)));
    JPanel titled =
        new JPanel(new BorderLayout(0, 4)) {
          // Equal baselines make the layout line up the groups' titles.
          @Override
          public int getBaseline(int width, int height) {
            return 0;
          }
        };
    titled.setOpaque(false);
    titled.setBorder(BorderFactory.createEmptyBorder(0, 0, GAP, 0));
    titled.add(Theme.label(group.title()), BorderLayout.NORTH);
    titled.add(grid);
    return titled;
  }

  private JComponent build(String name, Control control) {
    if (control instanceof Control.Key key) {
      KeyCap cap = new KeyCap(name, key, actionThread);
      displays.add(now -> cap.light(((Control.Key) now).lit()));
      return cap;
    } else if (control instanceof Control.Knob knob) {
      return slider(name, knob);
    } else if (control instanceof Control.Lamp) {
      JLabel lamp = Theme.label("■ " + control.label());
      lamp.setName(name);
      lamp.setHorizontalAlignment(SwingConstants.CENTER);
      lamp.setOpaque(true);
      lamp.setBackground(Theme.WELL);
      lamp.setPreferredSize(new Dimension(70, 30));
      displays.add(
          now ->
              lamp.setForeground(((Control.Lamp) now).lit() ? Theme.LIT : Theme.CASE.brighter()));
      return lamp;
    }
    displays.add(now -> {});
    return control instanceof Control.Typing typing ? field(name, typing) : new JLabel();
  }

  /** While it is dragged, only its newest position waits for the actionThread. */
  private JComponent slider(String name, Control.Knob knob) {
    JSlider slider = new JSlider(0, STEPS, 0);
    slider.setName(name);
    slider.getAccessibleContext().setAccessibleName(name);
    slider.setOpaque(false);
    slider.setPreferredSize(new Dimension(180, 30));
    AtomicReference<@Nullable Double> unsent = new AtomicReference<>();
    slider.addChangeListener(
        event -> {
          if (!updating && unsent.getAndSet((double) slider.getValue() / STEPS) == null) {
            actionThread.execute(
                () -> knob.turn().accept(Objects.requireNonNull(unsent.getAndSet(null))));
          }
        });
    displays.add(
        now -> {
          if (!slider.getValueIsAdjusting() && unsent.get() == null) {
            slider.setValue((int) Math.round(((Control.Knob) now).value() * STEPS));
          }
        });
    JPanel row = new JPanel(new BorderLayout(4, 0));
    row.setOpaque(false);
    row.add(Theme.label(knob.label()), BorderLayout.WEST);
    row.add(slider);
    return row;
  }

  private JComponent field(String name, Control.Typing typing) {
    JTextField field = new JTextField(16);
    field.setName(name);
    field.setBackground(Theme.WELL);
    field.setForeground(Theme.TEXT);
    field.setCaretColor(Theme.LIT);
    field.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    field.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyTyped(KeyEvent event) {
            char key = event.getKeyChar();
            event.consume();
            actionThread.execute(() -> typing.type().accept(key));
          }
        });
    return field;
  }
}
