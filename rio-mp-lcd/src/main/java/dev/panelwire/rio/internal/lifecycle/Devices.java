package dev.panelwire.rio.internal.lifecycle;

import dev.panelwire.rio.Polarity;
import dev.panelwire.rio.firmata.internal.lifecycle.FirmataTiming;
import dev.panelwire.rio.internal.keys.Contacts;
import dev.panelwire.rio.internal.keys.KeyMatrix;
import dev.panelwire.rio.internal.keys.KeyScanner;
import dev.panelwire.rio.internal.keys.Potentiometers;
import dev.panelwire.rio.internal.motion.Motor;
import dev.panelwire.rio.internal.motion.TickScheduler;
import dev.panelwire.rio.internal.motion.Tones;
import dev.panelwire.rio.internal.planning.Outputs;
import dev.panelwire.rio.internal.state.Wiring;
import dev.panelwire.rio.internal.wire.BoardPins;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the devices other than the LCD, and knows how each starts and ends. Making one changes no
 * pin. They are set up in the order in which they were made.
 */
public final class Devices {
  private final BoardPins board;

  private final List<Outputs> outputs = new ArrayList<>();
  private final @Nullable TickScheduler ticks;

  /** Each sets its device's pin modes and wanted levels, and can do so again. */
  private final List<Runnable> setUps = new ArrayList<>();

  /** Each stops something that carries current or moves, and forgets that it was on. */
  private final List<Runnable> switchOffs = new ArrayList<>();

  /** {@code wire} is null unless the bridge is Firmata. */
  public Devices(BoardPins board, Wiring wiring, @Nullable FirmataTiming wire) {
    this.board = board;
    boolean moves =
        List.of(Wiring.Part.STEPPER_A, Wiring.Part.STEPPER_B, Wiring.Part.SPEAKER).stream()
            .anyMatch(wiring.parts()::containsKey);
    this.ticks = moves ? new TickScheduler(board, wire) : null;
  }

  /** Puts every pin in its mode and at its wanted level. Hold the pins' lock. */
  void setUp() {
    setUps.forEach(Runnable::run);
  }

  /** Ends the moves and tones that a loss has cut, so that threads that await them hear of it. */
  void endLostRuns() {
    if (ticks != null) {
      ticks.plan();
    }
  }

  /** Sends the LEDs and digits again, and lets the loads confirm that they are off. */
  void resend() {
    outputs.forEach(Outputs::resend);
  }

  /** Returns the steps that make the board safe to leave. Hold the pins' lock to run one. */
  List<Runnable> switchOffs() {
    return switchOffs;
  }

  public Outputs lights(int[] pins) {
    return track(new Outputs(board, pins, Polarity.ACTIVE_LOW, Outputs.Kind.LIGHT));
  }

  private Outputs loads(int[] pins, Polarity polarity) {
    return track(new Outputs(board, pins, polarity, Outputs.Kind.LOAD));
  }

  private Outputs track(Outputs group) {
    outputs.add(group);
    setUps.add(group::setUp);
    return group;
  }

  public Outputs collectors(int[] pins, Polarity polarity) {
    Outputs group = loads(pins, polarity);
    switchOffs.add(() -> group.set(0));
    return group;
  }

  public Motor motor(String name, int[] pins) {
    Motor motor =
        new Motor(board, Objects.requireNonNull(ticks), name, loads(pins, Polarity.ACTIVE_HIGH));
    setUps.add(motor::findLimit);
    switchOffs.add(motor::switchOff);
    return motor;
  }

  public Tones tones(int[] pins) {
    Tones tones =
        new Tones(board, Objects.requireNonNull(ticks), loads(pins, Polarity.ACTIVE_HIGH));
    setUps.add(tones::findLimit);
    switchOffs.add(tones::switchOff);
    return tones;
  }

  public Contacts contacts(String noun, int[] pins, Duration debounce) {
    Contacts contacts = new Contacts(board, noun, pins, debounce);
    setUps.add(contacts::setUp);
    return contacts;
  }

  public KeyScanner keypad(int[] rows, int[] columns, Duration debounce) {
    KeyMatrix matrix = new KeyMatrix(board.pins(), rows, columns);
    setUps.add(matrix::setUp);
    switchOffs.add(() -> board.unlessDown(matrix::release));
    return new KeyScanner(board, matrix, debounce);
  }

  public Potentiometers pots(int[] pins) {
    Potentiometers pots = new Potentiometers(board, pins);
    setUps.add(pots::setUp);
    return pots;
  }
}
