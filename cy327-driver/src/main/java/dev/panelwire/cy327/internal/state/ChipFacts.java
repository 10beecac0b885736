package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.Cy327Reading;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What has been found out about this chip where the manual is open. It outlasts any outage. */
public final class ChipFacts {
  private record ViewportOnPanel(int number, Panel panel) {}

  private final Map<ViewportOnPanel, Cells> viewports = new HashMap<>();
  private Set<Cy327Reading> readings;

  public ChipFacts(Set<Cy327Reading> readings) {
    this.readings = Set.copyOf(readings);
  }

  /** Takes these readings to be the chip's. */
  public void follow(Set<Cy327Reading> found) {
    readings = Set.copyOf(found);
  }

  public boolean holds(Cy327Reading reading) {
    return readings.contains(reading);
  }

  public void learnViewport(int number, Panel panel, Cells cells) {
    viewports.put(new ViewportOnPanel(number, panel), cells);
  }

  public @Nullable Cells viewport(int number, Panel panel) {
    return viewports.get(new ViewportOnPanel(number, panel));
  }
}
