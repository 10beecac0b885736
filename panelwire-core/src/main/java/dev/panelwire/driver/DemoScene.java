package dev.panelwire.driver;

import java.util.function.Consumer;

/**
 * One screen of a device's demo.
 *
 * @param name lower-case words joined by hyphens, for the picture's file name
 * @param caption what the screen shows
 * @param draw what the program does
 * @param userAction what a person at the device would then do; it is done to the fake only
 * @param <D> the driver
 * @param <F> the fake
 */
public record DemoScene<D, F>(
    String name, String caption, Consumer<D> draw, Consumer<F> userAction) {
  /** Creates one that is only looked at. */
  public DemoScene(String name, String caption, Consumer<D> draw) {
    this(name, caption, draw, fake -> {});
  }
}
