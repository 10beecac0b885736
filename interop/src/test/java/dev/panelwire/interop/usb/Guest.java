package dev.panelwire.interop.usb;

import dev.panelwire.testing.Child;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Linux under QEMU, with no network and no need of KVM. {@code ttyS0} is its console, {@code ttyS1}
 * a 16550 that leads nowhere, and {@code ttyS2} is empty.
 */
final class Guest implements AutoCloseable {
  /** Far more than a step takes, for machines that are busy with other work. */
  static final Duration PATIENCE = Duration.ofMinutes(4);

  private static final String MACHINE =
      "qemu-system-x86_64 -accel tcg -smp 1 -m 768 -nodefaults -nic none -display none -no-reboot"
          + " -device qemu-xhci -serial stdio -serial null";

  /** The last four spare the emulator slow work, and checks that a starved one would fail. */
  private static final String KERNEL_OPTIONS =
      "console=ttyS0 loglevel=1 panic=-1"
          + " mitigations=off cryptomgr.notests tsc=reliable no_timer_check";

  private final Child qemu;
  private final Monitor monitor;
  private final Set<String> plugged = new LinkedHashSet<>();

  /**
   * Boots one, and waits for {@link GuestProgram}.
   *
   * @param classes more classes for its class path
   * @param adapters for each adapter's serial number, the pseudo-terminal at its far end
   */
  Guest(Path folder, Path classes, Map<String, String> adapters) throws Exception {
    GuestKernel kernel = new GuestKernel();
    Path socket = folder.resolve("monitor");
    List<String> command = new ArrayList<>(List.of(MACHINE.split(" ", -1)));
    command.addAll(List.of("-kernel", kernel.image().toString(), "-append", KERNEL_OPTIONS));
    command.addAll(List.of("-initrd", RamDisk.build(folder, kernel, classes).toString()));
    command.addAll(List.of("-qmp", "unix:" + socket + ",server=on,wait=off"));
    adapters.forEach(
        (serial, pty) -> command.addAll(List.of("-chardev", "pipe,id=" + serial + ",path=" + pty)));
    String share = "local,mount_tag=%s,path=%s,security_model=none,readonly=on,multidevs=remap";
    RamDisk.MOUNTS.forEach(
        (tag, path) -> command.addAll(List.of("-virtfs", share.formatted(tag, path))));
    qemu = Child.start(command.toArray(String[]::new));
    try {
      qemu.await(GuestProgram.REPLY, PATIENCE.multipliedBy(3));
      monitor = new Monitor(socket);
    } catch (IOException | RuntimeException e) {
      qemu.close();
      throw e;
    }
  }

  /** Has {@link GuestProgram} run a command, and returns its answer. */
  String ask(String command) {
    qemu.tell(command);
    return qemu.await(GuestProgram.REPLY, PATIENCE);
  }

  /** Plugs an adapter in, and waits for its port. The library makes no listing meanwhile. */
  void plug(String serial) throws IOException {
    monitor.plug(serial);
    plugged.add(serial);
    ask("awaitAdapters " + plugged.size());
  }

  void unplug(String serial) throws IOException {
    monitor.unplug(serial);
    plugged.remove(serial);
    ask("awaitAdapters " + plugged.size());
  }

  /** Closes what a test left open, and unplugs every adapter. */
  void reset() throws IOException {
    ask("close");
    for (String serial : List.copyOf(plugged)) {
      unplug(serial);
    }
  }

  @Override
  public void close() throws IOException {
    try (monitor) {
      qemu.close();
    }
  }
}
