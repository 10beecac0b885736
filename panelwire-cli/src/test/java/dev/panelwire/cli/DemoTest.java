package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoTest {
  @Test
  void playsEverySceneWithoutAViolation(@TempDir Path folder) throws IOException {
    Path pictures = folder.resolve("new/pictures");
    String out = String.join("\n", Run.of("demo", "--png", pictures).rows());

    assertThat(out)
        .contains("Signal 1", "Signal 6", "Key 2: Stop", "68 %", "109 °C", "too hot")
        .containsPattern("[⠁-⣿]");
    assertThat(pictures.toFile().list())
        .contains(
            "cy327-1-giant-text.png",
            "cy327-2-logic-analyser.png",
            "cy327-3-four-windows.png",
            "cy327-4-soft-keys.png",
            "cy327-6-filling-machine.png",
            "cy327-7-pop-up.png");
    assertThat(pixels(pictures.resolve("cy327-6-filling-machine.png")))
        .as("the demo's page against its picture in the docs")
        .isEqualTo(pixels(Path.of("../docs/images/widgets-demo.png")));
  }

  private static int[] pixels(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--binary", "--cts", "--baud=9600"})
  void theScreensDoNotDependOnTheWire(String option) {
    assertThat(Run.of("demo", "cy327", option).rows()).isEqualTo(Run.of("demo", "cy327").rows());
  }

  @Test
  void brailleKeepsEachDotInItsPlace() {
    assertThat(Drawing.braille(List.of("#..#.", ".....", "...#.", "##..#", "#....")))
        .containsExactly("⣁⠨⡀", "⠁⠀⠀");
  }
}
