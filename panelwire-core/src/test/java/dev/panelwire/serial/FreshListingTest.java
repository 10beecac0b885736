package dev.panelwire.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class FreshListingTest {
  @Test
  void aSecondJvmListsThisComputersPorts() throws IOException {
    assertThat(FreshListing.list().orElseThrow())
        .containsExactlyInAnyOrderElementsOf(new JSerialComm().list());
  }

  @Test
  void anyTextSurvivesAndTheJvmsOwnLinesAreSkipped() {
    String output =
        String.join(
            "\r\n",
            "[warning] a message of the JVM's",
            PortPrinter.line("COM3", "Série +\n100%", 0x403, 0x6001, "A 1"),
            PortPrinter.line("COM1", null, -1, -1, null));
    assertThat(FreshListing.parse(output))
        .extracting(Object::toString)
        .containsExactly("COM3 Série +\n100% (USB 0403:6001, serial A 1)", "COM1");
  }

  @Test
  void aProgramThatIsMissingOrFailsGivesNothing() {
    String java = System.getProperty("java.home") + "/bin/java";
    assertThat(Command.output(List.of(java + "-missing"))).isEmpty();
    assertThat(Command.output(List.of(java, "-no-such-option"))).isEmpty();
  }
}
