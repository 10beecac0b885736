package dev.panelwire.rio.timing;

/** What a bridge on a serial line can say and do about the time at which its pins change. */
public interface WireTiming {
  /** Returns how often one port can be written at an even pace. */
  RateLimit limit();

  /** Returns the limit for a speaker's pin or a motor's four, whose steps change pairs in turn. */
  RateLimit limit(int[] pins);

  /** Returns whether writes, one after another, leave no gaps on the wire. */
  boolean keepsWireBusy();

  /** Returns the clock reading at which the next message can start on the wire. */
  long wireTime();

  /** Fills the wire towards a time with bytes that do nothing; returns whether it got there. */
  boolean padUntil(long time);
}
