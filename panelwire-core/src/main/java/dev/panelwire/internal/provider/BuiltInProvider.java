package dev.panelwire.internal.provider;

import dev.panelwire.LineSettings;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.fake.FakeDevice;
import java.util.List;
import java.util.function.UnaryOperator;

/** What the project's own providers add to the exported interface. None of it is promised. */
public interface BuiltInProvider<D extends TextDisplay, F extends FakeDevice>
    extends DeviceProvider<D, F> {
  /** Returns its place in lists of devices, lowest first. Outside devices come last. */
  int rank();

  /** Returns the line that {@code baud} and {@code format} start from, given the other options. */
  default LineSettings line(DeviceSetup setup) {
    return line();
  }

  /** Returns the options that it takes with one command only. */
  default List<CommandOption> commandOptions() {
    return List.of();
  }

  /**
   * An option of one command.
   *
   * @param refusal gives the error for the name of a device that does not take it
   */
  record CommandOption(String command, DeviceOption option, UnaryOperator<String> refusal) {}
}
