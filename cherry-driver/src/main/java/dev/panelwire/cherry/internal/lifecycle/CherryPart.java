package dev.panelwire.cherry.internal.lifecycle;

import dev.panelwire.LinkException;
import dev.panelwire.cherry.CherryModel;
import dev.panelwire.cherry.internal.planning.Updater;
import dev.panelwire.cherry.internal.state.KnownState;
import dev.panelwire.cherry.internal.state.WantedState;
import dev.panelwire.cherry.internal.wire.Wire;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;
import java.time.Duration;

/** The Cherry's part of the lifecycle. The display never answers, so it is never missed. */
public final class CherryPart implements DevicePart {
  /** How long a display is deaf after it is switched on. */
  private static final Duration POWER_ON = Duration.ofMillis(300);

  private final Connection connection;
  private final WantedState wanted;
  private final Wire wire;
  private final Updater updater;
  private volatile boolean mayBePoweringOn;

  /** Creates one for a display, which may have been switched on just now. */
  public CherryPart(Connection connection, CherryModel model, boolean justPoweredOn) {
    KnownState known = new KnownState(model.frames());
    this.connection = connection;
    mayBePoweringOn = justPoweredOn;
    wanted = new WantedState(model.frames());
    wire = new Wire(connection, model, known);
    updater = new Updater(wanted, known, wire);
  }

  /** Returns the connection that runs this part. */
  public Connection connection() {
    return connection;
  }

  /** Returns the state that {@link #update} brings the display to. */
  public WantedState wanted() {
    return wanted;
  }

  @Override
  public void start() {
    resynchronise(Cause.RECONNECTED);
  }

  /** Only a reset brings back the jumpered brightness, but in a refresh it would flicker. */
  @Override
  public void resynchronise(Cause cause) {
    if (cause == Cause.RECONNECTED && mayBePoweringOn) {
      connection.clock().sleep(POWER_ON);
    }
    wanted.takeEdits(); // They lead on from a state that is no longer known.
    wire.resynchronise(cause != Cause.REFRESH);
  }

  @Override
  public void update() {
    updater.update();
  }

  /** The link and the display often lose their power together, and get it back together. */
  @Override
  public void lost(LinkException cause) {
    mayBePoweringOn = true;
  }

  @Override
  public void stop(boolean cutShort) {
    connection.pacer().awaitIdle();
  }
}
