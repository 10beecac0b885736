package dev.panelwire.rio.lcd;

import dev.panelwire.TextDisplay;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.rio.fake.FakeHd44780;
import dev.panelwire.testkit.contract.TextDisplayContract;
import org.junit.jupiter.api.Nested;

class TextDisplayTest {
  abstract static class OnLcd extends TextDisplayContract {
    private final Rig rig;

    OnLcd(Rig rig) {
      this.rig = rig;
    }

    @Override
    protected FakeDevice fake() {
      return rig.fake;
    }

    @Override
    protected TextDisplay open(Mode mode) {
      return rig.open(mode == Mode.STRICT ? rig.builder().strict() : rig.builder());
    }
  }

  @Nested
  class Backpack8x1 extends OnLcd {
    Backpack8x1() {
      super(new Rig(Rig.Bridge.BACKPACK, 8, 1));
    }
  }

  @Nested
  class BackpackSplit16x1 extends OnLcd {
    BackpackSplit16x1() {
      super(new Rig(Rig.Bridge.BACKPACK, 16, 1));
    }
  }

  @Nested
  class BackpackLinear16x1 extends OnLcd {
    BackpackLinear16x1() {
      super(new Rig(Rig.Bridge.BACKPACK, 16, 1, FakeHd44780.Layout.LINEAR));
    }
  }

  @Nested
  class Backpack16x2 extends OnLcd {
    Backpack16x2() {
      super(new Rig(Rig.Bridge.BACKPACK, 16, 2));
    }
  }

  @Nested
  class Backpack16x4 extends OnLcd {
    Backpack16x4() {
      super(new Rig(Rig.Bridge.BACKPACK, 16, 4));
    }
  }

  @Nested
  class Backpack20x4 extends OnLcd {
    Backpack20x4() {
      super(new Rig(Rig.Bridge.BACKPACK, 20, 4));
    }
  }

  @Nested
  class Backpack40x2 extends OnLcd {
    Backpack40x2() {
      super(new Rig(Rig.Bridge.BACKPACK, 40, 2));
    }
  }

  @Nested
  class SparkFun20x2 extends OnLcd {
    SparkFun20x2() {
      super(new Rig(Rig.Bridge.SPARKFUN, 20, 2));
    }
  }

  @Nested
  class Firmata20x4 extends OnLcd {
    Firmata20x4() {
      super(new Rig(Rig.Bridge.FIRMATA, 20, 4));
    }
  }

  @Nested
  class FourBit40x4 extends OnLcd {
    FourBit40x4() {
      super(new Rig(Rig.Bridge.FOUR_BIT, 40, 4));
    }
  }

  @Nested
  class EightBit24x2 extends OnLcd {
    EightBit24x2() {
      super(new Rig(Rig.Bridge.EIGHT_BIT, 24, 2));
    }
  }

  @Nested
  class BusyFlag27x4 extends OnLcd {
    BusyFlag27x4() {
      super(new Rig(Rig.Bridge.EIGHT_BIT_BUSY, 27, 4));
    }
  }
}
