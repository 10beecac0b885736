package dev.panelwire.rio;

import dev.panelwire.rio.internal.keys.Contacts;
import java.util.function.IntConsumer;

/**
 * The DIP switches, numbered from 0. While there is a listener they are polled and debounced;
 * without one, each question reads the pins. The state found at the start is not an event.
 */
public final class Switches {
  private final Contacts contacts;

  Switches(Contacts contacts) {
    this.contacts = contacts;
  }

  /** Returns how many are wired. */
  public int count() {
    return contacts.count();
  }

  /** Returns whether a switch is on. */
  public boolean isOn(int number) {
    return contacts.isClosed(number);
  }

  /** Returns which are on, bit i for switch i. */
  public int bits() {
    return contacts.closed();
  }

  /** Sets the listener that gets the number of each switch that is turned on. */
  public Switches onTurnOn(IntConsumer listener) {
    contacts.closing().listen(listener);
    return this;
  }

  /** Sets what to do when one switch is turned on. It runs before the listener for all. */
  public Switches onTurnOn(int number, Runnable action) {
    contacts.closing().listen(number, action);
    return this;
  }

  /** Sets the listener that gets the number of each switch that is turned off. */
  public Switches onTurnOff(IntConsumer listener) {
    contacts.opening().listen(listener);
    return this;
  }

  /** Sets what to do when one switch is turned off. It runs before the listener for all. */
  public Switches onTurnOff(int number, Runnable action) {
    contacts.opening().listen(number, action);
    return this;
  }

  /** Removes every listener, which stops the polling. */
  public Switches removeListeners() {
    contacts.removeListeners();
    return this;
  }
}
