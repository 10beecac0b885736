package dev.panelwire.cli;

import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.internal.text.Unicode;
import dev.panelwire.screen.Align;
import dev.panelwire.screen.Log;
import dev.panelwire.screen.Marquee;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts the text of {@code show} on a screen, clipped, wrapped or scrolling, above any labels. */
final class ShowLayout {
  /** How often a marquee moves, and so must be {@linkplain #draw drawn}. */
  static final Duration STEP = Duration.ofMillis(250);

  private static final int PAUSE_STEPS = 6;
  private static final Pattern NUMBER = Pattern.compile(" *[-+]?\\d[\\d.,]*");
  private static final Logger LOG = LoggerFactory.getLogger(ShowLayout.class);

  /** A scrolling line. New text with the same words is that line with other numbers in it. */
  private record Line(String words, Marquee marquee) {}

  private final TextDisplay display;
  private final Screen screen;
  private final AppearanceOptions appearance;
  private final List<String> labels;
  private final boolean following;
  private final Size textArea;
  private String text = "";
  private List<Line> lines = List.of();
  private int framesToEnd;

  /** When following a stream, it is the top rows that go if wrapped text is too long. */
  ShowLayout(
      TextDisplay display,
      Screen screen,
      AppearanceOptions appearance,
      List<String> labels,
      boolean following) {
    this.display = display;
    this.screen = screen;
    this.appearance = appearance;
    this.labels = labels;
    this.following = following;
    Size size = display.size();
    textArea = new Size(size.columns(), size.rows() - (labels.isEmpty() ? 0 : 1));
    for (int key = 0; key < labels.size(); key++) {
      if (width(labels.get(key)) > labelWidth(key)) {
        LOG.warn("the label '{}' is cut: its key has {} columns", labels.get(key), labelWidth(key));
      }
    }
  }

  /** Returns how many rows the text may have. */
  int rows() {
    return textArea.rows();
  }

  boolean scrolls() {
    return appearance.marquee;
  }

  /** Returns whether a line has yet to scroll to its end for the first time. */
  boolean hasMoreToShow() {
    return framesToEnd > 0;
  }

  /** Replaces the text, and draws. */
  void show(String text) {
    this.text = text;
    if (scrolls()) {
      setLines(Unicode.lines(text).stream().limit(rows()).toList());
    }
    draw();
  }

  private void setLines(List<String> texts) {
    List<Line> old = new ArrayList<>(lines);
    lines = new ArrayList<>();
    int overflow = 0;
    for (String each : texts) {
      String words = NUMBER.matcher(each).replaceAll("");
      Line line =
          old.stream()
              .filter(earlier -> earlier.words().equals(words))
              .findFirst()
              .orElseGet(() -> new Line(words, newMarquee()));
      old.remove(line);
      line.marquee().text(each.stripTrailing());
      lines.add(line);
      overflow = Math.max(overflow, width(each.stripTrailing()) - textArea.columns());
    }
    // The last of these falls in the middle of the pause at the end.
    framesToEnd = overflow == 0 ? 0 : PAUSE_STEPS + overflow + PAUSE_STEPS / 2;
  }

  private static Marquee newMarquee() {
    return new Marquee("").onlyOnOverflow(STEP, STEP.multipliedBy(PAUSE_STEPS));
  }

  /** Draws the same text again, which moves what scrolls. */
  void draw() {
    framesToEnd = Math.max(0, framesToEnd - 1);
    if (labels.isEmpty() && !appearance.wrap && !scrolls()) {
      screen.show(text);
    } else {
      screen.draw(page -> page.add(0, 0, textArea, this::drawText).add(this::drawLabels));
    }
  }

  private void drawText(Page area) {
    if (scrolls()) {
      for (int row = 0; row < lines.size(); row++) {
        area.add(row, 0, new Size(textArea.columns(), 1), lines.get(row).marquee());
      }
    } else if (!appearance.wrap) {
      area.text(0, 0, text);
    } else if (following) {
      area.add(new Log().wrapWords().add(text + "\n"));
    } else {
      area.wrapped(0, 0, text);
    }
  }

  private void drawLabels(Page page) {
    for (int key = 0; key < labels.size(); key++) {
      page.field(rows(), labelColumn(key), labelWidth(key), Align.CENTRE, labels.get(key));
    }
  }

  private int labelColumn(int key) {
    return key * textArea.columns() / labels.size();
  }

  private int labelWidth(int key) {
    return labelColumn(key + 1) - labelColumn(key);
  }

  private int width(String line) {
    return display
        .ability(ScreenSupport.class)
        .map(support -> support.width(line))
        .orElseGet(() -> Unicode.graphemes(line).size());
  }
}
