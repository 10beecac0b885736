package dev.panelwire.rio;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The devices that are wired, other than the LCD, and how each starts and ends. */
final class Devices {
  private final Bus bus;
  private final Wiring wiring;
  private final Map<Wiring.Part, Object> byPart = new EnumMap<>(Wiring.Part.class);

  private final List<Outputs> outputs = new ArrayList<>();

  /** Each sets its device's pin modes and wanted levels, and can do so again. Loads come first. */
  private final List<Runnable> setUps = new ArrayList<>();

  /** Each stops something that carries current or moves, and forgets that it was on. */
  private final List<Runnable> switchOffs = new ArrayList<>();

  Devices(Bus bus, Wiring wiring, RioMpBuilder options) {
    this.bus = bus;
    this.wiring = wiring;
    add(Wiring.Part.COLLECTORS, pins -> collectors(loads(pins, options.collectorPolarity)));
    add(Wiring.Part.STEPPER_A, pins -> stepper("stepper A", pins));
    add(Wiring.Part.STEPPER_B, pins -> stepper("stepper B", pins));
    add(Wiring.Part.SPEAKER, this::speaker);
    add(Wiring.Part.LEDS, pins -> new OutputBank(bus, "LED", lights(pins)));
    add(Wiring.Part.HIGH_DIGIT, pins -> new Digit(bus, lights(pins)));
    add(Wiring.Part.LOW_DIGIT, pins -> new Digit(bus, lights(pins)));
    add(Wiring.Part.BUTTONS, pins -> new Buttons(contacts("button", pins, options)));
    add(Wiring.Part.SWITCHES, pins -> new Switches(contacts("switch", pins, options)));
    add(Wiring.Part.ROWS, rows -> keypad(rows, options));
    add(Wiring.Part.POTS, this::pots);
  }

  <T> T get(Wiring.Part part, Class<T> type) {
    Object device = byPart.get(part);
    if (device == null) {
      throw notWired(part);
    }
    return type.cast(device);
  }

  IllegalStateException notWired(Wiring.Part part) {
    return new IllegalStateException(
        bus + " has no pins for that; give them to the builder's " + part.method + "(...)");
  }

  /** Puts every pin in its mode and at its wanted level. Hold the bus's lock. */
  void setUp() {
    setUps.forEach(Runnable::run);
  }

  /** Returns the steps that make the board safe to leave. Hold the bus's lock to run one. */
  List<Runnable> switchOffs() {
    return switchOffs;
  }

  private void add(Wiring.Part part, Function<int[], Object> make) {
    int[] pins = wiring.parts().get(part);
    if (pins != null) {
      byPart.put(part, make.apply(pins));
    }
  }

  /** Sends the LEDs and digits again, and lets the loads confirm that they are off. */
  void resend() {
    outputs.forEach(Outputs::resend);
  }

  private Outputs lights(int[] pins) {
    return track(new Outputs(bus, pins, Polarity.ACTIVE_LOW, Outputs.Kind.LIGHT));
  }

  private Outputs loads(int[] pins, Polarity polarity) {
    return track(new Outputs(bus, pins, polarity, Outputs.Kind.LOAD));
  }

  private Outputs track(Outputs group) {
    outputs.add(group);
    setUps.add(group::setUp);
    bus.onLoss(group::lost);
    return group;
  }

  private OutputBank collectors(Outputs group) {
    switchOffs.add(() -> group.set(0));
    return new OutputBank(bus, "collector", group);
  }

  private Stepper stepper(String name, int[] pins) {
    Stepper stepper = new Stepper(bus, name, loads(pins, Polarity.ACTIVE_HIGH));
    setUps.add(stepper::findLimit);
    switchOffs.add(stepper::switchOff);
    return stepper;
  }

  private Speaker speaker(int[] pins) {
    Speaker speaker = new Speaker(bus, loads(pins, Polarity.ACTIVE_HIGH));
    setUps.add(speaker::findLimit);
    switchOffs.add(speaker::switchOff);
    return speaker;
  }

  private Contacts contacts(String noun, int[] pins, RioMpBuilder options) {
    Contacts contacts = new Contacts(bus, noun, pins, options.debounce);
    setUps.add(contacts::setUp);
    return contacts;
  }

  private Keypad keypad(int[] rows, RioMpBuilder options) {
    int[] columns = Objects.requireNonNull(wiring.parts().get(Wiring.Part.COLUMNS));
    KeyMatrix matrix = new KeyMatrix(bus.pins, rows, columns);
    setUps.add(matrix::setUp);
    switchOffs.add(() -> bus.unlessDown(matrix::release));
    return new Keypad(bus, matrix, options.labels(rows.length * columns.length), options.debounce);
  }

  private Pots pots(int[] pins) {
    Pots pots = new Pots(bus, pins);
    setUps.add(pots::setUp);
    return pots;
  }
}
