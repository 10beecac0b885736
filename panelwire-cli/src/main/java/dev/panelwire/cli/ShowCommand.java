package dev.panelwire.cli;

import dev.panelwire.TextDisplay;
import dev.panelwire.cli.text.Follower;
import dev.panelwire.cli.text.UserFiles;
import dev.panelwire.cli.text.UserText;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.provider.Setup;
import dev.panelwire.screen.Screen;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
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

/** Shows an argument, the screens of a file, or the tail of standard input, and prints keys. */
@Command(
    name = "show",
    description = "Shows text and leaves it there. It can also report key presses.",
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

  @Mixin private AppearanceOptions appearance = new AppearanceOptions();
  @Mixin private KeyOptions keys = new KeyOptions();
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
    checkOptions();
    show(device);
    return 0;
  }

  private <D extends TextDisplay> void show(DeviceProvider<D, ?> device)
      throws IOException, InterruptedException {
    boolean follow = words.equals(List.of("-"));
    List<String> screens = follow ? List.of() : screens();
    Setup wiring = setup.applyTo(device);
    checkAbilities(device, wiring);
    Screen.Option[] options =
        noFlicker ? new Screen.Option[] {Screen.Option.NO_FLICKER} : new Screen.Option[0];
    try (var open = new OpenDevice<>(device, wiring, link, this::report)) {
      D driver = open.driver();
      appearance.applyTo(driver, device.name());
      // Keys start first, so that a press in answer to the text is never lost.
      KeyPrinter presses = keys.given() ? keys.start(device, driver, streams.out()) : null;
      List<String> labels =
          presses == null ? List.of() : keys.labels(presses.source(), driver.size());
      try (Screen screen = Screen.on(driver, options)) {
        ShowLayout layout = new ShowLayout(driver, screen, appearance, labels, follow);
        showAll(follow && !labels.isEmpty() ? List.of("") : screens, layout);
        Follower input =
            follow ? Follower.start(streams.in(), UserFiles.STANDARD_INPUT, layout.rows()) : null;
        new ShowLoop(open, layout, input, presses).run();
      }
    }
  }

  private void showAll(List<String> screens, ShowLayout layout) {
    AtomicInteger shown = new AtomicInteger();
    Runnable showAll =
        () -> {
          for (; shown.get() < screens.size(); shown.incrementAndGet()) {
            layout.show(screens.get(shown.get()));
          }
        };
    if (frames == null) {
      showAll.run();
    } else {
      Progress.during(streams, "screens", shown::get, screens::size, showAll);
    }
  }

  private void checkOptions() {
    appearance.check();
    keys.check();
    if (appearance.marquee && frames != null) {
      throw usage("--marquee does not go with --frames, whose screens do not stay to be scrolled");
    }
    UserFiles.checkOutput(png, frames, link.capture);
    UserFiles.checkOutput(link.capture, frames);
  }

  /** Tries the options on a fake, since only an open driver can tell what its device can do. */
  private <D extends TextDisplay> void checkAbilities(DeviceProvider<D, ?> device, Setup wiring) {
    if (!appearance.needsAbility() && !keys.given()) {
      return;
    }
    try (var trial = new OpenDevice<>(device, wiring, new LinkOptions(), fake -> {})) {
      D driver = trial.driver();
      appearance.applyTo(driver, device.name());
      if (keys.given()) {
        KeyPrinter unheard = keys.start(device, driver, new PrintWriter(Writer.nullWriter()));
        keys.labels(unheard.source(), driver.size());
      }
    }
    if (keys.given() && link.port == null) {
      throw new IllegalArgumentException(
          "--keys needs --port, since nobody can press a fake's keys here. Without hardware, run"
              + " 'panelwire emulate %s --listen 7000' and give --port tcp://127.0.0.1:7000"
                  .formatted(device.name()));
    }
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
