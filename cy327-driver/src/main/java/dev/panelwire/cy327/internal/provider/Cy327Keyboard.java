package dev.panelwire.cy327.internal.provider;

import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.provider.KeypadLabels;

/** Presses a fake's keys for typed characters, according to its present key mode. */
record Cy327Keyboard(FakeCy327 lcd) implements FakeKeyboard {
  private static final int KEY_MODE = 2;
  private static final int ASCII_MODE = 3;
  private static final int MATRIX_MODE = 4;
  private static final int DELETE = 0x7F;

  @Override
  public String help() {
    return "1 to 6; one of "
        + lcd.keypadLabels()
        + " for a matrix; any character for an ASCII keyboard";
  }

  @Override
  public boolean isContact(int key) {
    boolean exists = mode() == MATRIX_MODE ? matrixKey(key) >= 0 : isPin(key);
    return exists && lcd.isScanning() && mode() != ASCII_MODE;
  }

  @Override
  public void press(int key) {
    if (mode() == ASCII_MODE) {
      lcd.typeKey((char) (key == '\n' ? '\r' : key == DELETE ? '\b' : key));
    } else if (mode() == MATRIX_MODE && matrixKey(key) >= 0) {
      lcd.pressMatrixKey(matrixKey(key));
    } else if (isContact(key)) {
      lcd.holdKey(key - '0');
    } else if (isPin(key)) {
      lcd.pressKey(key - '0'); // The trace says why it is not seen.
    }
  }

  @Override
  public void release(int key) {
    if (isPin(key)) {
      lcd.releaseKey(key - '0');
    }
  }

  @Override
  public boolean isLocked() {
    return lcd.isKeyboardLocked();
  }

  private int matrixKey(int key) {
    return KeypadLabels.indexOf(lcd.keypadLabels(), key);
  }

  private int mode() {
    return Integer.numberOfTrailingZeros(lcd.register(KEY_MODE));
  }

  private static boolean isPin(int key) {
    return key >= '1' && key <= '6';
  }
}
