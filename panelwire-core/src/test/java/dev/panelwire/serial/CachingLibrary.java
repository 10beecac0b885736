package dev.panelwire.serial;

import dev.panelwire.LineSettings;
import dev.panelwire.PortInfo;
import dev.panelwire.fake.VirtualClock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * jSerialComm's list: it keeps the first identity that it saw under a name until a listing finds
 * the name absent and closed, and a name that is opened before it is listed gets none.
 */
final class CachingLibrary implements Port.Library {
  /** What is really plugged in, by name. */
  final Map<String, PortInfo> plugged = new HashMap<>();

  /** The serial number of each adapter that was written to. */
  final List<String> writtenTo = new ArrayList<>();

  Runnable beforeOpening = () -> {};
  private final Map<String, PortInfo> cache = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  @Override
  public List<PortInfo> list() {
    cache.keySet().removeIf(name -> !plugged.containsKey(name) && !open.contains(name));
    plugged.forEach(cache::putIfAbsent);
    return List.copyOf(cache.values());
  }

  @Override
  public Port open(String device, LineSettings settings) throws Port.Refused {
    beforeOpening.run();
    cache.putIfAbsent(device, JSerialComm.describe(device, "User-Specified Port", -1, -1, null));
    PortInfo adapter = plugged.get(device);
    if (adapter == null) {
      throw new Port.Refused(device.startsWith("COM") ? 2 : 6);
    }
    if (!open.add(device)) {
      throw new Port.Refused(2);
    }
    return new ForwardingPort(new ScriptedPort(new VirtualClock())) {
      @Override
      public int write(byte[] bytes, int offset, int length) {
        writtenTo.add(adapter.serialNumber().orElse("none"));
        return length;
      }

      @Override
      public void close() {
        open.remove(device);
      }
    };
  }
}
