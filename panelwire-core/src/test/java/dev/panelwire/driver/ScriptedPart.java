package dev.panelwire.driver;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A device of one byte, whose steps a test can see and disturb. */
final class ScriptedPart implements DevicePart {
  static final int STOP = 0x7F;

  final Connection connection;
  final List<String> steps = new CopyOnWriteArrayList<>();
  volatile Consumer<String> duringStep;
  private int wanted = -1;
  private int known = -1;

  ScriptedPart(Connection connection, Consumer<String> duringStep) {
    this.connection = connection;
    this.duringStep = duringStep;
  }

  void show(int value) {
    connection.run(() -> wanted = value);
  }

  private void step(String name) {
    steps.add(name);
    duringStep.accept(name);
  }

  @Override
  public void start() {
    step("start");
    known = -1;
  }

  @Override
  public void resynchronise(Cause cause) {
    known = -1;
    step(cause.name());
  }

  @Override
  public void update() {
    if (wanted != known) {
      step("send " + wanted);
      connection.pacer().put(wanted, 0);
      known = wanted;
    }
  }

  @Override
  public void stop(boolean cutShort) {
    step(cutShort ? "stop, cut short" : "stop");
    connection.pacer().put(STOP, 0);
  }
}
