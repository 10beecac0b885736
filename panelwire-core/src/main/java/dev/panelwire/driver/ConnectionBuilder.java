package dev.panelwire.driver;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.internal.port.Ports;
import dev.panelwire.internal.recovery.RecoveryPolicy;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Opens a {@link Connection}. Start at {@link Connection#builder}. */
public final class ConnectionBuilder {
  private final Class<?> driver;
  private final LineSettings usual;
  private UnaryOperator<LineSettings> line = UnaryOperator.identity();
  private Recovery recovery = Recovery.none();

  ConnectionBuilder(Class<?> driver, LineSettings usual) {
    this.driver = Objects.requireNonNull(driver, "driver");
    this.usual = Objects.requireNonNull(usual, "usual");
  }

  /**
   * Says how to get from the settings that the link has to those that the user wants. The function
   * throws {@link IllegalArgumentException} for settings that the device cannot have.
   */
  public ConnectionBuilder line(UnaryOperator<LineSettings> wanted) {
    this.line = Objects.requireNonNull(wanted, "wanted");
    return this;
  }

  /** Sets what happens after a loss, and any refresh; by default calls then fail. */
  public ConnectionBuilder recovery(Recovery recovery) {
    this.recovery = Objects.requireNonNull(recovery, "recovery");
    return this;
  }

  /**
   * Opens a port, named as for {@link dev.panelwire.Links#open}, and goes on as {@link #open(Link,
   * Function)} does.
   */
  public <P extends DevicePart> P open(String port, Function<Connection, P> part) {
    return open(Ports.open(port, line.apply(usual), recovery), part);
  }

  /**
   * Takes over a link, starts the device and updates it. If that fails, the link is closed and
   * nothing is left running.
   *
   * @param part makes the device's part, which keeps the connection; it must send nothing yet
   * @return that part
   * @throws dev.panelwire.PanelwireException if the link or the device fails, unless the recovery
   *     {@linkplain Recovery#waitForDevice waits for it}
   */
  public <P extends DevicePart> P open(Link link, Function<Connection, P> part) {
    AutoCloseable owner = Objects.requireNonNull(link, "link");
    try {
      Connection connection = new Connection(driver, link, usual, (RecoveryPolicy) recovery);
      owner = connection;
      return connection.open(line.apply(connection.settings()), part);
    } catch (RuntimeException | Error e) {
      try {
        owner.close();
      } catch (Exception second) {
        if (!second.equals(e)) {
          e.addSuppressed(second);
        }
      }
      throw e;
    }
  }
}
