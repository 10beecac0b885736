package dev.panelwire;

import java.util.Optional;

/**
 * A display that was opened by its name, with {@link Displays#open}. It is as safe for threads as
 * its driver, and has its abilities; a {@link dev.panelwire.screen.Screen} can be put on it.
 */
public interface Display extends TextDisplay, AutoCloseable {
  @Override
  Display write(int row, int column, String text);

  @Override
  Display show(String text);

  @Override
  Display clear();

  /**
   * Returns the device's own driver, if it has the given type. Close this display and not that
   * driver, or a port that it shares stays open.
   *
   * <pre>{@code
   * display.driver(Cy308.class).ifPresent(sign -> sign.flash(0, 0, 4, true));
   * }</pre>
   */
  <D> Optional<D> driver(Class<D> type);

  /**
   * Closes the driver, and its port unless another display shares it. The screen stays as it is.
   * Closing twice is harmless.
   */
  @Override
  void close();
}
