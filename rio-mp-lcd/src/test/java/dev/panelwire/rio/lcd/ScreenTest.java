package dev.panelwire.rio.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.TextDisplay;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.rio.Firmata;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.testkit.contract.ScreenContract;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class ScreenTest {
  abstract static class OnLcd extends ScreenContract {
    final Rig rig;
    Hd44780 lcd;

    OnLcd(Rig.Bridge bridge, int columns, int rows) {
      rig = new Rig(bridge, columns, rows);
    }

    @Override
    protected FakeDevice fake() {
      return rig.fake;
    }

    @Override
    protected TextDisplay open(Link link) {
      lcd = rig.builder().open(link);
      return lcd;
    }

    /** Returns a line of dots for each dot row of the first cells of a row. */
    List<String> dots(int row, int cells) {
      return IntStream.range(0, 8)
          .mapToObj(
              y ->
                  IntStream.range(0, cells)
                      .mapToObj(column -> rig.glass.dots(column, row).rows().get(y))
                      .collect(Collectors.joining(" ")))
          .toList();
    }
  }

  @Nested
  class Split16x1 extends OnLcd {
    Split16x1() {
      super(Rig.Bridge.BACKPACK, 16, 1);
    }
  }

  @Nested
  class Backpack16x2 extends OnLcd {
    Backpack16x2() {
      super(Rig.Bridge.BACKPACK, 16, 2);
    }

    private void scrollByPlannedShifts() {
      String tape = "The quick brown fox jumps";
      for (int i = 0; i <= 4; i++) {
        lcd.show(tape.substring(i));
      }
      assertThat(rig.glass.shift()).isEqualTo(4);
      assertThat(rig.fake.text()).isEqualTo("quick brown fox");
    }

    @Test
    void theUsersShiftFindsNoTraceOfPlannedOnes() {
      scrollByPlannedShifts();
      lcd.shiftDisplay(Direction.RIGHT, 3);
      assertThat(rig.fake.text()).isEqualTo("   quick brown f");
      lcd.home();
      assertThat(rig.fake.text()).isEqualTo("quick brown fox");
    }

    @Test
    void aGlyphThatPlannedShiftsLeftOutOfSightHoldsNoSlot() {
      String tape = "ÄÖÜéèàç\\ The quick brown fox jumps";
      for (int i = 0; i <= 8; i++) {
        lcd.show(tape.substring(i));
      }
      assertThat(rig.glass.shift()).isEqualTo(8);
      lcd.write(1, 0, "4 €");
      assertThat(rig.fake.text()).isEqualTo(" The quick brown\n4 €");
    }

    @Test
    void homeAfterPlannedShiftsMovesNoText() {
      scrollByPlannedShifts();
      lcd.home().print("Q");
      assertThat(rig.fake.text()).isEqualTo("Quick brown fox");
    }

    @Test
    void aStreamAfterPlannedShiftsStartsAtTheCursorAndOutlivesAShow() {
      scrollByPlannedShifts();
      lcd.cursor(0, 12).stream("bear!!");
      assertThat(rig.fake.text()).isEqualTo("quick brown bear");
      lcd.show("uick brown bear").shiftDisplay(Direction.LEFT, 2);
      assertThat(rig.fake.text()).isEqualTo("ck brown bear !!");
    }
  }

  @Nested
  class Backpack20x4 extends OnLcd {
    Backpack20x4() {
      super(Rig.Bridge.BACKPACK, 20, 4);
    }

    @Test
    void aBarStepsByOneDot() {
      for (int length = 0; length <= 15; length++) {
        double fraction = length / 15.0;
        drawn(page -> page.bar(0, 0, 3, fraction));
        assertThat(dots(0, 3).stream().map(row -> row.replace(" ", "")))
            .containsOnly("#".repeat(length) + ".".repeat(15 - length));
      }
    }

    @Test
    void bigDigitsAndEveryKindOfBarCellFitTheEightSlots() {
      drawn(page -> page.text(0, 0, "ÀÈÌÒÙÂÊÎ"));
      drawn(
          page -> {
            page.bigDigits(0, 0, "27");
            IntStream.range(0, 5).forEach(i -> page.bar(2, i, 1, (i + 1) / 5.0));
          });
      assertThat(dots(2, 5)).containsOnly("#.... ##... ###.. ####. #####");
      assertThat(String.join("\n", dots(0, 7)) + "\n\n" + String.join("\n", dots(1, 7)))
          .isEqualTo(
              """
              ##### ##### ##### ..... ##### ##### #####
              ##### ##### ##### ..... ##### ##### #####
              ..... ..... ##### ..... ..... ..... #####
              ..... ..... ##### ..... ..... ..... #####
              ..... ..... ##### ..... ..... ..... #####
              ..... ..... ##### ..... ..... ..... #####
              ##### ##### ##### ..... ..... ..... #####
              ##### ##### ##### ..... ..... ..... #####

              ##### ..... ..... ..... ..... ..... #####
              ##### ..... ..... ..... ..... ..... #####
              ##### ..... ..... ..... ..... ..... #####
              ##### ..... ..... ..... ..... ..... #####
              ##### ..... ..... ..... ..... ..... #####
              ##### ..... ..... ..... ..... ..... #####
              ##### ##### ##### ..... ..... ..... #####
              ##### ##### ##### ..... ..... ..... #####""");
    }

    @Test
    void aBarThatHasRunItsLengthLoadsNoGlyphAgain() {
      IntStream.rangeClosed(0, 10).forEach(i -> drawn(page -> page.bar(0, 0, 2, i / 10.0)));
      long sent = rig.fake.receivedCount();
      drawn(page -> page.bar(0, 0, 2, 0.7));
      assertThat(rig.fake.receivedCount() - sent).isLessThanOrEqualTo(3);
    }
  }

  @Nested
  class Firmata40x4 extends OnLcd {
    Firmata40x4() {
      super(Rig.Bridge.FIRMATA, 40, 4);
    }

    @Override
    protected TextDisplay open(Link link) {
      return rig.builder().open(Firmata.open(link), LcdPins.DEFAULT.withSecondEnable(13));
    }
  }
}
