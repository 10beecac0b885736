package dev.panelwire.cy327;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.FlowControl;
import dev.panelwire.cy327.fake.FakeCy327;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class RandomProgramsTest {
  private static final int STEPS = 80;

  private static List<String> run(
      long seed, boolean tall, UnaryOperator<Cy327Builder> setUp, Cy327Reading... readings)
      throws IllegalAccessException {
    int width = tall ? 256 : 240;
    int height = tall ? 128 : 64;
    FakeCy327 fake = FakeCy327.builder().panel(width, height).readings(readings).build();
    Cy327Builder builder = Cy327.builder().panel(width, height).readings(readings);
    try (Cy327 lcd = setUp.apply(builder).open(fake.link())) {
      RandomProgram program = new RandomProgram(seed, lcd);
      for (int i = 0; i < STEPS; i++) {
        program.step();
        assertShadowIsTrue(lcd, fake, Arrays.asList(readings));
      }
    }
    assertThat(fake.violations()).isEmpty();
    List<String> screen = new ArrayList<>(fake.rows());
    screen.addAll(fake.pixels());
    return screen;
  }

  private static void assertShadowIsTrue(Cy327 lcd, FakeCy327 fake, List<Cy327Reading> readings)
      throws IllegalAccessException {
    for (Field field : Register.class.getFields()) {
      Register<?> register = (Register<?>) field.get(null);
      int number = register.number;
      if (readings.contains(Cy327Reading.SAVED_COLUMN_FIRST) && (number == 17 || number == 18)) {
        number = 35 - number;
      }
      Object shadow = lcd.registers().shadow(register).orElse(null);
      if (shadow != null || number < 4) {
        assertThat(shadow)
            .as("%s", register)
            .isEqualTo(register.decode.apply(fake.register(number)));
      }
    }
  }

  @Property(tries = 40, seed = "327", shrinking = ShrinkingMode.OFF)
  void theScreenIsTheSameInBothFormatsUnderEachReading(@ForAll long seed, @ForAll boolean tall)
      throws IllegalAccessException {
    List<String> expected = run(seed, tall, b -> b);
    assertThat(run(seed, tall, Cy327Builder::binary)).isEqualTo(expected);
    for (Cy327Reading reading : Cy327Reading.values()) {
      UnaryOperator<Cy327Builder> format = seed % 2 == 0 ? b -> b : Cy327Builder::binary;
      assertThat(run(seed, tall, format, reading)).as("%s", reading).isEqualTo(expected);
    }
    assertThat(run(seed, tall, b -> b, Cy327Reading.values())).isEqualTo(expected);
  }

  @Property(tries = 25, seed = "9600", shrinking = ShrinkingMode.OFF)
  void noWiringOverrunsTheChip(@ForAll long seed, @ForAll @IntRange(min = 0, max = 3) int rate)
      throws IllegalAccessException {
    int baud = new int[] {2400, 9600, 19_200, 57_600}[rate];
    List<String> expected = run(seed, false, b -> b.baud(baud).binary());
    assertThat(run(seed, false, b -> b.baud(baud).flowControl(FlowControl.CTS)))
        .isEqualTo(expected);
    assertThat(run(seed, false, b -> b.baud(baud).transmitOnly())).isEqualTo(expected);
  }

  @Property(tries = 16, seed = "545", shrinking = ShrinkingMode.OFF)
  void noBufferSizeChangesThePicture(@ForAll long seed) throws IllegalAccessException {
    Random random = new Random(seed);
    List<String> expected = run(seed, false, b -> b);
    for (Wiring wiring : Wiring.values()) {
      int size = new int[] {3, 3, 4, 5, 6, 7, 8, 11, 15, 17, 64}[random.nextInt(11)];
      int baud = new int[] {2400, 9600, 19_200, 57_600}[random.nextInt(4)];
      Cy327Builder builder = random.nextBoolean() ? Cy327.builder().binary() : Cy327.builder();
      FakeCy327 fake = FakeCy327.builder().bufferSize(size).build();
      try (Cy327 lcd = wiring.open(builder, fake, baud)) {
        RandomProgram program = new RandomProgram(seed, lcd);
        for (int i = 0; i < STEPS; i++) {
          program.step();
        }
      }
      String setup = wiring + ", " + size + " bytes, " + baud + " baud";
      assertThat(fake.violations()).as(setup).isEmpty();
      assertThat(fake.pixels()).as(setup).isEqualTo(expected.subList(8, expected.size()));
    }
  }

  /** The oracle is a plain grid, which knows nothing of the chip. */
  @Property(tries = 300, seed = "1896", shrinking = ShrinkingMode.OFF)
  void printedTextFlowsLikeATerminal(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int columns,
      @ForAll @IntRange(min = 1, max = 3) int rows,
      @ForAll boolean scroll,
      @ForAll Set<Cy327Reading> readings) {
    Random random = new Random(seed);
    Cy327Reading[] chosen = readings.toArray(Cy327Reading[]::new);
    FakeCy327 fake = FakeCy327.builder().readings(chosen).build();
    List<StringBuilder> grid = new ArrayList<>();
    while (grid.size() < rows) {
      grid.add(new StringBuilder(" ".repeat(columns)));
    }
    int row = 0;
    int column = 0;
    try (Cy327 lcd = Cy327.builder().baud(9600).readings(chosen).open(fake.link())) {
      Window window = lcd.window(2, 1, 1 + columns, rows);
      Window other = lcd.viewport(0xF6);
      if (scroll) {
        window.scroll();
      }
      for (int call = 0; call < 12; call++) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(8), 0, 8).forEach(i -> text.append("abcdef\n\n".charAt(i)));
        for (int i = 0; i < text.length(); i++) {
          if (text.charAt(i) == '\n' || column == columns) {
            column = 0;
            if (scroll && row == rows - 1) {
              grid.remove(0);
              grid.add(new StringBuilder(" ".repeat(columns)));
            } else {
              row = (row + 1) % rows;
            }
          }
          if (text.charAt(i) != '\n') {
            grid.get(row).setCharAt(column++, text.charAt(i));
          }
        }
        window.print(text.toString());
        if (random.nextInt(3) == 0) {
          other.print("x");
        }
        assertThat(fake.rows().subList(1, 1 + rows).stream().map(r -> r.substring(2, 2 + columns)))
            .containsExactlyElementsOf(grid.stream().map(Object::toString).toList());
      }
    }
    assertThat(fake.violations()).isEmpty();
  }
}
