package org.example.pole;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.driver.TextMap;
import java.util.Optional;

/** A customer display of 2 rows by 20 that takes ESC/POS commands. Thread-safe. */
public final class Pole implements TextDisplay, AutoCloseable {
  static final Size SIZE = new Size(20, 2);
  static final LineSettings LINE = LineSettings.of(9600);

  private final Connection connection;
  private final PolePart part;
  private final TextMap ascii;

  private Pole(PolePart part, boolean strict) {
    this.connection = part.connection();
    this.part = part;
    this.ascii = new TextMap(c -> c <= '~' ? c : TextMap.NONE, '?', strict);
  }

  /** Takes over a link and blanks the display. A strict one throws rather than adapt text. */
  public static Pole open(Link link, Recovery recovery, boolean strict) {
    PolePart part =
        Connection.builder(Pole.class, LINE).recovery(recovery).open(link, PolePart::new);
    return new Pole(part, strict);
  }

  @Override
  public Size size() {
    return SIZE;
  }

  @Override
  public Pole show(String text) {
    return show(text, Flicker.ALLOWED);
  }

  private Pole show(String text, Flicker flicker) {
    connection.run(() -> part.want(ascii.encodeCells(text, SIZE), flicker));
    return this;
  }

  @Override
  public Pole write(int row, int column, String text) {
    connection.run(() -> ascii.encodeInto(part.wanted(), SIZE, row, column, text));
    return this;
  }

  @Override
  public Pole clear() {
    return show("");
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return ScreenSupport.of(connection, this::show, ascii).or(type, Optional.empty());
  }

  @Override
  public void close() {
    connection.close();
  }
}
