package dev.panelwire.rio.fake;

/**
 * Records Firmata commands, but for those that scan the keypad. How many scans a press takes
 * depends on the key's column, so they would give away part of a PIN.
 */
final class FirmataTrace {
  private final Bench bench;
  private final Header header;

  /** Whether a column has changed its mode, and the host has yet to finish reading the rows. */
  private boolean scanning;

  FirmataTrace(Bench bench, Header header) {
    this.bench = bench;
    this.header = header;
  }

  void command(String text) {
    scanning = false;
    bench.decoded(text);
  }

  void pinMode(int pin, int mode) {
    scanning = header.indexOf(Part.KEY_COLUMNS, pin) >= 0;
    if (!scanning) {
      bench.decoded("pin " + pin + " mode " + Bench.hex(mode));
    }
  }

  void reportPort(int port, boolean on) {
    if (!scanning || !on) {
      command("report port " + port + (on ? " on" : " off"));
    }
  }

  /** A host ends a read with this, to know that the reports before it are fresh. */
  void queryVersion() {
    if (!scanning) {
      command("query version");
    }
    scanning = false;
  }
}
