package dev.panelwire.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import dev.panelwire.Links;
import dev.panelwire.WordFormat;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SerialLinkOnPtyTest {
  private static final LineSettings LINE = LineSettings.of(9600);
  private static final byte[] HELLO = "Boiler 71 C, pump on".getBytes(US_ASCII);

  private final Pty pty = Pty.open();

  @AfterEach
  void noThreadIsLeft() {
    pty.close();
    assertThat(linkThreads()).isEmpty();
  }

  private static List<Thread> linkThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().matches("panelwire-(read|write) .*"))
        .toList();
  }

  private static LinkException fails(Reason reason, Runnable call) {
    LinkException e = catchThrowableOfType(LinkException.class, call::run);
    assertThat(e).isNotNull();
    assertThat(e.reason()).as(e.getMessage()).isEqualTo(reason);
    return e;
  }

  @Test
  void everyByteValueCrossesBothWays() throws Exception {
    byte[] all = new byte[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    try (Link link = Links.open(pty.port(), LINE)) {
      assertThat(link).hasToString(pty.port());
      pty.write(all); // Before there is a receiver, and with XOFF as the last flow code.
      Inbox inbox = new Inbox();
      assertThat(link.listen(inbox)).isTrue();
      assertThat(inbox.take(256)).isEqualTo(all);
      link.write(all);
      assertThat(pty.readAll()).isEqualTo(all);
    }
  }

  @Test
  void writeThenCloseLosesNothingAHundredTimes() throws Exception {
    Callable<byte[]> showAndClose =
        () -> {
          try (Pty own = Pty.open()) {
            try (Link link = Links.open(own.port(), LINE)) {
              link.write(HELLO);
            }
            return own.readAll();
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(10);
    try {
      for (Future<byte[]> run : pool.invokeAll(Collections.nCopies(100, showAndClose))) {
        assertThat(run.get()).isEqualTo(HELLO);
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aPeerThatStopsReadingGivesATimeoutAndNoBusyCore() {
    try (Link link = Links.open(pty.port(), LineSettings.of(230_400))) {
      link.listen(new Inbox());
      assertThat(fails(Reason.TIMEOUT, () -> link.write(new byte[1 << 20])))
          .hasMessageContainingAll(pty.port(), "of 1048576 bytes were not sent");
      // A thread that had spun through the 3 s stall would have used far more.
      assertThat(linkThreads())
          .hasSize(2)
          .allSatisfy(
              thread ->
                  assertThat(ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
                      .isLessThan(SECONDS.toNanos(1) / 2));
    }
  }

  @Test
  void aWriteToAnUnpluggedPortFails() {
    try (Link link = Links.open(pty.port(), LINE)) {
      pty.close();
      assertThat(fails(Reason.DISCONNECTED, () -> link.write(HELLO)))
          .hasMessageContainingAll(pty.port(), "20 of 20 bytes");
    }
  }

  @Test
  void aReplugUnderOneSymlinkGivesOneNoticeAndThenTheNewDevice(@TempDir Path folder)
      throws Exception {
    Path name = Files.createSymbolicLink(folder.resolve("display"), Path.of(pty.port()));
    Inbox inbox = new Inbox();
    try (Pty next = Pty.open();
        Link old = Links.open(name.toString(), LINE)) {
      old.listen(inbox);
      pty.close();
      assertThat(inbox.losses.poll(30, SECONDS)).hasMessageStartingWith(name.toString());
      Files.delete(name);
      fails(Reason.NO_SUCH_PORT, () -> Links.open(name.toString(), LINE));
      Files.createSymbolicLink(name, Path.of(next.port()));
      fails(Reason.DISCONNECTED, () -> old.write(new byte[1]));
      try (Link link = Links.open(name.toString(), LINE)) {
        link.write(HELLO);
      }
      assertThat(next.readAll()).isEqualTo(HELLO);
    }
    assertThat(inbox.losses).isEmpty();
  }

  @Test
  void aPortIsBusyUnderAnyNameUntilClosed(@TempDir Path folder) throws IOException {
    Path alias = Files.createSymbolicLink(folder.resolve("display"), Path.of(pty.port()));
    try (Link link = Links.open(pty.port(), LINE)) {
      assertThat(fails(Reason.BUSY, () -> Links.open(alias.toString(), LINE)))
          .hasMessageContaining("this program already has the port open, as " + link);
    }
    Links.open(alias.toString(), LINE).close();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aProgramThatReadsThePortWithoutALockMakesItBusy() {
    try (Child reader =
        Child.start("sh", "-c", "exec 3<\"$0\"; echo reading as $$; read line <&3", pty.port())) {
      String process = reader.await("reading as ");
      assertThat(fails(Reason.BUSY, () -> Links.open(pty.port(), LINE)))
          .hasMessageEndingWith("sh (process " + process + ")");
    }
    Links.open(pty.port(), LINE).close();
  }

  @Test
  void aDeviceThatIsNoTerminalIsNoPort() {
    assertThat(fails(Reason.NO_SUCH_PORT, () -> Links.open("/dev/null", LINE)))
        .hasMessageContaining("not a serial port");
  }

  @Test
  void aForbiddenPortNamesTheRemedy() throws IOException {
    Files.setPosixFilePermissions(Path.of(pty.port()), Set.of());
    assumeFalse(Files.isWritable(Path.of(pty.port())), "root may open anything");
    assertThat(fails(Reason.NO_PERMISSION, () -> Links.open(pty.port(), LINE)))
        .hasMessageContaining("join the group");
  }

  @Test
  void theSystemSeesTheSettings() throws IOException {
    try (Link link = Links.open(pty.port(), LINE)) {
      assertThat(stty()).contains("9600", "cs8", "-cstopb", "-crtscts", "-ixon", "-ixoff");
      link.configure(new LineSettings(2400, WordFormat.parse("8N2"), FlowControl.CTS));
      assertThat(stty()).contains("2400", "cstopb", "crtscts", "-ixon", "-ixoff");
      link.write(HELLO);
    }
    assertThat(pty.readAll()).isEqualTo(HELLO);
  }

  private List<String> stty() throws IOException {
    Process stty =
        new ProcessBuilder("stty", OS.MAC.isCurrentOs() ? "-f" : "-F", pty.port(), "-a").start();
    return List.of(new String(stty.getInputStream().readAllBytes(), US_ASCII).split("[\\s;]+"));
  }
}
