package dev.panelwire.examples;

import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.keys.KeySource;
import dev.panelwire.screen.BarChart;
import dev.panelwire.screen.BigNumber;
import dev.panelwire.screen.NumberInput;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Trend;
import dev.panelwire.terminal.Dialog;
import dev.panelwire.terminal.Terminal;
import dev.panelwire.terminal.TerminalPage;
import java.util.Arrays;
import java.util.Locale;

/** A filling machine's front panel, for any display and keys. {@link FillingDemo} runs it. */
public final class FillingTerminal {
  private final BigNumber weight = new BigNumber(0, 999).decimals(1).unit("g");
  private final BarChart heads = new BarChart(-10, 10).labels("1", "2", "3", "4", "5", "6");
  private final Trend trend = new Trend(-10, 10).span(30);
  private final NumberInput setPoint =
      new NumberInput("Set-point", 50, 900).decimals(1).unit("g").value(500);
  private final Terminal terminal;
  private volatile boolean running;

  /** Shows the home page. The terminal closes with the display. */
  public FillingTerminal(TextDisplay display, KeySource keys) {
    terminal = Terminal.on(display, keys);
    TerminalPage trendPage = new TerminalPage(trend);
    TerminalPage headsPage = new TerminalPage(heads);
    terminal.open(
        new TerminalPage(this::drawHome)
            .key(1, () -> running ? "Stop" : "Start", () -> running = !running)
            .key(2, "Set", () -> terminal.ask(setPoint))
            .key(3, "Bars", () -> terminal.open(headsPage))
            .key(4, "Plot", () -> terminal.open(trendPage)));
  }

  private void drawHome(Page page) {
    String state = running ? "Filling" : "Stopped";
    page.text(0, 0, String.format(Locale.ROOT, "%s  Set %.1f g", state, setPoint()));
    Size size = page.size();
    page.add(1, 0, new Size(size.columns(), size.rows() - 1), weight);
  }

  /** Returns whether the operator wants the machine to run. */
  public boolean running() {
    return running;
  }

  /** Returns the grams that a bottle should get. */
  public double setPoint() {
    return setPoint.value();
  }

  /** Shows what the scale reads, in grams. */
  public void weighed(double grams) {
    weight.value(grams);
    terminal.redraw();
  }

  /** Shows by how many grams each of the six heads missed the set-point, and plots their mean. */
  public void filled(double... errors) {
    heads.values(errors);
    trend.add(Arrays.stream(errors).average().orElse(Double.NaN));
    terminal.redraw();
  }

  /** Stops the machine, and raises an alarm over whatever the operator is doing. */
  public void jammed(int head) {
    running = false;
    terminal.show(Dialog.alarm("Head " + head + " jammed"));
  }
}
