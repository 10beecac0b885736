package dev.panelwire.driver;

import dev.panelwire.Dithering;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.fake.Controls;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.keys.KeySource;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes one kind of device known to {@code Displays.open}, the command line and the simulator.
 *
 * <p>Five methods are required; the rest have defaults. Name the class, which is public and has a
 * public constructor without arguments, in {@code
 * META-INF/services/dev.panelwire.driver.DeviceProvider}, and in a module also with {@code
 * provides}. One instance may be called by any thread, so it should keep no state.
 *
 * <pre>{@code
 * public final class PoleProvider implements DeviceProvider<Pole, FakePole> {
 *   public String name() { return "pole"; }
 *   public LineSettings line() { return LineSettings.of(9600); }
 *   public Size size() { return new Size(20, 2); }
 *   public FakePole fake(DeviceSetup setup) { return new FakePole(setup.size()); }
 *   public Function<Link, Pole> opener(DeviceSetup setup, Recovery recovery) {
 *     return link -> Pole.open(link, setup.size(), recovery);
 *   }
 * }
 * }</pre>
 *
 * @param <D> the driver. It should be {@link AutoCloseable}: closing it closes its link, and leaves
 *     the screen as it is. Otherwise only the link is closed
 * @param <F> the fake
 */
public interface DeviceProvider<D extends TextDisplay, F extends FakeDevice> {
  /** Returns the device's name: lower-case letters, digits and hyphens. */
  String name();

  /** Returns the line settings that the options {@code baud} and {@code format} start from. */
  LineSettings line();

  /** Returns the columns and rows when the option {@code size} is not given. */
  Size size();

  /** Returns the options that it takes besides those of every device; by default none. */
  default List<DeviceOption> options() {
    return List.of();
  }

  /**
   * Checks a setup before any port is opened, and returns what opens the driver on a link. That
   * link already has {@link DeviceSetup#line}.
   *
   * @throws IllegalArgumentException if the device cannot have the setup
   */
  Function<Link, D> opener(DeviceSetup setup, Recovery recovery);

  /**
   * Returns a new fake at power-on.
   *
   * @throws IllegalArgumentException if the device cannot have the setup
   */
  F fake(DeviceSetup setup);

  /**
   * Returns the screens of {@code panelwire demo}; by default one, with the device's name.
   *
   * @throws IllegalArgumentException if the demo does not suit the setup
   */
  default List<DemoScene<D, F>> demo(DeviceSetup setup) {
    return List.of(new DemoScene<>("text", "text", driver -> driver.show(name() + "\nPanelwire")));
  }

  /**
   * Returns the texts that {@code panelwire probe} shows, asking each time whether it reads so. By
   * default there is one, in which each row is filled and has its number at both ends.
   */
  default List<String> probeScreens(DeviceSetup setup) {
    int columns = setup.size().columns();
    return List.of(
        IntStream.rangeClosed(1, setup.size().rows())
            .mapToObj(row -> row % 10 + "-".repeat(Math.max(0, columns - 2)) + row % 10)
            .map(row -> row.substring(0, columns))
            .collect(Collectors.joining("\n")));
  }

  /** Returns what shows a picture for {@code panelwire image}; by default the device shows none. */
  default Optional<Painter<D>> painter() {
    return Optional.empty();
  }

  /**
   * Returns a driver's keys for {@code panelwire show --keys}; by default it has none.
   *
   * @param mode {@code soft}, {@code cursor}, {@code ascii} or {@code matrix}
   * @return empty if the device has no such keys
   */
  default Optional<KeySource> keySource(D driver, String mode) {
    return Optional.empty();
  }

  /**
   * Returns how typing at {@code panelwire emulate} presses a fake's keys; by default it has none.
   */
  default Optional<FakeKeyboard> keyboard(F fake, DeviceSetup setup) {
    return Optional.empty();
  }

  /**
   * Returns what the simulator's window shows beside a fake at this moment. It is asked about every
   * fake, many times a second, and returns nothing for one that is not its own or has no controls.
   */
  default Optional<Controls> controls(FakeDevice fake) {
    return Optional.empty();
  }

  /**
   * Shows a picture through a driver.
   *
   * @param <D> the driver
   */
  @FunctionalInterface
  interface Painter<D> {
    /** Fits the picture to the whole display, dithers it and sends it. */
    void paint(D driver, BufferedImage picture, Dithering dithering);
  }
}
