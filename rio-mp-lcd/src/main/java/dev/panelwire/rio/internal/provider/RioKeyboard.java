package dev.panelwire.rio.internal.provider;

import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.provider.KeypadLabels;
import dev.panelwire.rio.fake.FakeRioMp;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/**
 * Presses a fake board's buttons for digits, and its keypad for letters. A labelled keypad takes
 * its labels instead, and since those include digits, the buttons are then letters from Q.
 *
 * @param columns those of the keypad, or 0 without one
 * @param labelled whether the user gave the keypad's labels
 */
record RioKeyboard(FakeRioMp board, int columns, boolean labelled) implements FakeKeyboard {
  private static final int FIRST_BUTTON_LETTER = Character.digit('Q', Character.MAX_RADIX);

  @Override
  public String help() {
    return labelled
        ? "one of " + board.keypadLabels() + " for the keypad; letters for the buttons, from Q"
        : "digits for the buttons, from 0; letters for the keypad, row by row from A";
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
    if (labelled) {
      int place = KeypadLabels.indexOf(board.keypadLabels(), key);
      if (place >= 0) {
        keypad.accept(place / columns, place % columns);
      } else if (index >= FIRST_BUTTON_LETTER) {
        button.accept(index - FIRST_BUTTON_LETTER);
      } else if (!Character.isWhitespace(key)) {
        throw new IllegalArgumentException("type " + help());
      }
    } else if (index >= 10) {
      int width = Math.max(1, columns);
      keypad.accept((index - 10) / width, (index - 10) % width);
    } else if (index >= 0) {
      button.accept(index);
    }
  }
}
