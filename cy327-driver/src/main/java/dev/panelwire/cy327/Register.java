package dev.panelwire.cy327;

import dev.panelwire.cy327.ModeBit.Communication;
import dev.panelwire.cy327.ModeBit.KeyMode;
import dev.panelwire.cy327.ModeBit.LcdMode;
import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.internal.check.Checks;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * One of the chip's 20 registers, for {@link Registers}.
 *
 * @param <T> its value: a set of bits, or a number from 0 to 255
 */
public final class Register<T> {
  /** Register 0. */
  public static final Register<Set<WindowStatus>> WINDOW_STATUS = bits(0, WindowStatus.class);

  /** Register 1. */
  public static final Register<Set<LcdMode>> LCD_MODE = bits(1, LcdMode.class);

  /** Register 2. */
  public static final Register<Set<KeyMode>> KEY_MODE = bits(2, KeyMode.class);

  /** Register 3. */
  public static final Register<Set<Communication>> COMMUNICATIONS = bits(3, Communication.class);

  /** Register 4: the key pins as last scanned, pin 1 in bit 0; FFh with no key waiting. */
  public static final Register<Integer> KEY_IMAGE = number(4);

  /** Register 5: the number of the current viewport. */
  public static final Register<Integer> VIEWPORT = number(5);

  /** Register 6: the cursor's row on the panel. */
  public static final Register<Integer> CURSOR_ROW = number(6);

  /** Register 7: the cursor's column on the panel. */
  public static final Register<Integer> CURSOR_COLUMN = number(7);

  /** Register 8: the window's top row. */
  public static final Register<Integer> WINDOW_TOP = number(8);

  /** Register 9: the window's left column. */
  public static final Register<Integer> WINDOW_LEFT = number(9);

  /** Register 10: the window's bottom row. */
  public static final Register<Integer> WINDOW_BOTTOM = number(10);

  /** Register 11: the window's right column. */
  public static final Register<Integer> WINDOW_RIGHT = number(11);

  /** Register 12: x of the box's left edge. */
  public static final Register<Integer> BOX_LEFT = number(12);

  /** Register 13: y of the box's top edge. */
  public static final Register<Integer> BOX_TOP = number(13);

  /** Register 14: x of the box's right edge. */
  public static final Register<Integer> BOX_RIGHT = number(14);

  /** Register 15: y of the box's bottom edge. */
  public static final Register<Integer> BOX_BOTTOM = number(15);

  /** Register 16: the saved viewport's number. */
  public static final Register<Integer> SAVED_VIEWPORT = number(16);

  /** Register 17, or 18 under {@link Cy327Reading#SAVED_COLUMN_FIRST}: the saved cursor row. */
  public static final Register<Integer> SAVED_ROW = number(17);

  /** Register 18, or 17 under that reading: the saved cursor column. */
  public static final Register<Integer> SAVED_COLUMN = number(18);

  /** Register 19: the saved window's status. */
  public static final Register<Set<WindowStatus>> SAVED_STATUS = bits(19, WindowStatus.class);

  final int number;

  /** The bits that the typed value covers; the others are reserved. */
  final int mask;

  final IntFunction<T> decode;
  final ToIntFunction<T> encode;

  private Register(int number, int mask, IntFunction<T> decode, ToIntFunction<T> encode) {
    this.number = number;
    this.mask = mask;
    this.decode = decode;
    this.encode = encode;
  }

  private static Register<Integer> number(int number) {
    return new Register<>(number, 0xFF, v -> v, v -> Checks.unsignedByte("register value", v));
  }

  private static <B extends Enum<B> & ModeBit> Register<Set<B>> bits(int number, Class<B> type) {
    return new Register<>(
        number,
        maskOf(EnumSet.allOf(type)),
        value -> {
          Set<B> set = EnumSet.allOf(type);
          set.removeIf(bit -> (value & bit.mask()) == 0);
          return Collections.unmodifiableSet(set);
        },
        Register::maskOf);
  }

  private static int maskOf(Set<? extends ModeBit> bits) {
    return bits.stream().mapToInt(ModeBit::mask).sum();
  }

  @Override
  public String toString() {
    return "register " + number;
  }
}
