package dev.panelwire.benchmarks;

import dev.panelwire.testing.Host;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The time that a screen takes when every cell changes, at each of a device's baud rates. */
record ScreenTime(Device device, int columns, int rows, List<Integer> rates) {
  private static final int SCREENS = 4;

  static List<ScreenTime> cases() {
    return List.of(
        of(Device.BACKPACK, 20, 4, 2400, 9600, 19_200),
        of(Device.FIRMATA, 20, 4, 57_600),
        of(Device.CHERRY, 20, 1, 1200, 4800, 9600),
        of(Device.CY308, 32, 1, 2400, 4800, 9600, 19_200),
        of(Device.CY308_BINARY, 32, 1, 2400, 4800, 9600, 19_200),
        of(Device.CY327, 40, 8, 1200, 2400, 4800, 9600),
        of(Device.CY327_TRANSMIT_ONLY, 40, 8, 1200, 2400, 4800, 9600),
        of(Device.CY327_BINARY, 40, 8, 1200, 2400, 4800, 9600),
        of(Device.CY327_CTS, 40, 8, 1200, 2400, 4800, 9600),
        of(Device.DIGITS, 5, 1, 2400));
  }

  private static ScreenTime of(Device device, int columns, int rows, int... rates) {
    return new ScreenTime(device, columns, rows, Arrays.stream(rates).boxed().toList());
  }

  /** Returns the mean of some screens, each from the call until its last byte has arrived. */
  double seconds(Host host, int baud) {
    List<List<String>> frames = IntStream.range(0, SCREENS).mapToObj(this::screen).toList();
    return device.open(baud, host).play(new Workload("full", frames)) / 1e9 / SCREENS;
  }

  /** No cell is as in the screen before, and no screen is the one before, scrolled. */
  private List<String> screen(int number) {
    if (device == Device.DIGITS) {
      return List.of(("" + (number + 1)).repeat(columns));
    }
    Random random = new Random(number);
    String alphabet = number % 2 == 0 ? "ABCDEFGHIJKLM" : "NOPQRSTUVWXYZ";
    Supplier<String> row =
        () ->
            random
                .ints(columns, 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
    return Stream.generate(row).limit(rows).toList();
  }

  /** Returns whether no rate is slower than a lower one, given the times in order of rate. */
  static boolean neverSlower(List<Double> seconds) {
    double best = Double.MAX_VALUE;
    for (double each : seconds) {
      if (each > best * Targets.OVER_LOWER_RATE) {
        return false;
      }
      best = Math.min(best, each);
    }
    return true;
  }

  List<Double> secondsByRate(Host host) {
    return rates.stream().map(baud -> seconds(host, baud)).toList();
  }
}
