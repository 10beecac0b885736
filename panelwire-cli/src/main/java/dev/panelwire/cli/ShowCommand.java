package dev.panelwire.cli;

import dev.panelwire.cli.text.Follower;
import dev.panelwire.cli.text.UserFiles;
import dev.panelwire.cli.text.UserText;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.screen.Screen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** Shows an argument, the screens of a file, or the tail of standard input. */
@Command(
    name = "show",
    description = "Shows text and leaves it there.",
    customSynopsis = "panelwire show [OPTIONS] DEVICE (TEXT | - | --frames FILE)")
final class ShowCommand implements Callable<Integer> {
  /** Text such as "-5 °C" or "--- Menu ---" starts with a dash too, but does not match this. */
  private static final Pattern OPTION = Pattern.compile("--?[A-Za-z][A-Za-z-]*(=.*)?");

  private final Streams streams;
  private final Devices devices;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "DEVICE", description = "One of: " + Devices.NAMES + ".")
  private String name = "";

  @Parameters(
      index = "1..*",
      paramLabel = "TEXT",
      hideParamSyntax = true,
      description = "The text, which may hold newlines; - follows standard input.")
  private List<String> words = new ArrayList<>();

  /** Text that picocli takes for an option, because it starts like {@code -h} or {@code -V}. */
  @Unmatched private List<String> strays = new ArrayList<>();

  @Option(
      names = "--frames",
      paramLabel = "FILE",
      description = "Show each screen of a file; a line with only a form feed separates them.")
  private @Nullable Path frames;

  @Option(names = "--png", paramLabel = "FILE", description = "Save the last screen as a picture.")
  private @Nullable Path png;

  @Option(
      names = "--no-flicker",
      description = "Take each cell straight to its new character, even if that is slower.")
  private boolean noFlicker;

  @Mixin private LinkOptions link = new LinkOptions();
  @Mixin private SetupOptions setup = new SetupOptions();

  ShowCommand(Streams streams, Devices devices) {
    this.streams = streams;
    this.devices = devices;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    DeviceProvider<?, ?> device = devices.named(name);
    words.addAll(strays);
    checkWords();
    UserFiles.checkOutput(png, frames, link.capture);
    UserFiles.checkOutput(link.capture, frames);
    boolean follow = words.equals(List.of("-"));
    List<String> screens = follow ? List.of() : screens();
    Screen.Option[] options =
        noFlicker ? new Screen.Option[] {Screen.Option.NO_FLICKER} : new Screen.Option[0];
    try (var open = new OpenDevice<>(device, setup.applyTo(device), link, this::report);
        Screen display = Screen.on(open.driver(), options)) {
      AtomicInteger shown = new AtomicInteger();
      Runnable showAll =
          () -> {
            for (; shown.get() < screens.size(); shown.incrementAndGet()) {
              display.show(screens.get(shown.get()));
            }
          };
      if (frames == null) {
        showAll.run();
      } else {
        Progress.during(streams, "screens", shown::get, screens::size, showAll);
      }
      if (follow) {
        follow(display, open.driver().size().rows());
      }
    }
    return 0;
  }

  private void checkWords() {
    boolean optionsEnded = spec.commandLine().getParseResult().originalArgs().contains("--");
    for (String word : words) {
      if (!optionsEnded && OPTION.matcher(word).matches()) {
        throw usage("unknown option '" + word + "'; to show it as text, put -- before it");
      }
    }
    if (words.size() > 1) {
      throw usage("TEXT must be one argument, but was " + words.size() + ": put it in quotes");
    }
    if (words.isEmpty() == (frames == null)) {
      throw usage("give exactly one of TEXT, - and --frames FILE");
    }
  }

  private ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  private List<String> screens() throws IOException {
    return frames == null
        ? List.of(UserText.screen(words.get(0)))
        : UserText.frames(UserFiles.read(frames, streams.in()), UserFiles.name(frames));
  }

  private void follow(Screen display, int rows) throws InterruptedException {
    Follower input = Follower.start(streams.in(), UserFiles.STANDARD_INPUT, rows);
    for (String screen = input.next(); screen != null; screen = input.next()) {
      display.show(screen);
    }
  }

  private void report(FakeDevice fake) {
    if (link.port == null) {
      fake.rows().forEach(streams.out()::println);
      streams.out().flush();
    }
    if (png != null) {
      fake.writePng(png);
    }
  }
}
