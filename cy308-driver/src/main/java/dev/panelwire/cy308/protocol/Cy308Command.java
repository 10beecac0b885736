package dev.panelwire.cy308.protocol;

import static dev.panelwire.internal.check.Checks.range;
import static dev.panelwire.internal.check.Checks.unsignedByte;

import java.util.List;
import java.util.Objects;

/**
 * One command of the CY308 manual. Each checks its own arguments; the driver picks the format, and
 * enters command or display mode as needed.
 */
public sealed interface Cy308Command {
  /** {@code A}: sets the CLK_ALARM pin. */
  record Alarm(boolean high) implements Cy308Command {}

  /** {@code B}: sets what a character's number is XORed with to give its address. */
  record Base(int address) implements Cy308Command {
    /** Checks the range. */
    public Base {
      range("base address", address, 0, 0x3F);
    }
  }

  /** {@code C}: sets the clock's mode, 0 to 7, and its value. */
  record SetClock(int mode, int hours, int minutes, int seconds, int hundredths)
      implements Cy308Command {
    /** Checks the ranges. */
    public SetClock {
      range("clock mode", mode, 0, 7);
      range("hours", hours, 0, 23);
      range("minutes", minutes, 0, 59);
      range("seconds", seconds, 0, 59);
      range("hundredths", hundredths, 0, 99);
    }
  }

  /** {@code D}: keeps the chip busy. */
  record Delay(int milliseconds) implements Cy308Command {
    /** Checks the range. */
    public Delay {
      range("delay in milliseconds", milliseconds, 1, 65_535);
    }
  }

  /** {@code F}: defines custom character 0 to 15 of HDSP-211x modules by seven five-bit rows. */
  record Font(int character, List<Integer> rows) implements Cy308Command {
    /** Checks the ranges. */
    public Font {
      range("custom character", character, 0, 15);
      rows = List.copyOf(rows);
      range("the number of rows", rows.size(), 7, 7);
      rows.forEach(row -> range("a row", row, 0, 31));
    }
  }

  /** {@code G}: sets the CLK_GATE pin. */
  record Gate(boolean high) implements Cy308Command {}

  /** {@code L}: says where the next character goes in direct mode. */
  record Load(int module, int character) implements Cy308Command {
    /** Checks the ranges. */
    public Load {
      unsignedByte("module", module);
      range("character", character, 0, 7);
    }
  }

  /** {@code M}: writes the display mode register. */
  record Mode(int bits) implements Cy308Command {
    /** Checks the range. */
    public Mode {
      range("display mode", bits, 0, 127);
    }
  }

  /** {@code N}: gives the number of modules, 1 to 256, and the characters in each. */
  record Modules(int count, int characters) implements Cy308Command {
    /** Checks the ranges. */
    public Modules {
      range("the number of modules", count, 1, 256);
      range("characters per module", characters, 1, 8);
    }
  }

  /** {@code O}: writes the operating mode register. */
  record Operation(int bits) implements Cy308Command {
    /** Refuses the bits that the register lacks. */
    public Operation {
      if ((bits & ~0x83) != 0) {
        throw new IllegalArgumentException(
            "the operating mode has only bits 0, 1 and 7, but was " + bits);
      }
    }
  }

  /** {@code O} with bit 6: sets the baud rate, or with 0 has the chip adapt to the next two CRs. */
  record BaudRate(int baud) implements Cy308Command {
    private static final List<Integer> RATES =
        List.of(300, 600, 1200, 2400, 4800, 9600, 19_200, 57_600, 0);

    /** Refuses a rate that is not in the manual's table. */
    public BaudRate {
      if (!RATES.contains(baud)) {
        throw new IllegalArgumentException(
            "baud rate must be one of " + RATES.subList(0, 8) + ", but was " + baud);
      }
    }

    /** Returns its number in the manual's table. */
    public int code() {
      return RATES.indexOf(baud);
    }
  }

  /** {@code P}: says where the next character goes in the scroll buffer. */
  record Position(int index) implements Cy308Command {
    /** Checks the range. */
    public Position {
      range("buffer position", index, 0, 55);
    }
  }

  /** {@code S}: writes one address of every module. */
  record WriteAll(int address, int data) implements Cy308Command {
    /** Checks the ranges. */
    public WriteAll {
      range("address", address, 0, 0x3F);
      unsignedByte("data", data);
    }
  }

  /** {@code W}: writes one address of one module. */
  record WriteOne(int module, int address, int data) implements Cy308Command {
    /** Checks the ranges. */
    public WriteOne {
      unsignedByte("module", module);
      range("address", address, 0, 0x3F);
      unsignedByte("data", data);
    }
  }

  /** {@code ?}: asks for a register. */
  enum Query implements Cy308Command {
    /** {@code ? B}. */
    BASE,
    /** {@code ? N}. */
    MODULES,
    /** {@code ? L}. */
    LOAD,
    /** {@code ? P}. */
    POSITION,
    /** {@code ? M}. */
    MODE,
    /** {@code ? O}. */
    OPERATION
  }

  /** {@code ? C}: asks for the first 1 to 11 characters of the clock. */
  record ClockQuery(int length) implements Cy308Command {
    /** Checks the range. */
    public ClockQuery {
      range("length", length, 1, 11);
    }
  }

  /** The one-byte commands. */
  enum Control implements Cy308Command {
    /** Ctrl-C. */
    COMMAND_MODE,
    /** Ctrl-D. */
    DISPLAY_MODE,
    /** Ctrl-H. */
    BACKSPACE,
    /** Ctrl-K. */
    CLEAR,
    /** Ctrl-M, in display mode. */
    CARRIAGE_RETURN,
    /** Ctrl-R: the window moves right, so the text moves left. */
    WINDOW_RIGHT,
    /** Ctrl-S. */
    WINDOW_LEFT,
    /** Ctrl-Z. */
    WINDOW_HOME
  }

  /** Characters to display, as the modules' own codes up to FFh. */
  record Text(String codes) implements Cy308Command {
    /** Refuses the codes that the chip would act on. */
    public Text {
      for (int code : Objects.requireNonNull(codes, "codes").chars().toArray()) {
        if (code > 0xFF || "\003\004\010\013\015\022\023\032".indexOf(code) >= 0) {
          throw new IllegalArgumentException(
              String.format(
                  "a character must be a byte and none of the chip's control codes, but was %02Xh",
                  code));
        }
      }
    }
  }
}
