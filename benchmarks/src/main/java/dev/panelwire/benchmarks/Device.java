package dev.panelwire.benchmarks;

import dev.panelwire.FlowControl;
import dev.panelwire.Link;
import dev.panelwire.c10607.C10607;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.cherry.Cherry;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.Cy308Builder;
import dev.panelwire.cy308.ModuleType;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.Cy327Builder;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.rio.Firmata;
import dev.panelwire.rio.fake.FakeBackpack;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.lcd.LcdPins;
import dev.panelwire.testing.Host;

/** Each way of wiring a display that is measured, with the rate that its driver starts at. */
enum Device {
  BACKPACK("Backpack", 9600),
  FIRMATA("LCD over Firmata", 57_600),
  CHERRY("Cherry", 1200),
  CY308("CY308, ASCII", 2400),
  CY308_BINARY("CY308, binary", 2400),
  CY327("CY327, ASCII", 2400),
  CY327_TRANSMIT_ONLY("CY327, transmit-only", 2400),
  CY327_BINARY("CY327, binary", 2400),
  CY327_CTS("CY327, CTS", 2400),
  DIGITS("C10607", 2400);

  private final String label;
  private final int usualBaud;

  Device(String label, int usualBaud) {
    this.label = label;
    this.usualBaud = usualBaud;
  }

  Rig open() {
    return open(usualBaud);
  }

  Rig open(int baud) {
    return open(baud, Host.IDEAL);
  }

  /** Opens the driver on a new fake. Firmata and the C10607 have one rate only. */
  Rig open(int baud, Host host) {
    return switch (this) {
      case BACKPACK -> {
        FakeBackpack fake = FakeBackpack.builder().baud(baud).build();
        Link link = host.connect(fake.link());
        yield new Rig(fake, link, Hd44780.builder().baud(baud).open(link));
      }
      case FIRMATA -> {
        FakeRioMp fake = FakeRioMp.builder().size(20, 4).build();
        Link link = host.connect(fake.link());
        yield new Rig(fake, link, Hd44780.builder().open(Firmata.open(link), LcdPins.DEFAULT));
      }
      case CHERRY -> {
        FakeCherry fake = FakeCherry.builder().baud(baud).build();
        Link link = host.connect(fake.link());
        yield new Rig(fake, link, Cherry.builder().baud(baud).open(link));
      }
      case CY308, CY308_BINARY -> {
        FakeCy308 fake = FakeCy308.builder().hdsp211x(4).adaptiveBaud().build();
        Cy308Builder builder = Cy308.builder().modules(4, ModuleType.HDSP_211X).baud(baud);
        Link link = host.connect(fake.link());
        yield new Rig(fake, link, (this == CY308 ? builder : builder.binary()).open(link));
      }
      case CY327, CY327_TRANSMIT_ONLY, CY327_BINARY, CY327_CTS -> {
        FakeCy327 fake = FakeCy327.builder().adaptiveBaud().build();
        Cy327Builder builder =
            Cy327.builder()
                .baud(baud)
                .flowControl(this == CY327_CTS ? FlowControl.CTS : FlowControl.NONE);
        Link link =
            host.connect(this == CY327_TRANSMIT_ONLY ? fake.transmitOnlyLink() : fake.link());
        yield new Rig(fake, link, (this == CY327_BINARY ? builder.binary() : builder).open(link));
      }
      case DIGITS -> {
        FakeC10607 fake = new FakeC10607();
        Link link = host.connect(fake.link());
        yield new Rig(fake, link, C10607.open(link));
      }
    };
  }

  /** Returns the bytes that opening the driver and showing the workload take together. */
  long bytes(Workload workload) {
    Rig rig = open();
    rig.play(workload);
    return rig.fake().receivedCount();
  }

  long openingBytes() {
    return open().fake().receivedCount();
  }

  /** Returns the bytes of writing every cell each time, with the least addressing possible. */
  long fullRedraw(Workload workload) {
    int addressing = this == BACKPACK ? 2 * workload.rows() : 1;
    return (long) workload.frames().size() * (workload.columns() * workload.rows() + addressing);
  }

  @Override
  public String toString() {
    return label;
  }
}
