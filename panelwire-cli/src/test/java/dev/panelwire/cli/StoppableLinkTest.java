package dev.panelwire.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Dithering;
import dev.panelwire.LinkException;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StoppableLinkTest {
  private final FakeCy327 fake = new FakeCy327();
  private final StoppableLink stoppable = new StoppableLink(fake.link());
  private final Cy327 lcd = Cy327.builder().binary().open(new TappedLink(stoppable, bytes -> {}));

  @Test
  void aScreenOfTextIsFinished() {
    stoppable.stopSoon();
    lcd.show("Boiler 71");
    assertThat(fake.text()).isEqualTo("Boiler 71");
  }

  @Test
  void aPictureIsCutShortAndTheChipLeftInAsciiFormat() {
    BufferedImage noise = new BufferedImage(240, 64, BufferedImage.TYPE_BYTE_BINARY);
    new Random(1).ints(8000, 0, 240 * 64).forEach(at -> noise.setRGB(at % 240, at / 240, -1));
    Duration signal = fake.clock().elapsed();
    stoppable.stopSoon();
    assertThatThrownBy(() -> lcd.screen().picture(noise, Dithering.THRESHOLD))
        .isInstanceOf(LinkException.class);
    stoppable.exemptThisThread();
    lcd.close();
    assertThat(fake.clock().elapsed().minus(signal)).isLessThan(Duration.ofSeconds(5));

    fake.feed("\3I 10,65\r".getBytes(US_ASCII));
    assertThat(fake.replies()).endsWith('A');
  }
}
