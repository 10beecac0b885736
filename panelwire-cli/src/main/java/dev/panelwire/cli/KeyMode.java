package dev.panelwire.cli;

import dev.panelwire.keys.Key;
import java.util.Arrays;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A value of {@code --keys}, and what its keys are called on standard output. */
enum KeyMode {
  SOFT,
  CURSOR,
  ASCII,
  MATRIX;

  /** Returns what stands on a key: one word, with no space or control character in it. */
  String nameOf(Key key) {
    if (key instanceof Key.Soft soft) {
      // A matrix has digits too, so its soft keys go by their letters.
      return this == MATRIX
          ? Character.toString('A' + soft.number() - 1)
          : Integer.toString(soft.number());
    }
    if (key instanceof Key.Typed typed) {
      return nameOf(typed.character());
    }
    return switch ((Key.Action) key) {
      case UP -> "up";
      case DOWN -> "down";
      case DELETE -> "backspace";
      case BACK -> this == CURSOR ? "left" : "escape";
      case SELECT -> this == CURSOR ? "right" : this == MATRIX ? "F" : "enter";
    };
  }

  private String nameOf(char typed) {
    if (this == MATRIX && typed == '.') {
      return "E";
    }
    if (typed == ' ' || typed == '\t') {
      return typed == ' ' ? "space" : "tab";
    }
    return Character.isISOControl(typed) || Character.isSpaceChar(typed)
        ? "0x%02X".formatted((int) typed)
        : Character.toString(typed);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Reads one in any letter case. */
  static final class Converter implements ITypeConverter<KeyMode> {
    @Override
    public KeyMode convert(String value) {
      return Arrays.stream(values())
          .filter(mode -> mode.name().equalsIgnoreCase(value))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'" + value + "' is not soft, cursor, ascii or matrix"));
    }
  }
}
