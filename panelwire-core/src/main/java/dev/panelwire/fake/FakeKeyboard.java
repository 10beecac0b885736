package dev.panelwire.fake;

/** How characters typed at {@code panelwire emulate} press a fake's keys. */
public interface FakeKeyboard {
  /** Returns which characters do what, as a phrase without a full stop. */
  String help();

  /**
   * Presses the key that a typed byte, 0 to 255, stands for.
   *
   * @throws IllegalArgumentException to have the user warned that there is no such key
   */
  void press(int character);

  /**
   * Returns whether, as things stand, the key is a contact that a program must see closed for a
   * while. It is then held for 200 ms and released. By default a press is over at once.
   */
  default boolean isContact(int character) {
    return false;
  }

  /** Lets go of a contact. */
  default void release(int character) {}

  /** Returns whether the device is waiting for the host, and so would miss the next press. */
  default boolean isLocked() {
    return false;
  }
}
