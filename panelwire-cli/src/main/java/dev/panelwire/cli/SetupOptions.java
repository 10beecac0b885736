package dev.panelwire.cli;

import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.internal.provider.GivenOptions;
import dev.panelwire.internal.provider.Setup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how a device, real or fake, is built and wired, with the providers' own. */
final class SetupOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Option(names = "--size", paramLabel = "COLSxROWS", description = "Its size, such as 40x8.")
  private @Nullable String size;

  @Option(names = "--baud", paramLabel = "RATE", description = "Bits per second.")
  private @Nullable Integer baud;

  @Option(names = "--format", paramLabel = "8N1", description = "Data bits, parity, stop bits.")
  private @Nullable String format;

  /** Returns whether any was given. */
  boolean given() {
    return size != null || baud != null || format != null || !providersOptions().isEmpty();
  }

  /** Returns a device's setup, and refuses the options that it does not take. */
  Setup applyTo(DeviceProvider<?, ?> device) {
    Map<String, List<String>> values = new HashMap<>();
    Optional.ofNullable(size).ifPresent(value -> values.put("size", List.of(value)));
    Optional.ofNullable(baud).ifPresent(value -> values.put("baud", List.of(value.toString())));
    Optional.ofNullable(format).ifPresent(value -> values.put("format", List.of(value)));
    List<String> taken =
        ProviderOptions.of(device, command.name()).stream()
            .map(each -> each.option().name())
            .toList();
    for (OptionSpec option : providersOptions()) {
      String name = option.longestName().substring("--".length());
      if (!taken.contains(name)) {
        var origin = (ProviderOptions.Origin) option.userObject();
        throw new IllegalArgumentException(origin.refusal().apply(device.name()));
      }
      values.put(name, option.typeInfo().isBoolean() ? List.of("") : option.stringValues());
    }
    return Setup.of(device, new GivenOptions(values, true));
  }

  /** Returns those that were given, but not a flag that was given as {@code --flag=false}. */
  private List<OptionSpec> providersOptions() {
    return command.commandLine().getParseResult().matchedOptions().stream()
        .filter(option -> option.userObject() instanceof ProviderOptions.Origin)
        .filter(option -> !Objects.equals(option.<Object>getValue(), false))
        .toList();
  }
}
