package dev.panelwire.cli;

import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Links;
import dev.panelwire.PanelwireException;
import dev.panelwire.internal.nativecode.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where a program reaches an emulator: a serial port, or a TCP port for a client at a time. */
final class HostSide {
  private static final Logger LOG = LoggerFactory.getLogger(HostSide.class);

  /** Work for a thread. */
  interface Job {
    void run() throws IOException, InterruptedException;
  }

  private final Emulator emulator;
  private final CompletableFuture<Void> ended;
  private volatile AutoCloseable port = () -> {};
  private volatile AutoCloseable client = () -> {};

  /** A failure of the port or of the fake completes {@code ended}. */
  HostSide(Emulator emulator, CompletableFuture<Void> ended) {
    this.emulator = emulator;
    this.ended = ended;
  }

  /** Serves on a serial port, and returns what to call it. */
  String open(String name, LineSettings line) {
    NativeLibrary.usePrivateFolder();
    // CTS is for the host to obey, not the device.
    Link link = Links.open(name, line.withFlowControl(FlowControl.NONE));
    ReplyQueue outbox = newOutbox();
    port =
        () -> {
          try (link) {
            outbox.end();
          }
        };
    start("replies", () -> outbox.sendWith(bytes -> write(link, bytes)));
    link.listen(
        new Link.Receiver() {
          @Override
          public void received(byte[] bytes) {
            emulator.receive(bytes);
          }

          @Override
          public void lost(LinkException cause) {
            ended.completeExceptionally(cause);
          }
        });
    return name + " at " + line;
  }

  private static void write(Link link, byte[] bytes) {
    try {
      link.write(bytes);
    } catch (LinkException e) {
      LOG.debug("replies were lost: {}", e.getMessage()); // A lost port tells the receiver.
    }
  }

  /** Serves on a TCP port, and returns its address as {@code --port} takes it. */
  String listen(String bind, int number) {
    ServerSocket server;
    try {
      server = new ServerSocket(number, 0, InetAddress.getByName(bind));
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException("--bind needs an address, but was '" + bind + "'", e);
    } catch (IOException e) {
      throw failure("cannot listen on " + bind + " port " + number + ": " + e.getMessage());
    }
    port = server;
    start(
        "client",
        () -> {
          while (!server.isClosed()) {
            serve(server.accept());
          }
        });
    InetAddress address = server.getInetAddress();
    String host = address.getHostAddress();
    return "tcp://"
        + (address instanceof Inet6Address ? "[" + host + "]" : host)
        + ":"
        + server.getLocalPort();
  }

  private void serve(Socket socket) throws InterruptedException {
    client = socket;
    ReplyQueue outbox = newOutbox();
    start("replies", () -> outbox.sendWith(bytes -> write(socket, bytes)));
    try (socket) {
      try {
        socket.setTcpNoDelay(true);
        socket.setKeepAlive(true);
        InputStream in = socket.getInputStream();
        byte[] buffer = new byte[4096];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          emulator.receive(Arrays.copyOf(buffer, count));
        }
      } finally {
        emulator.replyTo(bytes -> {});
        outbox.end(); // A client that has only stopped sending still gets its answers.
      }
    } catch (IOException e) {
      LOG.debug("the client has gone: {}", e.getMessage());
    }
  }

  private static void write(Socket socket, byte[] bytes) {
    try {
      socket.getOutputStream().write(bytes);
    } catch (IOException e) {
      LOG.debug("replies were lost: {}", e.getMessage());
    }
  }

  private ReplyQueue newOutbox() {
    ReplyQueue outbox = new ReplyQueue();
    emulator.replyTo(outbox);
    return outbox;
  }

  /** Runs a job on a thread that does not keep the program alive. Its failure ends the command. */
  void start(String name, Job job) {
    Thread thread =
        new Thread(
            () -> {
              try {
                job.run();
              } catch (IOException | InterruptedException e) {
                ended.completeExceptionally(failure(name + ": " + e.getMessage()));
              } catch (RuntimeException e) {
                ended.completeExceptionally(e);
              }
            },
            "panelwire-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  private static PanelwireException failure(String message) {
    return new LinkException(LinkException.Reason.OTHER, message);
  }

  void close() {
    for (AutoCloseable open : new AutoCloseable[] {port, client}) {
      try {
        open.close();
      } catch (Exception e) {
        LOG.debug("while closing: {}", e.toString());
      }
    }
  }
}
