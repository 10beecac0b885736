package dev.panelwire.keys;

/** Something that a finger did to a key. */
public record KeyEvent(Key key, Type type) {
  /** A key that stays down gives PRESS, then LONG_PRESS once, then REPEATs, then RELEASE. */
  public enum Type {
    /** The key went down. Every source reports this. */
    PRESS,
    /** The key has stayed down for a while. */
    LONG_PRESS,
    /** The key is still down. */
    REPEAT,
    /** The key came up. */
    RELEASE
  }
}
