package dev.panelwire.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.WordFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On macOS each adapter gets a new device file. Harmless ones stand in for the ports. */
@DisabledOnOs(OS.WINDOWS)
class MacPortsTest extends AdapterSwapContract {
  private final Map<String, Object> deviceFiles = new HashMap<>();
  private int freshListings;

  @Override
  SerialPorts system() {
    return new SerialPorts(
        new RecheckedPorts(
            new BsdPorts(library),
            () -> {
              freshListings++;
              return Optional.of(List.copyOf(library.plugged.values()));
            },
            device -> Optional.ofNullable(deviceFiles.get(device))),
        SerialPorts.Platform.POSIX);
  }

  @Override
  String name(int number) {
    return number == 0 ? "/dev/null" : "/dev/zero";
  }

  @Override
  void plug(int number, String serial) {
    super.plug(number, serial);
    deviceFiles.put(name(number), new Object());
  }

  @Test
  void aSwapBetweenListingAndOpeningIsRefused() {
    checkThatASwapBetweenListingAndOpeningIsRefused();
  }

  @Test
  void anAdapterThatKeepsItsDeviceFileNeedsNoFreshListing() {
    plug(0, "A1");
    ports.list();
    open("usb:A1").close();
    reaches(open("usb:A1"), "A1");
    assertThat(freshListings).isZero();
  }

  @Test
  void aPseudoTerminalNeedsNoFreshListing() {
    library.plugged.put("/dev/ttys004", JSerialComm.describe("/dev/ttys004", "", -1, -1, null));
    ports.open("pty", "/dev/ttys004", LINE);
    assertThat(ports.list()).hasSize(1);
    assertThat(freshListings).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"7M1", "7S2"})
  void markAndSpaceParityAreRefused(String format) {
    plug(0, "A1");
    LineSettings line = LINE.withFormat(WordFormat.parse(format));
    assertThat(catchThrowableOfType(LinkException.class, () -> ports.open(name(0), line)).reason())
        .isEqualTo(LinkException.Reason.UNSUPPORTED_SETTINGS);
    Link link = open(name(0));
    assertThat(catchThrowableOfType(LinkException.class, () -> link.configure(line)).reason())
        .isEqualTo(LinkException.Reason.UNSUPPORTED_SETTINGS);
    link.configure(LINE.withFormat(WordFormat.parse("7E1")));
  }
}
