package dev.panelwire.rio.lcd.internal.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The pins of the controller's bus: one E for each controller, and data from the lowest bit. */
public record PinWiring(
    int registerSelect, List<Integer> enables, List<Integer> data, OptionalInt readWrite) {
  /** Returns every pin in use: RS, E, the data lines, then any R/W and second E. */
  public List<Integer> pins() {
    List<Integer> all = new ArrayList<>(List.of(registerSelect, enables.get(0)));
    all.addAll(data);
    readWrite.ifPresent(all::add);
    all.addAll(enables.subList(1, enables.size()));
    return List.copyOf(all);
  }

  @Override
  public String toString() {
    String rw = readWrite.isPresent() ? ", R/W " + readWrite.getAsInt() : "";
    return "RS " + registerSelect + rw + ", E " + enables + ", data " + data;
  }
}
