package dev.panelwire.testkit.contract;

import dev.panelwire.Link;
import dev.panelwire.internal.link.ForwardingLink;
import org.jspecify.annotations.Nullable;

/** A link that can be told to do something after each byte that it passes on. */
final class WatchedLink extends ForwardingLink {
  private volatile @Nullable Runnable watcher;

  WatchedLink(Link link) {
    super(link);
  }

  void afterEachByte(@Nullable Runnable action) {
    watcher = action;
  }

  @Override
  public void write(byte[] bytes) {
    Runnable action = watcher;
    if (action == null) {
      super.write(bytes);
      return;
    }
    for (byte value : bytes) {
      super.write(new byte[] {value});
      action.run();
    }
  }
}
