package dev.panelwire.cy308;

import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.internal.check.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the display should show, across its cells, glyphs, attributes, clock and marquee. */
final class Sign {
  private static final Cy308Command CLOCK_OFF = new Cy308Command.SetClock(0, 0, 0, 0, 0);

  private static final int SLIDES_TO_INVEST = 3;

  final Session session;
  final Cells cells;
  final Characters characters;
  final Attributes attributes;
  @Nullable Marquee marquee;

  /** The format asked for while the clock ran, which waits for its next start. */
  @Nullable Boolean nextTwelveHour;

  private @Nullable ClockSetting clock;
  private int slides;

  Sign(Session session) {
    this.session = session;
    this.cells = new Cells(session);
    this.characters = new Characters(session);
    this.attributes = new Attributes(session);
  }

  /** Sends the modules' setup and all that is shown, to a chip in ASCII format. */
  void repaint(int displayMode, int operatingMode, boolean intact) {
    Cy308Options options = session.options;
    session.setOperatingMode(operatingMode);
    session.emit(new Cy308Command.Modules(options.modules(), options.type().characters()));
    session.emit(new Cy308Command.Base(options.type().base));
    long now = session.channel.clock().nanoTime();
    if (clock != null && cells.home() > 0 && clock.hasRunOut(now) && !intact) {
      cells.clock(false); // Setting it again would sound the alarm again.
      cells.intend("00:00:00.00");
    }
    // C 0 shows the buffer, which in direct mode would flash its old text.
    if (cells.home() == 0 && (!intact || (displayMode & DisplayMode.SCROLL_BUFFER.mask) != 0)) {
      session.emit(CLOCK_OFF);
    }
    session.emit(new Cy308Command.Mode(displayMode));
    if (clock != null && cells.home() > 0 && !intact && (!clock.isGated() || session.canReceive)) {
      session.emit(clock.at(now, session.has(DisplayMode.TWELVE_HOUR)));
    }
    attributes.repaint();
    characters.glyphs.reload();
    cells.repaint();
    session.setDisplayMode(displayMode);
  }

  /**
   * Returns the first cell that text may use. A finished countdown keeps its cells even where a
   * repaint has turned the chip's clock off.
   */
  int home() {
    return clock == null ? 0 : Cells.CLOCK_CELLS;
  }

  /** Writes text from a character of the display. */
  void write(int from, int[] text) {
    if (cells.offset() + from < home() && text.length > 0) {
      throw new IllegalStateException("the clock has the first 11 characters; stop it first");
    }
    cells.update(cells.offset() + from, shown(from, text));
  }

  /** Returns the codes for text from a character of the display. Hidden glyphs may lose slots. */
  private int[] shown(int from, int[] text) {
    int[] window = Arrays.copyOfRange(cells.copy(), cells.offset(), cells.offset() + cells.width);
    return marked(from, resolved(window, from, text));
  }

  /** Returns the codes for text from a cell of the buffer. All other cells keep their glyphs. */
  int[] stored(int from, int[] text) {
    return resolved(Arrays.copyOf(cells.copy(), Cells.BUFFER_SIZE), from, text);
  }

  /** Writes what {@link #stored} has returned. */
  void store(int from, int[] codes) {
    cells.useBuffer();
    cells.update(from, marked(from - cells.offset(), codes));
  }

  private int[] resolved(int[] around, int from, int[] text) {
    System.arraycopy(text, 0, around, from, text.length);
    cells.release(characters.resolve(cells.copy(), around));
    return Arrays.copyOfRange(around, from, from + text.length);
  }

  private int[] marked(int from, int[] codes) {
    return IntStream.range(0, codes.length).map(i -> attributes.mark(codes[i], from + i)).toArray();
  }

  /** Replaces all that is shown, the clock and the marquee included. */
  void show(int[] text, Flicker flicker) {
    int[] frame = shown(0, text);
    takeOver();
    slides = cells.slidesTo(frame) ? slides + 1 : 0;
    // Entering the buffer, or going back to its start, costs now and pays over the next frames.
    if (slides >= SLIDES_TO_INVEST && flicker == Flicker.ALLOWED && cells.hasBuffer()) {
      slideTo(frame);
    } else {
      if (flicker == Flicker.ALLOWED && cells.timeForBuffer(frame)) {
        cells.useBuffer();
      }
      cells.show(frame, flicker);
    }
  }

  void clear() {
    takeOver();
    attributes.stopFlashing();
    cells.clear();
  }

  void takeOver() {
    stopMarquee();
    if (cells.home() > 0) {
      session.emit(CLOCK_OFF);
    }
    if (clock != null) {
      cells.clock(false);
      clock = null;
    }
  }

  void stopMarquee() {
    if (marquee != null) {
      marquee.cancel();
      marquee = null;
    }
  }

  void flash(int from, int to, boolean on) {
    attributes.flash(from, to, on);
    mark(from, to);
  }

  /** Moves the buffer's window. Flashing belongs to the display's cells, so it stays. */
  void scrollTo(int offset) {
    cells.useBuffer();
    cells.scrollTo(offset);
    mark(0, cells.width);
  }

  /** Writes again each of these characters of the display whose code does not suit its flashing. */
  private void mark(int from, int to) {
    int first = Math.max(cells.home(), cells.offset() + from);
    int[] codes = Arrays.copyOfRange(cells.copy(), first, Math.max(first, cells.offset() + to));
    int[] marked = marked(first - cells.offset(), codes);
    if (!Arrays.equals(codes, marked)) {
      cells.update(first, marked);
    }
  }

  /** Shows a frame that is the last one moved left by a character: in two bytes, if possible. */
  void slide(int[] text) {
    if (home() > 0 || !cells.hasBuffer()) {
      write(home(), text);
    } else {
      slideTo(shown(0, text));
    }
  }

  private void slideTo(int[] frame) {
    cells.useBuffer();
    if (cells.offset() < cells.maxOffset()) {
      cells.update(cells.offset() + 1, frame);
      cells.scroll(Control.WINDOW_RIGHT);
      return;
    }
    // Back to the start of the buffer, writing first the cells that are out of sight.
    cells.update(0, Arrays.copyOf(frame, Math.min(frame.length, cells.offset())));
    cells.scroll(Control.WINDOW_HOME);
    cells.update(0, frame);
  }

  /** Sends a user's own command, and has the shadows follow it. */
  void sendRaw(Cy308Command command) {
    if (command instanceof Cy308Command.SetClock c) {
      startClock(c);
    } else if (session.has(DisplayMode.SCROLL_BUFFER)
        && (command == Control.WINDOW_RIGHT || command == Control.WINDOW_LEFT)) {
      int offset = cells.offset() + (command == Control.WINDOW_RIGHT ? 1 : -1);
      Checks.range("scroll offset", offset, 0, cells.maxOffset());
      cells.scroll((Control) command);
    } else if (command == Control.WINDOW_HOME) {
      cells.scroll(Control.WINDOW_HOME);
    } else if (command == Control.CLEAR) {
      session.emit(command);
      cells.cleared(!ClearCommand.mayBeBlocked(session));
    } else if (command instanceof Cy308Command.Mode c) {
      setMode(c.bits());
    } else if (command instanceof Cy308Command.Text) {
      int mode = session.displayMode;
      session.emit(command);
      cells.forget();
      session.readings.afterText(mode);
    } else {
      session.emit(command);
      if (command instanceof Cy308Command.Font c && characters.hasGlyphs()) {
        characters.glyphs.evict(c.character());
      } else if (command instanceof Cy308Command.WriteAll
          || command instanceof Cy308Command.WriteOne) {
        attributes.forget();
      }
      cells.forget();
    }
  }

  void setMode(int bits) {
    boolean buffered = (bits & DisplayMode.SCROLL_BUFFER.mask) != 0;
    if (buffered) {
      cells.requireBuffer("the scroll buffer");
    } else if (home() > 0) {
      throw new IllegalStateException("the clock needs the scroll buffer; stop it first");
    }
    boolean moves = buffered != session.has(DisplayMode.SCROLL_BUFFER);
    session.emit(new Cy308Command.Mode(bits));
    if (moves) {
      cells.follow();
      cells.repaint();
      session.setDisplayMode(bits);
    }
  }

  void startClock(Cy308Command.SetClock command) {
    cells.requireBuffer("the clock");
    if (session.has(DisplayMode.TWELVE_HOUR) && command.hours() > 11) {
      throw new IllegalArgumentException(
          "hours must be 0 to 11 in 12-hour format, but was " + command.hours());
    }
    stopMarquee();
    scrollTo(0);
    session.emit(command);
    long sent = session.channel.pacer().backlog().toNanos() + session.channel.clock().nanoTime();
    clock = command.mode() == 0 ? null : new ClockSetting(command, sent);
    cells.clock(clock != null);
  }
}
