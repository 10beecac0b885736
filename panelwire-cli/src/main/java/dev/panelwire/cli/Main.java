package dev.panelwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelwire.PanelwireException;
import dev.panelwire.cli.log.StderrLogger;
import dev.panelwire.internal.provider.Providers;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.slf4j.event.Level;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code panelwire} command: exit 0, or one line on standard error and exit 1 or 2. */
@Command(
    name = "panelwire",
    description = "Drives serial displays, or their fakes when no port is given.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true)
public final class Main implements Callable<Integer> {
  private final CommandLine parser;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Log each command on standard error.")
  private boolean verbose;

  @SuppressWarnings("ConstructorLeaksThis") // picocli only looks at the annotations here.
  private Main(Streams streams, List<String> args) {
    StderrLogger.configure(streams.err(), Level.WARN); // For a provider that cannot be loaded.
    Devices devices = new Devices(Providers.devices());
    parser =
        new CommandLine(this)
            .addSubcommand(new DemoCommand(streams, devices))
            .addSubcommand(new ShowCommand(streams, devices))
            .addSubcommand(new ImageCommand(streams, devices))
            .addSubcommand(new ReplayCommand(streams, devices))
            .addSubcommand(new EmulateCommand(streams, devices))
            .addSubcommand(new PortsCommand(streams))
            .addSubcommand(new ProbeCommand(streams, devices))
            .addSubcommand(new CommandLine.HelpCommand())
            .setExpandAtFiles(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setOptionsCaseInsensitive(true)
            .setSubcommandsCaseInsensitive(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(streams.out())
            .setErr(streams.err())
            .setParameterExceptionHandler((e, words) -> fail(streams, e))
            .setExecutionExceptionHandler((e, command, parsed) -> fail(streams, e))
            .setExecutionStrategy(
                parsed -> {
                  StderrLogger.configure(streams.err(), verbose ? Level.DEBUG : Level.WARN);
                  return new CommandLine.RunLast().execute(parsed);
                });
    for (CommandLine command : parser.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      if (spec.mixins().values().stream()
          .anyMatch(each -> each.userObject() instanceof SetupOptions)) {
        ProviderOptions.addTo(spec, devices, args);
      }
    }
    // Its text may start with a dash, so it tells options from text itself.
    Objects.requireNonNull(parser.getSubcommands().get("show"))
        .setUnmatchedOptionsArePositionalParams(true);
  }

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(args, System.in, out, System.err, new Terminal.OfProcess()));
  }

  static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return run(args, in, out, err, Terminal.NONE);
  }

  static int run(
      String[] args, InputStream in, OutputStream out, OutputStream err, Terminal terminal) {
    StandardOutput output = new StandardOutput(out);
    Streams streams =
        new Streams(
            in, new PrintWriter(output, false, UTF_8), new PrintWriter(err, true, UTF_8), terminal);
    int status;
    try {
      status = new Main(streams, List.of(args)).parser.execute(args);
    } finally {
      streams.out().flush();
    }
    Optional<String> lost = output.failure();
    return status == ExitCode.OK && lost.isPresent()
        ? fail(streams, new IllegalArgumentException("cannot write standard output: " + lost.get()))
        : status;
  }

  @Override
  public Integer call() {
    throw new ParameterException(
        parser, "name a command: " + String.join(", ", parser.getSubcommands().keySet()));
  }

  private static int fail(Streams streams, Exception e) {
    String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
    int status = ExitCode.SOFTWARE;
    if (e instanceof ParameterException usage) {
      message += " (see " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
      status = ExitCode.USAGE;
    } else if (e instanceof IllegalArgumentException || e instanceof UncheckedIOException) {
      status = ExitCode.USAGE;
    } else if (!(e instanceof PanelwireException)) {
      message = "internal error: " + e;
    }
    streams.out().flush();
    // After a signal, a failure of the link or the driver is only the echo of their closing.
    if (status == ExitCode.USAGE || !shuttingDown()) {
      streams.err().println(StderrLogger.line(message));
    }
    return status;
  }

  /** Java tells this only by refusing to change its hooks. */
  private static boolean shuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"panelwire " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
