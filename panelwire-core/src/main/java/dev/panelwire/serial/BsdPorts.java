package dev.panelwire.serial;

import dev.panelwire.LineSettings;
import dev.panelwire.PortInfo;
import java.io.IOException;
import java.util.List;

/**
 * Refuses mark and space parity on macOS and the BSDs. They have neither, and jSerialComm would set
 * odd or even parity in their place.
 */
final class BsdPorts implements Port.Library {
  private final Port.Library library;

  BsdPorts(Port.Library library) {
    this.library = library;
  }

  @Override
  public List<PortInfo> list() throws IOException {
    return library.list();
  }

  @Override
  public Port open(String device, LineSettings settings) throws Port.Refused, IOException {
    if (!supports(settings)) {
      throw new Port.Refused(Port.Refused.EINVAL);
    }
    return new ForwardingPort(library.open(device, settings)) {
      @Override
      public boolean configure(LineSettings wanted) {
        return supports(wanted) && super.configure(wanted);
      }
    };
  }

  private static boolean supports(LineSettings settings) {
    return switch (settings.format().parity()) {
      case NONE, EVEN, ODD -> true;
      case MARK, SPACE -> false;
    };
  }
}
