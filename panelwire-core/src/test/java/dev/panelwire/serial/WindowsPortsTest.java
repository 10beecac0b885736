package dev.panelwire.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Windows has neither sysfs nor device files, so only a fresh listing settles a doubt. */
class WindowsPortsTest extends AdapterSwapContract {
  private boolean canListAfresh = true;
  private int freshListings;

  @Override
  SerialPorts system() {
    return new SerialPorts(
        new RecheckedPorts(
            library,
            () -> {
              freshListings++;
              return Optional.of(List.copyOf(library.plugged.values())).filter(x -> canListAfresh);
            },
            device -> Optional.empty()),
        SerialPorts.Platform.WINDOWS);
  }

  @Override
  String name(int number) {
    return "COM" + (number + 3);
  }

  @Test
  void anOrdinaryOpenAndReplugNeedNoFreshListing() {
    library.plugged.put("COM1", JSerialComm.describe("COM1", "Built in", -1, -1, null));
    plug(0, "A1");
    Link link = open("usb:A1");
    unplug(0);
    refused(link::reconnect);
    plug(0, "A1");
    link.reconnect();
    reaches(link, "A1");
    assertThat(freshListings).isZero();
  }

  @Test
  void withoutAFreshListingADoubtfulAdapterIsRefused() {
    canListAfresh = false;
    plug(0, "A1");
    ports.list();
    assertThat(refused(() -> open("usb:A1"))).hasMessageContaining("cannot identify COM3");
    Link link = open("COM3");
    reaches(link, "A1");
    plug(0, "B2");
    assertThat(refused(link::reconnect)).hasMessageContaining("cannot tell whether");
  }

  @Test
  void aPortThatOtherCodeInThisProgramHoldsIsBusy() throws Port.Refused {
    plug(0, "A1");
    library.open("COM3", LINE);
    LinkException e = catchThrowableOfType(LinkException.class, () -> open("COM3"));
    assertThat(e).hasMessageContaining("other code in this program");
    assertThat(e.reason()).isEqualTo(LinkException.Reason.BUSY);
  }
}
