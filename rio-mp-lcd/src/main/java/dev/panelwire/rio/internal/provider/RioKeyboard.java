package dev.panelwire.rio.internal.provider;

import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.rio.fake.FakeRioMp;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/**
 * Presses a fake board's buttons for digits, and its keypad for letters.
 *
 * @param columns those of the keypad, or 0 without one
 */
record RioKeyboard(FakeRioMp board, int columns) implements FakeKeyboard {
  @Override
  public String help() {
    return "digits for the buttons, from 0; letters for the keypad, row by row from A";
  }

  @Override
  public boolean isContact(int key) {
    return true;
  }

  @Override
  public void press(int key) {
    move(key, board::holdButton, board::holdKey);
  }

  @Override
  public void release(int key) {
    move(key, board::releaseButton, board::releaseKey);
  }

  private void move(int key, IntConsumer button, BiConsumer<Integer, Integer> keypad) {
    int index = Character.digit(key, Character.MAX_RADIX);
    if (index >= 10) {
      int width = Math.max(1, columns);
      keypad.accept((index - 10) / width, (index - 10) % width);
    } else if (index >= 0) {
      button.accept(index);
    }
  }
}
