package dev.panelwire.simulator;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.RenderingHints;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** The decoded commands, newest last, and below them the violations, if there are any. */
@SuppressWarnings("serial")
final class TraceView extends JPanel {
  static final int WIDTH_WANTED = 340;

  private final JTextArea trace = text("Trace", Theme.TEXT, Theme.WELL);
  private final JTextArea problems = text("Violations", Theme.ALERT, Theme.ALERT_WELL);
  private final JScrollPane problemsPane = Theme.scroll(problems);
  private final JLabel verdict = Theme.label("No violations");
  private final JCheckBox pause = new JCheckBox("Pause");
  private final JComboBox<String> source = new JComboBox<>();
  private List<String> sources = List.of();
  private List<String> shownTrace = List.of();
  private List<String> shownProblems = List.of();

  TraceView() {
    super(new BorderLayout());
    pause.setName("Pause");
    pause.setOpaque(false);
    pause.setFont(Theme.LABEL);
    pause.setForeground(Theme.FAINT);
    problems.setLineWrap(true);
    problems.setWrapStyleWord(true);
    problemsPane.setPreferredSize(new Dimension(WIDTH_WANTED, 110));
    problemsPane.setVisible(false);
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(Theme.bar(verdict, new JLabel()), BorderLayout.NORTH);
    bottom.add(problemsPane);
    source.setName("Commands of");
    source.getAccessibleContext().setAccessibleName("Commands of");
    source.setFont(Theme.LABEL);
    source.setBackground(Theme.KEY);
    source.setVisible(false);
    JPanel top = new JPanel(new BorderLayout());
    top.add(Theme.bar(Theme.label("Decoded commands"), pause), BorderLayout.NORTH);
    top.add(source);
    add(top, BorderLayout.NORTH);
    add(Theme.scroll(trace));
    add(bottom, BorderLayout.SOUTH);
    setPreferredSize(new Dimension(WIDTH_WANTED, 0));
  }

  void show(Snapshot snapshot) {
    if (pause.isSelected()) {
      return;
    }
    List<String> chosen = chosenTrace(snapshot);
    if (!chosen.equals(shownTrace)) {
      shownTrace = chosen;
      fill(trace, shownTrace);
    }
    if (!snapshot.problems().equals(shownProblems)) {
      shownProblems = snapshot.problems();
      int count = shownProblems.size();
      verdict.setText(
          count == 0 ? "No violations" : count == 1 ? "1 violation" : count + " violations");
      verdict.setForeground(count == 0 ? Theme.FAINT : Theme.ALERT);
      problemsPane.setVisible(count > 0);
      fill(problems, shownProblems);
      revalidate();
    }
  }

  /** Offers a ring's nodes, and returns the trace of the one chosen, or else the fake's own. */
  private List<String> chosenTrace(Snapshot snapshot) {
    List<Snapshot.Node> nodes = snapshot.nodes().orElse(List.of());
    List<String> titles = nodes.stream().map(Snapshot.Node::title).toList();
    if (!titles.equals(sources)) {
      sources = titles;
      int kept = titles.indexOf(String.valueOf(source.getSelectedItem()));
      source.removeAllItems();
      source.addItem("The ring's messages");
      titles.forEach(source::addItem);
      source.setSelectedIndex(kept + 1);
      source.setVisible(!titles.isEmpty());
    }
    int node = source.getSelectedIndex() - 1;
    return node < 0 ? snapshot.trace() : nodes.get(node).trace();
  }

  /** The caret goes to the start of the last line, which scrolls down but not sideways. */
  private static void fill(JTextArea area, List<String> lines) {
    String text = String.join("\n", lines);
    area.setText(text);
    area.setCaretPosition(text.lastIndexOf('\n') + 1);
  }

  private static JTextArea text(String name, Color ink, Color paper) {
    JTextArea area = new JTextArea();
    area.setName(name);
    area.putClientProperty(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    area.setEditable(false);
    area.setFont(Theme.CODE);
    area.setForeground(ink);
    area.setBackground(paper);
    area.setBorder(BorderFactory.createEmptyBorder(6, 12, 6, 6));
    return area;
  }
}
