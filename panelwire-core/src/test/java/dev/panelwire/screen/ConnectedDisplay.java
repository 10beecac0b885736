package dev.panelwire.screen;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;
import dev.panelwire.driver.ScreenSupport;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A display with a connection, which notes each frame and lets a test act while one is sent. */
final class ConnectedDisplay extends Teletype implements DevicePart {
  final Connection connection;
  final List<String> frames = new CopyOnWriteArrayList<>();
  volatile Consumer<String> duringFrame = frame -> {};

  private ConnectedDisplay(Connection connection) {
    this.connection = connection;
  }

  static ConnectedDisplay on(Clock clock) {
    Link nowhere =
        new Link() {
          @Override
          public void write(byte[] bytes) {}

          @Override
          public Clock clock() {
            return clock;
          }

          @Override
          public void close() {}
        };
    return Connection.builder(ConnectedDisplay.class, LineSettings.of(9600))
        .open(nowhere, ConnectedDisplay::new);
  }

  String last() {
    return frames.get(frames.size() - 1);
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return ScreenSupport.of(
            connection, (text, flicker) -> take(text.strip()), String::length, c -> true)
        .or(type, Optional.empty());
  }

  private void take(String frame) {
    connection.run(
        () -> {
          duringFrame.accept(frame);
          frames.add(frame);
        });
  }

  @Override
  public void start() {}

  @Override
  public void resynchronise(Cause cause) {}

  @Override
  public void update() {}
}
