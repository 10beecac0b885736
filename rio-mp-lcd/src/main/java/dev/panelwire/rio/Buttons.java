package dev.panelwire.rio;

import dev.panelwire.keys.KeySource;
import dev.panelwire.rio.internal.keys.Contacts;
import java.util.function.IntConsumer;

/**
 * The push buttons, numbered from 0. While there is a listener they are polled and debounced;
 * without one, each question reads the pins. The state found at the start is not an event.
 */
public final class Buttons {
  private final Contacts contacts;
  private final KeySource source;

  Buttons(Contacts contacts) {
    this.contacts = contacts;
    this.source = contacts.newSource();
  }

  /**
   * Returns the buttons in the vocabulary that all devices share: button 0 is soft key 1. It
   * reports long presses, repeats and releases too, beside the other listeners here.
   */
  public KeySource keySource() {
    return source;
  }

  /** Returns how many are wired. */
  public int count() {
    return contacts.count();
  }

  /** Returns whether a button is down. */
  public boolean isPressed(int number) {
    return contacts.isClosed(number);
  }

  /** Returns which are down, bit i for button i. */
  public int bits() {
    return contacts.closed();
  }

  /** Sets the listener that gets the number of each button that is pressed. */
  public Buttons onPress(IntConsumer listener) {
    contacts.closing().listen(listener);
    return this;
  }

  /** Sets what to do when one button is pressed. It runs before the listener for all. */
  public Buttons onPress(int number, Runnable action) {
    contacts.closing().listen(number, action);
    return this;
  }

  /** Sets the listener that gets the number of each button that is released. */
  public Buttons onRelease(IntConsumer listener) {
    contacts.opening().listen(listener);
    return this;
  }

  /** Sets what to do when one button is released. It runs before the listener for all. */
  public Buttons onRelease(int number, Runnable action) {
    contacts.opening().listen(number, action);
    return this;
  }

  /** Removes every listener, the key source's too, which stops the polling. */
  public Buttons removeListeners() {
    contacts.removeListeners();
    return this;
  }
}
