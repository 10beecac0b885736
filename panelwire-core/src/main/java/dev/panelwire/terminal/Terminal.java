package dev.panelwire.terminal;

import dev.panelwire.Clock;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.text.Unicode;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.keys.KeySource;
import dev.panelwire.screen.Input;
import dev.panelwire.screen.Menu;
import dev.panelwire.screen.Screen;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToIntFunction;
import org.slf4j.LoggerFactory;

/**
 * A machine's front panel: pages, dialogs over them, and values to type, on any display and keys.
 *
 * <pre>{@code
 * Terminal terminal = Terminal.on(lcd, lcd.softKeys().keySource());
 * Input level = new NumberInput("Level", 0, 100).unit("%").onAccept(tank::fillTo);
 * terminal.open(new TerminalPage(page -> page.text(0, 0, "Tank " + tank.level()))
 *         .key(1, "Level", () -> terminal.ask(level))
 *         .key(2, "Empty", () -> terminal.show(Dialog.confirm("Empty it?", tank::empty))))
 *     .redrawEvery(Duration.ofMillis(250));
 * }</pre>
 *
 * <p>Any thread may call it, and only {@link #flush} and {@link #close} wait for the wire. The
 * whole frame is drawn after each key, and in the background after each call. Handlers run one at a
 * time on the keys' thread, and drawing goes on meanwhile. What a handler or a painter throws is
 * logged, and the terminal carries on. Once it is closed, calls do nothing, so that a machine's
 * threads need not stop first.
 */
public final class Terminal implements AutoCloseable {
  private final Layers layers = new Layers();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final Set<Key> available;
  private final Clock clock;
  private final ToIntFunction<String> cells;
  private final Screen screen;
  private final Failures failures;
  private final KeyRouter router;
  private final Redrawer redrawer;
  private volatile Clock.Task closeWithDisplay = () -> {};

  private Terminal(TextDisplay display, KeySource keys, Clock clock) {
    String name = "Terminal on " + display;
    this.available = Set.copyOf(keys.keys());
    this.clock = clock;
    this.failures = new Failures(LoggerFactory.getLogger(Terminal.class), name);
    this.router = new KeyRouter(keys, layers, failures);
    this.cells =
        display
            .ability(ScreenSupport.class)
            .<ToIntFunction<String>>map(support -> support::width)
            .orElse(line -> Unicode.graphemes(line).size());
    this.screen = Screen.on(display, Screen.Option.LIVE);
    this.redrawer =
        new Redrawer(screen, clock, name, new FramePainter(layers, failures)::draw, failures);
  }

  /**
   * Returns a blank terminal, which is the keys' listener until it is closed. It closes with its
   * display.
   *
   * @throws IllegalStateException if the display or the keys' device is closed
   */
  public static Terminal on(TextDisplay display, KeySource keys) {
    Connection connection =
        display.ability(ScreenSupport.class).map(ScreenSupport::connection).orElse(null);
    Terminal terminal =
        new Terminal(display, keys, connection == null ? Clock.system() : connection.clock());
    try {
      if (connection != null) {
        terminal.closeWithDisplay = connection.beforeClose(terminal::close);
      }
      // A screen takes no first frame from a display that is closing, so it is started here.
      terminal.screen.show("");
      keys.onEvent(terminal::take);
    } catch (RuntimeException e) {
      terminal.closeWithDisplay.cancel();
      terminal.redrawer.close();
      throw e;
    }
    return terminal;
  }

  /**
   * Shows a page, from which "Back" or the BACK key returns to the one before. The first page is
   * the home page. If the page is open already, this closes those that were opened after it.
   */
  public Terminal open(TerminalPage page) {
    layers.open(new PageLayer(Objects.requireNonNull(page, "page"), available, layers, failures));
    return changed();
  }

  /**
   * Shows a menu as a page, with its moves on the soft keys. If it is open already, this closes the
   * pages that were opened after it. Do not also call the menu's {@code showOn}.
   */
  public Terminal open(Menu menu) {
    if (!layers.returnTo(menu)) {
      menu.open(available);
      layers.open(new InputLayer(menu, available, layers));
    }
    return changed();
  }

  /**
   * Shows an input as a page, starting from its accepted value, until a value is accepted or the
   * operator cancels. The value goes to the input's own listener.
   */
  public Terminal ask(Input input) {
    input.open(available);
    layers.openAfresh(new InputLayer(input, available, layers));
    return changed();
  }

  /** Closes the page or input that shows, unless it is the home page. Dialogs stay. */
  public Terminal back() {
    layers.back();
    return changed();
  }

  /** Closes all pages and inputs but the home page. Dialogs stay. */
  public Terminal home() {
    layers.keep(1);
    return changed();
  }

  /**
   * Lays a dialog over the page, unless the same one is open. Dialogs show one at a time: alarms
   * first, and otherwise the oldest.
   */
  public Terminal show(Dialog dialog) {
    MessageBox box = new MessageBox(cells, clock, redrawer::requestAfter);
    layers.show(new DialogLayer(dialog, available, layers, box));
    return redraw();
  }

  /** Closes a dialog with no answer, if it is open: an alarm whose cause has gone, for example. */
  public Terminal dismiss(Dialog dialog) {
    layers.dismiss(Objects.requireNonNull(dialog, "dialog"));
    return redraw();
  }

  /** Has the frame drawn again soon. Call it as often as values change. */
  public Terminal redraw() {
    redrawer.request();
    return this;
  }

  /**
   * Also draws the frame at a period, in place of any earlier one. Zero ends that.
   *
   * @throws IllegalArgumentException if the period is negative
   */
  public Terminal redrawEvery(Duration period) {
    redrawer.every(Checks.nanos(Checks.notNegative("period", period)));
    return this;
  }

  /**
   * Returns when all that was asked for has been drawn and given to the display.
   *
   * @throws dev.panelwire.PanelwireException if the display failed
   */
  public Terminal flush() {
    redrawer.flush();
    return this;
  }

  /** Lets go of the keys and sends the newest frame. The display stays open. */
  @Override
  public void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    try {
      router.close();
    } finally {
      try {
        redrawer.close();
      } finally {
        closeWithDisplay.cancel();
      }
    }
  }

  private void take(KeyEvent event) {
    try {
      router.take(event);
    } finally {
      // Drawn before the listener returns, the answer goes to the wire ahead of live values.
      changed();
      redrawer.drawIfRequested();
    }
  }

  private Terminal changed() {
    if (!closed.get()) {
      router.concealAsNeeded();
    }
    return redraw();
  }
}
