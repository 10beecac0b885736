package dev.panelwire.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.PortInfo;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.internal.link.ReopeningLink;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PortFinderTest implements Port.Library {
  private final SerialPorts ports = new SerialPorts(this, SerialPorts.Platform.WINDOWS);
  private final List<String> opened = new ArrayList<>();
  private List<PortInfo> plugged = List.of();

  @Override
  public Port open(String device, LineSettings settings) throws Port.Refused {
    if (plugged.stream().noneMatch(port -> port.path().equals(device))) {
      throw new Port.Refused(2);
    }
    opened.add(device);
    return new ScriptedPort(new VirtualClock());
  }

  @Override
  public List<PortInfo> list() {
    return plugged;
  }

  @AfterEach
  void close() {
    ports.openLinks().forEach(Link::close);
  }

  private static PortInfo ftdi(String path, String serial) {
    return JSerialComm.describe(path, "FT232R", 0x403, 0x6001, serial);
  }

  private static PortInfo ch340(String path, String serial) {
    return JSerialComm.describe(path, "CH340", 0x1a86, 0x7523, serial);
  }

  private Link link(String name, PortInfo... present) {
    plugged = List.of(present);
    return new ReopeningLink(ports.opener(name), LineSettings.of(9600));
  }

  private void reconnect(Link link, PortInfo... present) {
    plugged = List.of(present);
    link.reconnect();
  }

  private void staysLost(Link link, PortInfo... present) {
    assertThatThrownBy(() -> reconnect(link, present))
        .isInstanceOfSatisfying(
            LinkException.class,
            e -> assertThat(e.reason()).isEqualTo(LinkException.Reason.NO_SUCH_PORT))
        .hasMessageStartingWith(link + ": ");
  }

  @Test
  void followsASerialNumberAndLeavesAStrangerUnderTheOldName() {
    Link link = link("com3", ftdi("COM3", "A5"));
    staysLost(link);
    staysLost(link, ftdi("COM3", "B6"));
    staysLost(link, ch340("COM3", "A5"));
    reconnect(link, ftdi("COM3", "B6"), ftdi("COM7", "A5"));
    assertThat(opened).containsExactly("COM3", "COM7");
    assertThat(link).hasToString("com3");
  }

  @Test
  void withoutASerialNumberItTakesOnlyTheSameModelUnderTheSameName() {
    Link link = link("COM3", ch340("COM3", ""));
    staysLost(link, ch340("COM4", ""));
    staysLost(link, ftdi("COM3", "A5"));
    reconnect(link, ch340("COM3", ""), ch340("COM4", ""));
    assertThat(opened).containsExactly("COM3", "COM3");
  }

  @Test
  void aSharedSerialNumberNeverLeadsToTheTwin() {
    Link link = link("COM3", ftdi("COM3", "0001"), ftdi("COM4", "0001"));
    staysLost(link, ftdi("COM4", "0001"));
    reconnect(link, ftdi("COM3", "0001"), ftdi("COM4", "0001"));
    assertThat(opened).containsExactly("COM3", "COM3");
  }

  @Test
  void aPortThatIsNotUsbGoesByItsName() {
    PortInfo builtIn = JSerialComm.describe("COM1", "", -1, -1, "");
    Link link = link("COM1", builtIn);
    staysLost(link, ftdi("COM3", "A5"));
    reconnect(link, builtIn);
    assertThat(opened).containsExactly("COM1", "COM1");
  }

  @Test
  void aPortMayBeNamedByItsSerialNumber() {
    Link link = link("USB:a5", ftdi("COM3", "B6"), ftdi("COM4", "A5"));
    reconnect(link, ftdi("COM4", "B6"), ftdi("COM9", "A5"));
    assertThat(opened).containsExactly("COM4", "COM9");
  }

  @Test
  void theTwoNamesThatMacOsGivesAnAdapterAreOnePort() {
    link("usb:A5", ftdi("/dev/tty.usbserial-A5", "A5"), ftdi("/dev/cu.usbserial-A5", "A5"));
    assertThat(opened).containsExactly("/dev/cu.usbserial-A5");
  }

  @Test
  void aSerialNumberMustNameExactlyOnePort() {
    assertThatIllegalArgumentException().isThrownBy(() -> link("usb:"));
    assertThatThrownBy(() -> link("usb:A5", ftdi("COM3", "B6")))
        .hasMessageContainingAll("no adapter has", "COM3 FT232R (USB 0403:6001, serial B6)");
    assertThatThrownBy(() -> link("usb:A5", ftdi("COM3", "A5"), ftdi("COM4", "A5")))
        .hasMessageContainingAll("several ports", "COM3", "COM4");
    assertThat(opened).isEmpty();
  }
}
