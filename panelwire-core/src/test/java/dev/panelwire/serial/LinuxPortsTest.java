package dev.panelwire.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.WordFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sysfs tree in a folder. Harmless device files stand in for the ports. */
@EnabledOnOs(OS.LINUX)
class LinuxPortsTest extends AdapterSwapContract {
  private static final String[] NAMES = {"/dev/full", "/dev/zero"};
  private static final String[] NUMBERS = {"1:7", "1:5"};

  @TempDir Path sys;
  private Optional<String> stty = Optional.empty();

  @Override
  SerialPorts system() {
    return new SerialPorts(
        new LinuxPorts(library, new Sysfs(sys), device -> stty, device -> Optional.empty()),
        SerialPorts.Platform.POSIX);
  }

  @Override
  String name(int number) {
    return NAMES[number];
  }

  private Path driverLink(int number) {
    return sys.resolve("dev/char/" + NUMBERS[number] + "/device");
  }

  @Override
  void plug(int number, String serial) {
    super.plug(number, serial);
    try {
      Path hub = sys.resolve("devices/usb1");
      Path adapter = hub.resolve("1-" + serial);
      Path port = Files.createDirectories(adapter.resolve("1.0/ttyUSB" + number));
      Files.writeString(hub.resolve("idVendor"), "1d6b\n");
      Files.writeString(hub.resolve("serial"), "0000:00:14.0\n");
      Files.writeString(adapter.resolve("idVendor"), "0403\n");
      Files.writeString(adapter.resolve("idProduct"), "6001\n");
      Files.writeString(adapter.resolve("product"), "FT232R\n");
      if (!serial.isEmpty()) {
        Files.writeString(adapter.resolve("serial"), serial + "\n");
      }
      Files.createDirectories(driverLink(number).getParent());
      Files.createSymbolicLink(driverLink(number), port);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  void unplug(int number) {
    super.unplug(number);
    assertThat(driverLink(number).toFile().delete()).isTrue();
  }

  @Test
  void aSwapBetweenListingAndOpeningIsRefused() {
    checkThatASwapBetweenListingAndOpeningIsRefused();
  }

  @Test
  void anAdapterWithNoSerialNumberDoesNotTakeItsHubs() {
    plug(0, "");
    assertThat(ports.list()).singleElement().hasToString(name(0) + " FT232R (USB 0403:6001)");
  }

  @Test
  void aUartThatIsNotThereIsNotListed() throws IOException {
    for (int number = 0; number < 2; number++) {
      library.plugged.put(name(number), JSerialComm.describe(name(number), "", -1, -1, null));
      Path folder = Files.createDirectories(driverLink(number).getParent());
      Files.writeString(folder.resolve("type"), number == 0 ? "0\n" : "4\n");
    }
    assertThat(ports.list()).singleElement().hasToString(name(1));
  }

  private static void unsupported(Runnable call) {
    LinkException e = catchThrowableOfType(LinkException.class, call::run);
    assertThat(e).hasMessageContaining("230400 8N1");
    assertThat(e.reason()).isEqualTo(LinkException.Reason.UNSUPPORTED_SETTINGS);
  }

  @Test
  void aPortThatSilentlyKeepsItsOldRateIsRefused() {
    plug(0, "A1");
    stty = Optional.of("speed 115200 baud; rows 0; columns 0; line = 0;\n-parenb cs8 -cstopb");
    unsupported(() -> ports.open(name(0), LINE.withBaud(230_400)));
    Link link = open(name(0));
    unsupported(() -> link.configure(LINE.withBaud(230_400)));
    assertThat(link.settings()).contains(LINE);
  }

  @ParameterizedTest
  @CsvSource({
    "9600, 8N1, speed 9600 baud; -parenb parodd cs8 -cstopb, false",
    "250000, 8N1, speed 0 baud; -parenb cs8 -cstopb, false",
    "250000, 8N1, speed 38400 baud; -parenb cs8 -cstopb, true",
    "9600, 5N1, speed 9600 baud; -parenb cs8 -cstopb, true",
    "9600, 8N2, speed 9600 baud; -parenb cs8 -cstopb, true",
    "9600, 7E1, speed 9600 baud; -parenb -parodd cs7 -cstopb, true",
    "9600, 7E2, speed 9600 baud; parenb -parodd -cmspar cs7 cstopb, false",
    "9600, 7M1, speed 9600 baud; parenb parodd -cmspar cs7 -cstopb, true",
    "9600, 7M1, speed 9600 baud; parenb parodd cmspar cs7 -cstopb, false",
    "9600, 7S1, speed 9600 baud; parenb -parodd cs7 -cstopb, false"
  })
  void comparesTheSettingsThatAreReadBack(int baud, String format, String report, boolean differs) {
    LineSettings wanted = LineSettings.of(baud).withFormat(WordFormat.parse(format));
    assertThat(Stty.contradicts(report, wanted)).isEqualTo(differs);
  }
}
