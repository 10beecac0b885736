package dev.panelwire.cy327.protocol;

import static dev.panelwire.internal.check.Checks.range;
import static dev.panelwire.internal.check.Checks.unsignedByte;

import java.util.List;
import java.util.Objects;

/**
 * One command of the CY327 manual. Each checks its own arguments; the driver checks them against
 * the panel, picks the format, and enters command or display mode as needed.
 */
public sealed interface Cy327Command {
  /** A command that has a meaning with the {@code /} prefix. */
  sealed interface Negatable extends Cy327Command {
    /** Returns this command with the {@code /} prefix. */
    default Cy327Command negated() {
      return new Negated(this);
    }
  }

  /** {@code /}: the opposite of a command. */
  record Negated(Negatable command) implements Cy327Command {
    /** Refuses {@code /K 0}, which names no pin. */
    public Negated {
      if (Objects.requireNonNull(command, "command") instanceof Key key) {
        range("pin", key.number(), 1, 7);
      }
    }
  }

  /** {@code B}: draws a box, given its top left and bottom right pixels, and makes it current. */
  record Box(int x1, int y1, int x2, int y2) implements Negatable {
    /** Checks the ranges. */
    public Box {
      unsignedByte("left x", x1);
      range("right x", x2, x1, 255);
      range("bottom y", y2, 0, 127);
      range("top y", y1, y2, 127);
    }
  }

  /** {@code C}: moves the cursor to a cell of the panel. */
  record Cursor(int row, int column) implements Cy327Command {
    /** Checks the ranges. */
    public Cursor {
      range("row", row, 0, 15);
      range("column", column, 0, 41);
    }
  }

  /** {@code D}: gives the panel's width in groups of eight pixels and its height in pixels. */
  record Dimension(int lineLength, int height) implements Cy327Command {
    /** Checks the ranges. */
    public Dimension {
      range("line length", lineLength, 1, 32);
      range("height", height, 8, 128);
    }
  }

  /** {@code G 0}: says where the next graphics line goes: a pixel row from the top, a column. */
  record GraphicsCursor(int row, int column) implements Cy327Command {
    /** Checks the ranges. */
    public GraphicsCursor {
      range("pixel row", row, 0, 127);
      range("column", column, 0, 41);
    }
  }

  /** {@code G}: one to nine cells' worth of one pixel row. */
  record GraphicsLine(List<Integer> data) implements Cy327Command {
    /** Checks the ranges. */
    public GraphicsLine {
      data = bytes("graphics byte", data, 9);
    }
  }

  /** {@code H}: one to nine bars. */
  record Histogram(List<Integer> heights) implements Negatable {
    /** Checks the ranges. */
    public Histogram {
      heights = bytes("bar", heights, 9);
    }
  }

  /** The {@code I} commands that take no value and have no opposite. */
  enum Initialize implements Cy327Command {
    /** {@code I 0}. */
    RESET,
    /** {@code I 1}. */
    ERASE_WINDOW,
    /** {@code I 3}. */
    ERASE_SCREEN
  }

  /** The commands that take no value and have an opposite. */
  enum Switch implements Negatable {
    /** {@code I 2}; negated, it fills the box. */
    ERASE_BOX,
    /** {@code I 5}. */
    KEY_SCAN,
    /** {@code I 6}; negated, cells are 8x8. */
    FONT_6X8,
    /** {@code I 7}; negated, the format is ASCII. */
    BINARY_FORMAT,
    /** {@code I 9}. */
    FAST_BUS,
    /** {@code Z}. */
    TIMES_SQUARE
  }

  /** Where an {@link Output} goes. */
  enum Port {
    /** {@code I 8}. */
    KEY_PINS,
    /** {@code I 10}. */
    SERIAL,
    /** {@code I 11}. */
    BUS,
    /** {@code I 12}. */
    WAVEFORM
  }

  /** {@code I 8}, {@code I 10}, {@code I 11} or {@code I 12}: puts a byte out. */
  record Output(Port port, int value) implements Cy327Command {
    /** Checks the range. */
    public Output {
      Objects.requireNonNull(port, "port");
      unsignedByte("value", value);
    }
  }

  /** {@code K}: acknowledges a key or lets its pin go high; negated, pulls the pin low. */
  record Key(int number) implements Negatable {
    /** Checks the range. */
    public Key {
      range("key", number, 0, 7);
    }
  }

  /** {@code M}: writes a register. */
  record Mode(int register, int value) implements Cy327Command {
    /** Checks the ranges. */
    public Mode {
      range("register", register, 0, 19);
      unsignedByte("value", value);
    }
  }

  /** {@code P}: sets one pixel. */
  record Plot(int x, int y) implements Negatable {
    /** Checks the ranges. */
    public Plot {
      unsignedByte("x", x);
      unsignedByte("y", y);
    }
  }

  /** The plot string: one pixel in each column, from the left of the current box. */
  record PlotString(List<Integer> values) implements Negatable {
    /** Checks the ranges. */
    public PlotString {
      values = bytes("point", values, 255);
    }
  }

  /** {@code S}: sends a byte through the chip to its other port. */
  record Send(int value) implements Cy327Command {
    /** Checks the range. */
    public Send {
      unsignedByte("value", value);
    }
  }

  /** The transfer command: sends 1 to 255 bytes through the chip to its other port. */
  record Transfer(List<Integer> data) implements Cy327Command {
    /** Checks the ranges. */
    public Transfer {
      data = bytes("byte", data, 255);
    }
  }

  /** {@code V}: makes a built-in viewport current; negated, erases its frame. */
  record Viewport(int number) implements Negatable {
    /** Refuses the numbers that the manual calls illegal. */
    public Viewport {
      unsignedByte("viewport", number);
      int bottom = number >> 3;
      int top = number & 7;
      if (number < 0x40 && top > bottom && (bottom > 0 || top == 7)) {
        throw new IllegalArgumentException(
            String.format(
                "viewport %02Xh does not exist: below 40h the number is 8 x bottom row + top row,"
                    + " or 1 to 6 for a key window",
                number));
      }
    }
  }

  /** {@code *V}: a viewport in the lower half of a 128-row panel. ASCII format only. */
  record LowerViewport(Viewport viewport) implements Cy327Command {
    /** Refuses null. */
    public LowerViewport {
      Objects.requireNonNull(viewport, "viewport");
    }
  }

  /** {@code W}: makes a window of any cells current; negated, erases its frame. */
  record Window(int left, int top, int right, int bottom) implements Negatable {
    /** Checks the ranges. */
    public Window {
      range("left column", left, 0, 41);
      range("right column", right, left, 42);
      range("top row", top, 0, 15);
      range("bottom row", bottom, top, 15);
    }
  }

  /** The commands for the chip's one saved window. */
  enum WindowMemory implements Cy327Command {
    /** {@code +}. */
    SAVE,
    /** {@code -}. */
    RESTORE
  }

  /** {@code ?}: asks for a register. */
  record Query(int register) implements Cy327Command {
    /** Checks the range. */
    public Query {
      range("register", register, 0, 19);
    }
  }

  /** The one-byte commands. */
  enum Control implements Cy327Command {
    /** Ctrl-C. */
    COMMAND_MODE,
    /** Ctrl-D. */
    DISPLAY_MODE,
    /** Ctrl-K. */
    CLEAR_WINDOW,
    /** Ctrl-M. */
    NEW_LINE,
    /** Ctrl-N. */
    SPECIAL_FONT,
    /** Ctrl-O. */
    NORMAL_FONT,
    /** Ctrl-W. */
    SWAP_WINDOWS
  }

  /** Characters to display, as the chip's own codes: 20h to 7Eh, and A4h to B3h. */
  record Text(String codes) implements Cy327Command {
    /** Refuses any other code. */
    public Text {
      for (int i = 0; i < codes.length(); i++) {
        int code = codes.charAt(i);
        if (code < 0x20 || (code > 0x7E && code < 0xA4) || code > 0xB3) {
          throw new IllegalArgumentException(
              String.format("a character must be 20h to 7Eh or A4h to B3h, but was %02Xh", code));
        }
      }
    }
  }

  private static List<Integer> bytes(String name, List<Integer> values, int most) {
    List<Integer> copy = List.copyOf(values);
    range("the number of " + name + "s", copy.size(), 1, most);
    copy.forEach(value -> unsignedByte(name, value));
    return copy;
  }
}
