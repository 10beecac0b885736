package dev.panelwire.testing;

import dev.panelwire.Clock;
import dev.panelwire.Link;
import dev.panelwire.fake.VirtualClock;

/**
 * Models of a host and its serial adapter, on a fake's virtual time. They supply only what the
 * operating system does; all pacing and waiting above that is the library's own code.
 */
public enum Host {
  /** The fake's own link: exact waits, and a write that returns as its last byte arrives. */
  IDEAL("Ideal"),
  /** Linux's timers, and ftdi_sio as the serial link drives it: a write is queued, not drained. */
  FTDI("ftdi_sio"),
  /** A write is queued, and the system clock's waits run on Windows' timers. */
  WINDOWS("15.6 ms timer"),
  /** A user's link that has ftdi_sio drain after each write. */
  DRAINING_LINK("Own link, drains"),
  /** A user's clock whose every wait ends on the 15.6 ms tick, on a link that queues. */
  TICKING_CLOCK("Own clock, ticks"),
  /** The same clock, on a link whose write returns as its last byte arrives. */
  TICKING_CLOCK_BLOCKING_LINK("Own clock, ticks; link blocks");

  private final String label;

  Host(String label) {
    this.label = label;
  }

  /** Returns the host's end of a fake's link. */
  public Link connect(Link fakeLink) {
    VirtualClock time = (VirtualClock) fakeLink.clock();
    return switch (this) {
      case IDEAL -> fakeLink;
      case FTDI, WINDOWS, TICKING_CLOCK ->
          new AdapterLink(fakeLink, clock(time), AdapterLink.Write.QUEUES);
      case DRAINING_LINK -> new AdapterLink(fakeLink, time, AdapterLink.Write.DRAINS);
      case TICKING_CLOCK_BLOCKING_LINK ->
          new AdapterLink(fakeLink, clock(time), AdapterLink.Write.BLOCKS);
    };
  }

  /** Returns the clock that the library sees on this host. */
  public Clock clock(VirtualClock time) {
    return switch (this) {
      case IDEAL, DRAINING_LINK -> time;
      case FTDI -> TickClock.linux(time);
      case WINDOWS -> TickClock.windows(time);
      case TICKING_CLOCK, TICKING_CLOCK_BLOCKING_LINK -> TickClock.plain(time);
    };
  }

  /** Waits until all that was written to a link from {@link #connect} has arrived. */
  public static void awaitArrival(Link link) {
    if (link instanceof AdapterLink adapter) {
      adapter.awaitQueued(0);
    }
  }

  /** Returns a heading for a table. */
  public String label() {
    return label;
  }
}
