package dev.panelwire.cli;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Links;
import dev.panelwire.WordFormat;
import dev.panelwire.cli.text.UserFiles;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.simulator.SimulatorWindow;
import java.awt.AWTError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Is the device, for any program, until Ctrl-C. */
@Command(
    name = "emulate",
    description = "Is the device for any program, on a serial port or a TCP port.",
    customSynopsis = "panelwire emulate [OPTIONS] DEVICE (--port PORT | --listen PORT)")
final class EmulateCommand implements Runnable {
  private static final long TICK_MILLIS = 20;

  private final Streams streams;
  private final Devices devices;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private final CompletableFuture<Void> cleanedUp = new CompletableFuture<>();

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(
      paramLabel = "DEVICE",
      description = "One of: " + Devices.NAMES + "; or cy233, for a ring.")
  private String name = "";

  @Option(
      names = "--node",
      paramLabel = "ADDRESS=DEVICE",
      description = "With cy233, a device of the ring: 4=cy327, 0x1F=cy308?size=16x1. Repeatable.")
  private List<String> nodes = new ArrayList<>();

  @Option(names = "--port", paramLabel = "PORT", description = "Be the device on a serial port.")
  private @Nullable String port;

  @Option(names = "--listen", paramLabel = "PORT", description = "Or on a TCP port; 0 picks one.")
  private @Nullable Integer listen;

  @Option(names = "--bind", paramLabel = "ADDRESS", description = "Listen here, not on 127.0.0.1.")
  private @Nullable String bind;

  @Option(names = "--window", description = "Show the device in a window too.")
  private boolean window;

  @Option(names = "--trace", description = "Print each decoded command on a line.")
  private boolean trace;

  @Option(names = "--png", paramLabel = "FILE", description = "Save the last screen as a picture.")
  private @Nullable Path png;

  @Mixin private SetupOptions options = new SetupOptions();

  EmulateCommand(Streams streams, Devices devices) {
    this.streams = streams;
    this.devices = devices;
  }

  @Override
  public void run() {
    boolean ring = !devices.has(name);
    if (ring && !name.equalsIgnoreCase(EmulatedRing.NAME)) {
      throw new IllegalArgumentException(
          "unknown device '%s'; choose from %s, or cy233 for a ring"
              .formatted(name, devices.names()));
    }
    check();
    emulate(ring ? new EmulatedRing(nodes, devices, ringLine()) : oneDevice());
  }

  private Emulated oneDevice() {
    DeviceProvider<?, ?> device = devices.named(name);
    if (!nodes.isEmpty()) {
      throw new IllegalArgumentException(
          "--node does not apply to " + device.name() + "; a ring is emulate cy233 --node ...");
    }
    return EmulatedDevice.of(device, options.applyTo(device));
  }

  /** Returns the line that a ring's nodes share, and refuses the options that are a node's own. */
  private LineSettings ringLine() {
    ParseResult given = command.commandLine().getParseResult();
    for (OptionSpec option : given.matchedOptions()) {
      if (option.userObject() instanceof ProviderOptions.Origin
          || option.longestName().equals("--size")) {
        throw new IllegalArgumentException(
            option.longestName()
                + " does not apply to cy233; a node has its own address and options, as in"
                + " --node '3=cy308?size=16x1'");
      }
    }
    LineSettings line = EmulatedRing.DEFAULT_LINE;
    return line.withBaud(given.matchedOptionValue("--baud", line.baud()))
        .withFormat(WordFormat.parse(given.matchedOptionValue("--format", "8N1")));
  }

  private void emulate(Emulated device) {
    FakeDevice fake = device.shown();
    Emulator emulator = new Emulator(device.farEnd(), device.line(), System::nanoTime);
    LiveView view = new LiveView(device, streams, System.nanoTime());
    if (trace) {
      view.trace();
    }
    HostSide host = new HostSide(emulator, ended);
    Links.onShutdown(this::stop);
    Runnable restoreTerminal = () -> {};
    Runnable closeWindow = () -> {};
    try {
      if (window) {
        closeWindow = openWindow(fake, host);
      }
      String place =
          port != null
              ? host.open(port, device.line())
              : host.listen(
                  Objects.requireNonNullElse(bind, "127.0.0.1"), Objects.requireNonNull(listen));
      streams.out().println(device.name() + " is on " + place);
      streams.out().println("Bytes are fed as slowly as it needs, so overruns are not checked.");
      Optional<FakeKeyboard> keyboard = device.keyboard();
      if (keyboard.isPresent()) {
        streams.out().println("Keys: " + keyboard.get().help() + ".");
        if (streams.terminal().has(Terminal.Stream.IN)) {
          restoreTerminal = streams.terminal().readSingleKeys();
        }
        KeyInput keys = new KeyInput(keyboard.get(), emulator, Clock.system(), view::warn);
        host.start("keys", () -> keys.typeAll(streams.in()));
      }
      follow(emulator, view);
      if (png != null) {
        fake.writePng(png);
      }
      ended.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      restoreTerminal.run();
      host.close();
      cleanedUp.complete(null);
      closeWindow.run();
    }
  }

  private void check() {
    if ((port == null) == (listen == null)) {
      throw new IllegalArgumentException("give exactly one of --port PORT and --listen PORT");
    }
    if (listen != null) {
      Checks.range("--listen", listen, 0, 65_535);
    } else if (bind != null) {
      throw new IllegalArgumentException("--bind needs --listen");
    }
    UserFiles.checkOutput(png);
  }

  /** Opens a window whose closing ends the command, and returns what closes it. */
  private Runnable openWindow(FakeDevice fake, HostSide host) {
    SimulatorWindow opened;
    try {
      opened = SimulatorWindow.observe(fake);
    } catch (IllegalStateException | AWTError | LinkageError e) {
      throw new IllegalArgumentException(e.getMessage() + "; leave out --window", e);
    }
    host.start(
        "window",
        () -> {
          opened.awaitClose();
          ended.complete(null);
        });
    return opened::close;
  }

  /** Runs at Ctrl-C, and lets the main thread finish unless its output is blocked. */
  private void stop() {
    ended.complete(null);
    cleanedUp.completeOnTimeout(null, 5, TimeUnit.SECONDS).join();
  }

  private void follow(Emulator emulator, LiveView view) {
    while (!ended.isDone()) {
      view.print(System.nanoTime());
      try {
        Thread.sleep(TICK_MILLIS);
      } catch (InterruptedException e) {
        ended.complete(null); // An interrupt is a request to stop, and this honours it.
      }
      emulator.now(() -> view.look(System.nanoTime()));
    }
    view.finish();
  }
}
