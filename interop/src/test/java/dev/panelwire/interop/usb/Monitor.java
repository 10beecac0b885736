package dev.panelwire.interop.usb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** QEMU's machine protocol, as far as plugging USB adapters in and out needs it. */
final class Monitor implements AutoCloseable {
  private final SocketChannel socket;
  private final BufferedReader replies;

  Monitor(Path address) throws IOException {
    socket = SocketChannel.open(UnixDomainSocketAddress.of(address));
    replies = new BufferedReader(Channels.newReader(socket, UTF_8));
    execute("qmp_capabilities", "");
  }

  /** Adds an FT232 whose far end is the character device that is named after its serial number. */
  void plug(String serial) throws IOException {
    execute(
        "device_add",
        "'driver': 'usb-serial', 'id': '%1$s', 'chardev': '%1$s', 'serial': '%1$s'"
            .formatted(serial));
  }

  /** Returns once QEMU has freed the adapter's far end, which it does in the background. */
  void unplug(String serial) throws IOException {
    execute("device_del", "'id': '%s'".formatted(serial), "\"DEVICE_DELETED\"");
  }

  /** Sends a command, and reads until its result and each of the events have come, in any order. */
  private void execute(String command, String arguments, String... events) throws IOException {
    socket.write(
        UTF_8.encode("{'execute': '%s', 'arguments': {%s}}\n".formatted(command, arguments)));
    List<String> awaited = new ArrayList<>(List.of(events));
    awaited.add("{\"return\"");
    while (!awaited.isEmpty()) {
      String reply = replies.readLine();
      if (reply == null || reply.startsWith("{\"error\"")) {
        throw new IOException(command + " failed: " + reply);
      }
      awaited.removeIf(reply::contains);
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
