package dev.panelwire.simulator;

import dev.panelwire.fake.Controls;
import dev.panelwire.fake.FakeDevice;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes snapshots of a fake. It waits for the fake's lock, so it is not for the event thread. */
final class SnapshotReader {
  private static final int LONGEST_RUN = 40;

  /** Matches {@code 'H'}, {@code text 'H'} and {@code LCD data 48h "H"}. */
  private static final Pattern CHARACTER =
      Pattern.compile("(|.* )(?:'|\\p{XDigit}{2}h \")(.)['\"]");

  private final ControlSource source = new ControlSource();
  private final FakeDevice fake;
  private final PictureReader pictures;
  private IdentityHashMap<FakeDevice, PictureReader> nodePictures = new IdentityHashMap<>();

  SnapshotReader(FakeDevice fake) {
    this.fake = fake;
    pictures = new PictureReader(fake);
  }

  Snapshot take() {
    List<String> problems = new ArrayList<>();
    fake.violations().forEach(violation -> problems.add(violation.toString()));
    Optional<List<Snapshot.Node>> nodes = source.nodesOf(fake).map(all -> nodes(all, problems));
    BufferedImage picture = nodes.isPresent() ? pictures.last() : pictures.take(problems::add);
    Controls controls = controls(fake, problems::add);
    Duration time = fake.clock().elapsed();
    String status =
        String.format(
            Locale.ROOT,
            "%d:%02d:%02d   %,d bytes received",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart(),
            fake.receivedCount());
    return new Snapshot(picture, controls, merge(fake.trace()), problems, status, nodes);
  }

  private List<Snapshot.Node> nodes(Map<Integer, FakeDevice> devices, List<String> problems) {
    IdentityHashMap<FakeDevice, PictureReader> earlier = nodePictures;
    nodePictures = new IdentityHashMap<>();
    List<Snapshot.Node> nodes = new ArrayList<>();
    devices.forEach(
        (address, device) -> {
          Consumer<String> report = problem -> problems.add("node " + address + ": " + problem);
          PictureReader reader = earlier.computeIfAbsent(device, PictureReader::new);
          nodePictures.put(device, reader);
          nodes.add(
              new Snapshot.Node(
                  address,
                  device,
                  reader.take(report),
                  controls(device, report),
                  merge(device.trace())));
        });
    return nodes;
  }

  private Controls controls(FakeDevice device, Consumer<String> problems) {
    try {
      return source.of(device);
    } catch (RuntimeException e) {
      problems.accept("controls() failed: " + e);
      return ControlSource.none(device);
    }
  }

  /** Joins each run of lines such as {@code text 'H'} and {@code text 'i'}: {@code text "Hi"}. */
  static List<String> merge(List<String> trace) {
    List<String> lines = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    String prefix = "";
    for (String line : trace) {
      Matcher match = CHARACTER.matcher(line);
      boolean character = match.matches();
      if (!character || !match.group(1).equals(prefix) || run.length() == LONGEST_RUN) {
        endRun(prefix, run, lines);
      }
      if (character) {
        prefix = match.group(1);
        run.append(match.group(2));
      } else {
        lines.add(line);
      }
    }
    endRun(prefix, run, lines);
    return lines;
  }

  private static void endRun(String prefix, StringBuilder run, List<String> lines) {
    if (!run.isEmpty()) {
      lines.add(prefix + '"' + run + '"');
      run.setLength(0);
    }
  }
}
