package dev.panelwire.internal.provider;

import dev.panelwire.Display;
import dev.panelwire.Link;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** A driver, and what gives up its port or its share of one. */
final class NamedDisplay implements Display {
  private final String name;
  private final TextDisplay driver;
  private final Link link;
  private final Runnable release;
  private final AtomicBoolean closed = new AtomicBoolean();

  NamedDisplay(String name, TextDisplay driver, Link link, Runnable release) {
    this.name = name;
    this.driver = driver;
    this.link = link;
    this.release = release;
  }

  @Override
  public Size size() {
    return driver.size();
  }

  @Override
  public Display write(int row, int column, String text) {
    driver.write(row, column, text);
    return this;
  }

  @Override
  public Display show(String text) {
    driver.show(text);
    return this;
  }

  @Override
  public Display clear() {
    driver.clear();
    return this;
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return driver.ability(type);
  }

  @Override
  public <D> Optional<D> driver(Class<D> type) {
    return Optional.of(driver).filter(type::isInstance).map(type::cast);
  }

  @Override
  public void close() {
    boolean first = closed.compareAndSet(false, true);
    try {
      Providers.close(
          driver, link); // A second thread waits here for the first, as the driver has it.
    } finally {
      if (first) {
        release.run();
      }
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
