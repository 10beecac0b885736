package dev.panelwire.simulator;

import dev.panelwire.fake.Controls;
import dev.panelwire.fake.FakeDevice;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
  private BufferedImage picture = new BufferedImage(320, 80, BufferedImage.TYPE_INT_ARGB);

  SnapshotReader(FakeDevice fake) {
    this.fake = fake;
  }

  Snapshot take() {
    List<String> problems = new ArrayList<>();
    fake.violations().forEach(violation -> problems.add(violation.toString()));
    try {
      keepIfNew(fake.image());
    } catch (RuntimeException e) {
      problems.add("image() failed: " + e);
    }
    Controls controls;
    try {
      controls = source.of(fake);
    } catch (RuntimeException e) {
      problems.add("controls() failed: " + e);
      controls = ControlSource.none(fake);
    }
    Duration time = fake.clock().elapsed();
    String status =
        String.format(
            Locale.ROOT,
            "%d:%02d:%02d   %,d bytes received",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart(),
            fake.receivedCount());
    return new Snapshot(picture, controls, merge(fake.trace()), problems, status);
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

  /** Copies it, because a user's fake may go on drawing on the image that it returned. */
  private void keepIfNew(BufferedImage image) {
    BufferedImage copy =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = copy.createGraphics();
    g.drawImage(image, 0, 0, null);
    g.dispose();
    if (copy.getWidth() != picture.getWidth() || !Arrays.equals(pixels(copy), pixels(picture))) {
      picture = copy;
    }
  }

  private static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
