package dev.panelwire.cy327;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.internal.link.ForwardingLink;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A link whose incoming bytes a test can change, drop (-1) or add to, and whose write can fail. */
final class TappedLink extends ForwardingLink {
  IntUnaryOperator incoming = value -> value;
  int failAfter = Integer.MAX_VALUE;
  volatile Runnable beforeWrite = () -> {};
  private Receiver receiver;

  TappedLink(Link link) {
    super(link);
  }

  void inject(String bytes) {
    receiver.received(bytes.getBytes(ISO_8859_1));
  }

  @Override
  public void write(byte[] bytes) {
    beforeWrite.run();
    if (bytes.length > failAfter) {
      super.write(Arrays.copyOf(bytes, failAfter));
      failAfter = Integer.MAX_VALUE;
      throw new LinkException(LinkException.Reason.TIMEOUT, "cut short");
    }
    failAfter -= bytes.length;
    super.write(bytes);
  }

  @Override
  public boolean listen(Receiver receiver) {
    this.receiver = receiver;
    return super.listen(
        bytes -> {
          for (byte value : bytes) {
            int changed = incoming.applyAsInt(value & 0xFF);
            if (changed >= 0) {
              receiver.received(new byte[] {(byte) changed});
            }
          }
        });
  }
}
