package dev.panelwire.rio.fake;

import dev.panelwire.internal.font.Font5x7;
import dev.panelwire.internal.font.SevenSegmentPainter;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Draws the LCD, and under it a labelled tile for each wired device. It needs no system font. */
final class BoardPainter {
  private static final Color SILK = new Color(0xE7EFE6);
  private static final Color PLASTIC = new Color(0x17191A);
  private static final Color METAL = new Color(0xA8AFB3);
  private static final Color ACTIVE = new Color(0xFFC233);
  private static final Color DARK_LED = new Color(0x4A1712);
  private static final int MIN_WIDTH = 671;
  private static final int GAP = 24;
  private static final int LABEL = 22;
  private static final int LETTER = 12;
  private static final int PITCH = 34;
  private static final int SIZE = 26;

  private record Tile(String label, int width, int height, Consumer<Graphics2D> art) {}

  private final Board board;
  private final List<Tile> tiles = new ArrayList<>();

  private BoardPainter(Board board) {
    this.board = board;
  }

  static BufferedImage draw(Board board, long now) {
    BoardPainter painter = new BoardPainter(board);
    painter.collect(now);
    if (board.lcd == null) {
      return painter.layOut(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
    }
    return painter.tiles.isEmpty() ? board.lcd.image() : painter.layOut(board.lcd.image());
  }

  private void collect(long now) {
    Inputs inputs = board.inputs;
    row(
        Part.LEDS,
        "LEDS",
        (g, i) -> disc(g, isOn(Part.LEDS, i) ? SevenSegmentPainter.RED.lit() : DARK_LED));
    row(
        Part.COLLECTORS,
        "COLLECTORS",
        (g, i) -> box(g, isOn(Part.COLLECTORS, i) ? ACTIVE : PLASTIC));
    row(Part.SWITCHES, "SWITCHES", (g, i) -> toggle(g, inputs.switches[i].isPressed()));
    row(Part.POTS, "POTS", (g, i) -> dial(g, METAL, (inputs.pots[i] - 0.5) * 0.75));
    row(Part.BUTTONS, "BUTTONS", (g, i) -> button(g, inputs.buttons[i]));
    if (isWired(Part.SPEAKER)) {
      long hertz = Math.round(board.speaker.frequency(now));
      tiles.add(
          new Tile(
              hertz == 0 ? "SPEAKER" : "SPEAKER " + hertz + " Hz",
              SIZE,
              SIZE,
              g -> disc(g, hertz == 0 ? PLASTIC : ACTIVE)));
    }
    if (isWired(Part.HIGH_DIGIT) || isWired(Part.LOW_DIGIT)) {
      tiles.add(
          new Tile(
              "DIGITS", 2 * SevenSegmentPainter.WIDTH, SevenSegmentPainter.HEIGHT, this::digits));
    }
    if (isWired(Part.KEY_ROWS)) {
      tiles.add(new Tile("KEYPAD", 4 * PITCH, 4 * PITCH, this::keypad));
    }
    motor(Part.STEPPER_A, "A", board.stepperA);
    motor(Part.STEPPER_B, "B", board.stepperB);
  }

  private BufferedImage layOut(BufferedImage lcd) {
    int width = Math.max(MIN_WIDTH, lcd.getWidth());
    List<Consumer<Graphics2D>> placed = new ArrayList<>();
    int x = GAP;
    int y = lcd.getHeight() + GAP / 2;
    int bottom = y;
    for (Tile tile : tiles) {
      int tileWidth = Math.max(tile.width, tile.label.length() * LETTER);
      if (x + tileWidth > width - GAP) {
        x = GAP;
        y = bottom;
      }
      placed.add(at(x, y, g -> text(g, tile.label)));
      placed.add(at(x, y + LABEL, tile.art));
      x += tileWidth + GAP;
      bottom = Math.max(bottom, y + LABEL + tile.height + GAP);
    }
    BufferedImage image = new BufferedImage(width, bottom, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = LcdPainter.canvas(image);
    if (board.lcd != null) {
      g.drawImage(lcd, (width - lcd.getWidth()) / 2, 0, null);
    }
    placed.forEach(art -> art.accept(g));
    g.dispose();
    return image;
  }

  /** Adds a numbered row with device 0 at the right, as on the board's posts. */
  private void row(Part part, String label, ObjIntConsumer<Graphics2D> art) {
    int count = board.header.count(part);
    if (count == 0) {
      return;
    }
    Consumer<Graphics2D> all =
        pen -> {
          for (int i = 0; i < count; i++) {
            int number = i;
            int x = (count - 1 - i) * PITCH;
            at(x, 0, g -> art.accept(g, number)).accept(pen);
            at(x + 8, SIZE + 6, g -> text(g, Integer.toString(number))).accept(pen);
          }
        };
    tiles.add(new Tile(label, count * PITCH, SIZE + 20, all));
  }

  private void digits(Graphics2D g) {
    g.setColor(PLASTIC);
    g.fillRoundRect(0, 0, 2 * SevenSegmentPainter.WIDTH, SevenSegmentPainter.HEIGHT, 8, 8);
    SevenSegmentPainter.RED.paint(g, 6, 0, board.on(Part.HIGH_DIGIT));
    SevenSegmentPainter.RED.paint(g, SevenSegmentPainter.WIDTH, 0, board.on(Part.LOW_DIGIT));
  }

  private void keypad(Graphics2D pen) {
    for (int row = 0; row < board.header.count(Part.KEY_ROWS); row++) {
      for (int column = 0; column < board.header.count(Part.KEY_COLUMNS); column++) {
        Color color = board.inputs.key(row, column).isPressed() ? ACTIVE : METAL;
        at(column * PITCH, row * PITCH, g -> box(g, color)).accept(pen);
      }
    }
  }

  /** The motor is drawn as one of 200 full steps a turn. */
  private void motor(Part part, String name, FakeStepper motor) {
    if (isWired(part)) {
      Consumer<Graphics2D> art =
          g -> {
            g.scale(3, 3);
            dial(g, motor.isEnergized() ? ACTIVE : METAL, motor.position() / 400.0);
          };
      tiles.add(new Tile(name + " " + motor.position(), 3 * SIZE, 3 * SIZE, art));
    }
  }

  private boolean isWired(Part part) {
    return board.header.count(part) > 0;
  }

  private boolean isOn(Part part, int number) {
    return (board.on(part) >> number & 1) != 0;
  }

  private static Consumer<Graphics2D> at(int x, int y, Consumer<Graphics2D> art) {
    return pen -> {
      Graphics2D g = (Graphics2D) pen.create();
      g.translate(x, y);
      art.accept(g);
      g.dispose();
    };
  }

  private static void disc(Graphics2D g, Color color) {
    g.setColor(color);
    g.fillOval(0, 0, SIZE, SIZE);
  }

  private static void box(Graphics2D g, Color color) {
    g.setColor(color);
    g.fillRoundRect(0, 0, SIZE, SIZE, 6, 6);
  }

  private static void button(Graphics2D g, Contact contact) {
    box(g, METAL);
    g.setColor(contact.isPressed() ? ACTIVE : PLASTIC);
    g.fillOval(4, 4, SIZE - 8, SIZE - 8);
  }

  private static void toggle(Graphics2D g, boolean on) {
    box(g, PLASTIC);
    g.setColor(on ? ACTIVE : METAL);
    g.fillRect(6, on ? 3 : SIZE / 2, SIZE - 12, SIZE / 2 - 3);
  }

  /** Draws a disc with a pointer, turned clockwise from the top. */
  private static void dial(Graphics2D g, Color color, double turns) {
    disc(g, color);
    g.setColor(PLASTIC);
    g.translate(SIZE / 2, SIZE / 2);
    g.rotate(turns * 2 * Math.PI);
    g.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(new Line2D.Double(0, 0, 0, 3 - SIZE / 2.0));
  }

  private static void text(Graphics2D g, String text) {
    g.setColor(SILK);
    for (int i = 0; i < text.length(); i++) {
      for (int dot = 0; dot < Font5x7.WIDTH * Font5x7.HEIGHT; dot++) {
        int x = dot % Font5x7.WIDTH;
        int y = dot / Font5x7.WIDTH;
        if (Font5x7.dot(text.charAt(i), x, y)) {
          g.fillRect(i * LETTER + 2 * x, 2 * y, 2, 2);
        }
      }
    }
  }
}
