package dev.panelwire.internal.cybernetic;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.driver.Connection;
import java.time.Duration;

/**
 * How long a CY308 or CY327 may take to answer.
 *
 * @param timeout what the user allows once the chip should be free
 * @param replyBytes the length of the longest reply
 */
public record QueryTimeout(Connection connection, Duration timeout, int replyBytes) {
  /** Returns how long to wait for a reply from a chip that is busy for the given time first. */
  public Duration after(Duration busy) {
    return busy.plus(connection.settings().byteTime().multipliedBy(replyBytes))
        .plus(connection.roundTrip())
        .plus(timeout);
  }

  /** Returns the error for a missing reply; {@code query} is such as "a query of register 1". */
  public DeviceTimeoutException expired(String query) {
    return new DeviceTimeoutException(
        ("%s: no reply to %s within %d ms; check the power, the baud rate (%s) and the wire from"
                + " the chip's TxD")
            .formatted(connection, query, timeout.toMillis(), connection.settings()));
  }
}
