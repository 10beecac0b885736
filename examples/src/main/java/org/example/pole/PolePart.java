package org.example.pole;

import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.Planner.Start;
import java.util.Arrays;
import java.util.List;

/** Sends what is wanted and not known to be there. The connection's lock guards every field. */
final class PolePart implements DevicePart, Planner.Moves {
  private static final int CLR = 0x0C;
  private static final int ESC = 0x1B;
  private static final int US = 0x1F;
  private static final int COLUMNS = Pole.SIZE.columns();

  private final Connection connection;
  private final int[] known = new int[2 * COLUMNS];
  private int[] wanted = " ".repeat(known.length).chars().toArray();
  private Flicker flicker = Flicker.ALLOWED;
  private int cursor;

  PolePart(Connection connection) {
    this.connection = connection;
  }

  Connection connection() {
    return connection;
  }

  int[] wanted() {
    return wanted;
  }

  void want(int[] cells, Flicker flicker) {
    this.wanted = cells;
    this.flicker = flicker;
  }

  @Override
  public void start() {
    resynchronise(Cause.RECONNECTED);
  }

  @Override
  public void resynchronise(Cause cause) {
    send(0, 0, 0); // Ends any half-sent command.
    clearBy(ESC, '@', US, 'C', 0); // Resets every mode, then hides the cursor.
  }

  @Override
  public void update() {
    Start cleared = Start.afterClear(1, wanted, 0, () -> clearBy(CLR));
    Planner.update(this, List.of(Start.asIs(known, wanted, cursor), cleared), flicker);
  }

  @Override
  public int next(int cell) {
    return (cell + 1) % known.length; // After the last cell comes the first.
  }

  @Override
  public int seekCost(int from, int to) {
    return 4;
  }

  @Override
  public void write(int cell, int[] codes) {
    if (cell != cursor) {
      send(US, '$', cell % COLUMNS + 1, cell / COLUMNS + 1);
      cursor = cell;
    }
    for (int code : codes) {
      send(code);
      known[cursor] = code;
      cursor = next(cursor);
    }
  }

  private void clearBy(int... command) {
    send(command);
    Arrays.fill(known, Planner.BLANK);
    cursor = 0;
  }

  private void send(int... bytes) {
    Arrays.stream(bytes).forEach(value -> connection.pacer().put(value, 0));
  }
}
