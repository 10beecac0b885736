package dev.panelwire.cli;

import dev.panelwire.Links;
import dev.panelwire.PortInfo;
import dev.panelwire.cli.log.StderrLogger;
import dev.panelwire.internal.nativecode.NativeLibrary;
import java.util.List;
import picocli.CommandLine.Command;

/** Lists the serial ports. */
@Command(name = "ports", description = "Lists the serial ports, with their USB names.")
final class PortsCommand implements Runnable {
  private final Streams streams;

  PortsCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void run() {
    NativeLibrary.usePrivateFolder();
    List<PortInfo> ports = Links.ports();
    ports.forEach(streams.out()::println);
    if (ports.isEmpty()) {
      streams.err().println(StderrLogger.line("no serial ports found"));
    }
  }
}
