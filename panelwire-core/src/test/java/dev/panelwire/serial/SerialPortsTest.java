package dev.panelwire.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import dev.panelwire.PortInfo;
import dev.panelwire.WordFormat;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.serial.SerialPorts.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialPortsTest {
  private static final LineSettings LINE = LineSettings.of(9600);

  private int refusal;
  private boolean loadable = true;

  private final Port.Library library =
      new Port.Library() {
        @Override
        public Port open(String device, LineSettings settings) throws Port.Refused {
          load();
          if (refusal != 0) {
            throw new Port.Refused(refusal);
          }
          return new ScriptedPort(new VirtualClock());
        }

        @Override
        public List<PortInfo> list() {
          load();
          return Stream.of("COM10", "COM9")
              .map(n -> JSerialComm.describe(n, "", -1, -1, ""))
              .toList();
        }

        private void load() {
          if (!loadable) {
            throw new UnsatisfiedLinkError("no code");
          }
        }
      };

  private final SerialPorts posix = new SerialPorts(library, Platform.POSIX);
  private final SerialPorts windows = new SerialPorts(library, Platform.WINDOWS);

  private static void refuses(SerialPorts ports, String name, Reason reason, String words) {
    LinkException e = catchThrowableOfType(LinkException.class, () -> ports.open(name, LINE));
    assertThat(e).hasMessageStartingWith(name + ": ").hasMessageContaining(words);
    assertThat(e.reason()).isEqualTo(reason);
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({
    "13, NO_PERMISSION, dialout",
    "11, BUSY, stop the other program",
    "35, BUSY, stop the other program",
    "16, BUSY, stop the other program",
    "2, BUSY, in this program",
    "5, NO_SUCH_PORT, no hardware",
    "25, NO_SUCH_PORT, not a serial port",
    "22, UNSUPPORTED_SETTINGS, 9600 8N1",
    "24, OTHER, system error 24"
  })
  void explainsErrno(int errno, Reason reason, String words) {
    refusal = errno;
    refuses(posix, "/dev/null", reason, words);
  }

  @ParameterizedTest
  @CsvSource({
    "2, NO_SUCH_PORT, 'found COM9, COM10'",
    "5, BUSY, stop the other program",
    "87, UNSUPPORTED_SETTINGS, 9600 8N1",
    "31, OTHER, system error 31"
  })
  void explainsWindowsErrors(int code, Reason reason, String words) {
    refusal = code;
    refuses(windows, "COM3", reason, words);
  }

  @Test
  void aPortThatCannotBeOpenedIsNotAmongThoseFound() {
    refusal = 3;
    refuses(windows, "com9", Reason.NO_SUCH_PORT, "(found COM10)");
  }

  @Test
  void explainsMissingNativeCode() {
    loadable = false;
    refuses(windows, "COM3", Reason.NATIVE_LIBRARY, "noexec");
    assertThat(catchThrowableOfType(LinkException.class, windows::list).reason())
        .isEqualTo(Reason.NATIVE_LIBRARY);
  }

  @Test
  void checksThePathItself(@TempDir Path folder) throws IOException {
    refuses(posix, folder.resolve("null").toString(), Reason.NO_SUCH_PORT, "plugged in");
    refuses(posix, folder.toString(), Reason.NO_SUCH_PORT, "not a serial port");
    Path file = Files.createFile(folder.resolve("notes.txt"));
    refuses(posix, file.toString(), Reason.NO_SUCH_PORT, "not a serial port");
    assertThatIllegalArgumentException().isThrownBy(() -> posix.open(" ", LINE));
  }

  @Test
  void aPortIsBusyUnderAnySpellingUntilItIsClosed() {
    try (Link link = windows.open("com3", LINE)) {
      assertThat(link).hasToString("com3");
      refuses(windows, "\\\\.\\COM3", Reason.BUSY, "already has the port open, as com3");
    }
    assertThat(windows.openLinks()).isEmpty();
    windows.open("COM3", LINE).close();
  }

  @Test
  void describesOnlyWhatIsKnown() {
    assertThat(JSerialComm.describe("/dev/ttyUSB0", "FT232R ", 0x403, 0x6001, "A5"))
        .hasToString("/dev/ttyUSB0 FT232R (USB 0403:6001, serial A5)");
    PortInfo plain = JSerialComm.describe("COM1", null, -1, -1, "Unknown");
    assertThat(plain).hasToString("COM1");
    assertThat(plain.vendorId()).isEmpty();
    assertThat(plain.serialNumber()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"8N1, 0, 1", "7O2, 1, 3", "7E1, 2, 1", "7M2, 3, 3", "5S1, 4, 1"})
  void mapsWordFormatsToTheLibrarysCodes(String format, int parity, int stopBits) {
    LineSettings settings = LINE.withFormat(WordFormat.parse(format));
    assertThat(JSerialComm.parity(settings)).isEqualTo(parity);
    assertThat(JSerialComm.stopBits(settings)).isEqualTo(stopBits);
  }

  @Test
  void neverAsksForSoftwareFlowControl() {
    assertThat(JSerialComm.flowControl(LINE)).isZero();
    assertThat(JSerialComm.flowControl(LINE.withFlowControl(FlowControl.CTS))).isEqualTo(0x10);
  }
}
