package dev.panelwire.serial;

import dev.panelwire.LineSettings;
import dev.panelwire.WordFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a port's settings back. A Linux driver that cannot do what it is asked keeps other settings
 * and reports success, and jSerialComm does not look.
 */
final class Stty {
  private static final Pattern SPEED = Pattern.compile("speed (\\d+) baud");

  /** A driver may report the rate that its divider gives, and a UART bears this much error. */
  private static final double TOLERANCE = 0.03;

  private Stty() {}

  /** Returns what {@code stty -a} says of the port, or nothing if that cannot be run. */
  static Optional<String> report(String device) {
    return Stream.of("/bin/stty", "/usr/bin/stty", "/run/current-system/sw/bin/stty")
        .filter(program -> Files.isExecutable(Path.of(program)))
        .findFirst()
        .flatMap(program -> Command.output(List.of(program, "-F", device, "-a")));
  }

  /** Returns whether a report shows another rate or word format. What it omits proves nothing. */
  static boolean contradicts(String report, LineSettings wanted) {
    Matcher speed = SPEED.matcher(report);
    double baud = speed.find() ? Double.parseDouble(speed.group(1)) : 0; // 0: no standard rate
    if (baud != 0 && Math.abs(baud / wanted.baud() - 1) > TOLERANCE) {
      return true;
    }
    List<String> shown = List.of(report.split("[\\s;]+", -1));
    WordFormat format = wanted.format();
    return shown.stream().anyMatch(flag -> flag.matches("cs[5-8]") && !flag.equals(size(format)))
        || shown.contains(format.stopBits() == 2 ? "-cstopb" : "cstopb")
        || wrongParityFlags(format).stream().anyMatch(shown::contains);
  }

  private static String size(WordFormat format) {
    return "cs" + format.dataBits();
  }

  private static List<String> wrongParityFlags(WordFormat format) {
    return switch (format.parity()) {
      case NONE -> List.of("parenb");
      case EVEN -> List.of("-parenb", "parodd", "cmspar");
      case ODD -> List.of("-parenb", "-parodd", "cmspar");
      case MARK -> List.of("-parenb", "-parodd", "-cmspar");
      case SPACE -> List.of("-parenb", "parodd", "-cmspar");
    };
  }
}
