package dev.panelwire.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.PortInfo;
import dev.panelwire.internal.link.ReopeningLink;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Adapters that swap names behind jSerialComm's cache. Each system has a subclass. */
abstract class AdapterSwapContract {
  static final LineSettings LINE = LineSettings.of(115_200);

  final CachingLibrary library = new CachingLibrary();
  SerialPorts ports;

  abstract SerialPorts system();

  abstract String name(int number);

  void plug(int number, String serial) {
    library.plugged.put(
        name(number), JSerialComm.describe(name(number), "FT232R", 0x403, 0x6001, serial));
  }

  void unplug(int number) {
    library.plugged.remove(name(number));
  }

  @BeforeEach
  void start() {
    ports = system();
  }

  @AfterEach
  void close() {
    ports.openLinks().forEach(Link::close);
  }

  Link open(String name) {
    return new ReopeningLink(ports.opener(name), LINE);
  }

  static LinkException refused(Runnable call) {
    LinkException e = catchThrowableOfType(LinkException.class, call::run);
    assertThat(e).isNotNull();
    assertThat(e.reason()).isEqualTo(LinkException.Reason.NO_SUCH_PORT);
    return e;
  }

  void reaches(Link link, String serial) {
    link.write(new byte[1]);
    assertThat(library.writtenTo).containsExactly(serial);
    library.writtenTo.clear();
  }

  private void swap() {
    unplug(0);
    unplug(1);
    plug(0, "B2");
    plug(1, "A1");
  }

  @Test
  void anAdapterPluggedInAfterAFailedOpenIsKnownFromAnother() {
    refused(() -> open(name(0)));
    plug(0, "A1");
    Link link = open(name(0));
    unplug(0);
    plug(0, "B2");
    assertThat(refused(link::reconnect)).hasMessageContainingAll("serial A1", "serial B2");
    plug(1, "A1");
    link.reconnect();
    reaches(link, "A1");
  }

  @Test
  void aSerialNumberNamesTheAdapterThatHasItNow() {
    plug(0, "A1");
    plug(1, "B2");
    ports.list();
    swap();
    assertThat(ports.list())
        .extracting(PortInfo::toString)
        .containsExactly(
            name(0) + " FT232R (USB 0403:6001, serial B2)",
            name(1) + " FT232R (USB 0403:6001, serial A1)");
    reaches(open("usb:A1"), "A1");
  }

  @Test
  void reconnectingFollowsASwapBetweenTwoListings() {
    plug(0, "A1");
    plug(1, "B2");
    Link link = open(name(0));
    swap();
    link.reconnect();
    reaches(link, "A1");
  }

  @Test
  void reconnectingFindsItsAdapterUnderANameJustFreed() {
    plug(0, "A1");
    plug(1, "B2");
    Link link = open("usb:A1");
    unplug(0);
    refused(link::reconnect);
    unplug(1);
    plug(1, "A1");
    link.reconnect();
    reaches(link, "A1");
  }

  /** Windows has nothing that would show this. */
  void checkThatASwapBetweenListingAndOpeningIsRefused() {
    plug(0, "A1");
    plug(1, "B2");
    library.beforeOpening = this::swap;
    refused(() -> open("usb:A1"));
    assertThat(ports.openLinks()).isEmpty();
  }
}
