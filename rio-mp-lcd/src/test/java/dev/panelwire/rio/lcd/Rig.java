package dev.panelwire.rio.lcd;

import dev.panelwire.fake.FakeDevice;
import dev.panelwire.rio.Firmata;
import dev.panelwire.rio.fake.FakeBackpack;
import dev.panelwire.rio.fake.FakeHd44780;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.fake.FakeRioMpBuilder;

/** A fake LCD behind one of the bridges, and the driver's options that go with it. */
final class Rig {
  enum Bridge {
    BACKPACK,
    SPARKFUN,
    FIRMATA,
    FOUR_BIT,
    EIGHT_BIT,
    FOUR_BIT_BUSY,
    EIGHT_BIT_BUSY
  }

  final FakeDevice fake;
  final FakeHd44780 glass;
  private final Bridge bridge;
  private final Hd44780Builder builder = Hd44780.builder();
  private LcdPins pins = LcdPins.DEFAULT;

  Rig(Bridge bridge, int columns, int rows) {
    this(bridge, columns, rows, FakeHd44780.Layout.SPLIT);
  }

  Rig(Bridge bridge, int columns, int rows, FakeHd44780.Layout layout) {
    this(bridge, columns, rows, layout, FakeRioMp.builder());
  }

  /** A 20x4 on a board that is set up in some other way. */
  Rig(Bridge bridge, FakeRioMpBuilder board) {
    this(bridge, 20, 4, FakeHd44780.Layout.SPLIT, board);
  }

  private Rig(
      Bridge bridge, int columns, int rows, FakeHd44780.Layout layout, FakeRioMpBuilder board) {
    this.bridge = bridge;
    builder.size(columns, rows);
    if (layout == FakeHd44780.Layout.LINEAR) {
      builder.linear16x1();
    }
    if (bridge == Bridge.BACKPACK || bridge == Bridge.SPARKFUN) {
      FakeBackpack.Builder setup = FakeBackpack.builder().size(columns, rows).layout(layout);
      if (bridge == Bridge.SPARKFUN) {
        setup.sparkFun();
        builder.sparkFun();
      }
      FakeBackpack backpack = setup.build();
      fake = backpack;
      glass = backpack.lcd();
      return;
    }
    if (bridge == Bridge.EIGHT_BIT || bridge == Bridge.EIGHT_BIT_BUSY) {
      int[] data = {8, 9, 10, 11, 4, 5, 6, 7};
      pins = LcdPins.eightBit(2, 3, data);
      board.lcd(2, 3, data);
    }
    if (bridge == Bridge.FOUR_BIT_BUSY || bridge == Bridge.EIGHT_BIT_BUSY) {
      pins = pins.withReadWrite(12);
      board.lcdReadWrite(12);
      builder.busyFlag();
    }
    if (columns * rows > 80) {
      pins = pins.withSecondEnable(13);
      board.lcdSecondEnable(13);
    }
    FakeRioMp rio = board.size(columns, rows).layout(layout).build();
    fake = rio;
    glass = rio.lcd();
  }

  Hd44780Builder builder() {
    return builder;
  }

  LcdPins wiring() {
    return pins;
  }

  Hd44780 open(Hd44780Builder options) {
    if (fake instanceof FakeRioMp rio) {
      return options.open(bridge == Bridge.FIRMATA ? Firmata.open(rio.link()) : rio.pins(), pins);
    }
    return options.open(fake.link());
  }
}
