package dev.panelwire.internal.link;

import dev.panelwire.Link;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import java.time.Duration;

/**
 * A link to one node of a shared line, which carries messages and not a stream.
 *
 * <ul>
 *   <li>A message ends at its first CR, which reaches the device. So 0Dh cannot be data, and all
 *       output must end in a CR that is harmless.
 *   <li>The device is on its parallel port, and must answer there.
 *   <li>Each of its messages reaches the receiver whole, in one call, with one CR at the end.
 *   <li>Between two messages, a scan may put the device in command mode.
 * </ul>
 */
public interface NodeLink extends Link {
  /** What each message costs besides its data and CR. */
  int HEADER_BYTES = 3;

  /**
   * Keeps the line for this node while the body writes one message, in as many pieces as it likes.
   */
  void sendMessage(Runnable body);

  /** Returns the ring's policy, which its nodes' drivers inherit. */
  Recovery recovery();

  /** Returns whether a loss is the whole ring's, which the ring reports itself. */
  boolean isLossOfTheRing(PanelwireException cause);

  /** Returns how much later than on a direct link a reply may come. */
  Duration roundTrip();
}
