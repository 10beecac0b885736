package dev.panelwire.examples;

import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.keys.KeySource;
import dev.panelwire.screen.BarChart;
import dev.panelwire.screen.BigNumber;
import dev.panelwire.screen.NumberInput;
import dev.panelwire.screen.Trend;
import dev.panelwire.screen.Widget;
import dev.panelwire.terminal.Dialog;
import dev.panelwire.terminal.Terminal;
import dev.panelwire.terminal.TerminalPage;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;

/** A filling machine's front panel, for any display and keys. {@link FillingDemo} runs it. */
public final class FillingTerminal {
  private final BigNumber weight = new BigNumber(0, 999).decimals(1).unit("g");
  private final BarChart heads = new BarChart(-10, 10).labels("1", "2", "3", "4", "5", "6");
  private final Trend trend = new Trend(-10, 10).span(20);
  private final NumberInput setPoint =
      new NumberInput("Set-point", 50, 900).decimals(1).unit("g").value(500);
  private final Terminal terminal;
  private volatile boolean running;

  /** Shows the home page. The terminal closes with the display. */
  public FillingTerminal(TextDisplay display, KeySource keys) {
    terminal = Terminal.on(display, keys);
    TerminalPage trendPage = page(() -> "Mean error, g", trend);
    TerminalPage headsPage = page(() -> "Heads' error, g", heads);
    terminal.open(
        page(this::state, weight)
            .key(1, () -> running ? "Stop" : "Start", () -> running = !running)
            .key(2, "Set", () -> terminal.ask(setPoint))
            .key(3, "Bars", () -> terminal.open(headsPage))
            .key(4, "Plot", () -> terminal.open(trendPage)));
  }

  /** A caption over a widget. Four rows of dots are few enough for a quick change of page. */
  private static TerminalPage page(Supplier<String> caption, Widget widget) {
    return new TerminalPage(
        page -> {
          Size size = new Size(page.size().columns(), Math.min(4, page.size().rows() - 1));
          page.text(0, 0, caption.get()).add(1, 0, size, widget);
        });
  }

  private String state() {
    String state = running ? "Filling" : "Stopped";
    return String.format(Locale.ROOT, "%s  Set %.1f g", state, setPoint());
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
