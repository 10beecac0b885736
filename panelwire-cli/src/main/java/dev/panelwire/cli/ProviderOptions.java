package dev.panelwire.cli;

import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.internal.provider.BuiltInProvider;
import dev.panelwire.internal.provider.BuiltInProvider.CommandOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Puts what the providers declare into a command: their options, and their names in its help. */
final class ProviderOptions {
  private ProviderOptions() {}

  /**
   * Marks an option of a command as the providers'.
   *
   * @param refusal gives the error for the name of a device that does not take it
   */
  record Origin(UnaryOperator<String> refusal) {}

  /** Returns the options that a device takes with a command. */
  static List<CommandOption> of(DeviceProvider<?, ?> device, String command) {
    List<CommandOption> options = new ArrayList<>();
    for (DeviceOption option : device.options()) {
      options.add(
          new CommandOption(
              command, option, other -> "--" + option.name() + " does not apply to " + other));
    }
    if (device instanceof BuiltInProvider<?, ?> builtIn) {
      builtIn.commandOptions().stream()
          .filter(option -> option.command().equals(command))
          .forEach(options::add);
    }
    return options;
  }

  /**
   * Adds every device's options. Where two devices mean different things by one name, that of the
   * device named in the arguments counts. An option of the command itself hides a device's.
   */
  static void addTo(CommandSpec command, Devices devices, List<String> args) {
    Optional<DeviceProvider<?, ?>> named =
        args.stream()
            .flatMap(arg -> devices.all().stream().filter(one -> one.name().equalsIgnoreCase(arg)))
            .findFirst();
    Map<String, CommandOption> options = new LinkedHashMap<>();
    Map<String, List<String>> takers = new HashMap<>();
    for (DeviceProvider<?, ?> device : devices.all()) {
      for (CommandOption each : of(device, command.name())) {
        String name = each.option().name();
        if (!options.containsKey(name) || named.equals(Optional.of(device))) {
          options.put(name, each);
        }
        takers.computeIfAbsent(name, key -> new ArrayList<>()).add(device.name());
      }
    }
    options.forEach(
        (name, option) -> {
          if (command.findOption("--" + name) == null) {
            command.addOption(spec(option, takers.getOrDefault(name, List.of())));
          }
        });
    for (PositionalParamSpec parameter : List.copyOf(command.positionalParameters())) {
      String text = String.join(" ", parameter.description());
      String filled =
          text.replace(Devices.NAMES, devices.names())
              .replace(Devices.PICTURE_NAMES, devices.pictureNames());
      if (!filled.equals(text)) {
        command.remove(parameter).addPositional(parameter.toBuilder().description(filled).build());
      }
    }
  }

  private static OptionSpec spec(CommandOption declared, List<String> takers) {
    DeviceOption option = declared.option();
    // picocli reads a description as a format with variables.
    String text = option.description().replace("%", "%%").replace("${", "$${");
    OptionSpec.Builder spec =
        OptionSpec.builder("--" + option.name())
            .description(text.replaceFirst("\\.$", "") + " (" + String.join(", ", takers) + ").")
            .userObject(new Origin(declared.refusal()));
    if (option.label().isEmpty()) {
      return spec.type(boolean.class).build();
    }
    spec.paramLabel(option.label().get()).arity("1");
    return option.isRepeatable()
        ? spec.type(List.class).auxiliaryTypes(String.class).build()
        : spec.type(String.class).build();
  }
}
