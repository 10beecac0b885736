package org.example.pole;

import dev.panelwire.LineSettings;
import dev.panelwire.fake.FakeDevice;
import java.util.Arrays;
import java.util.List;

/** An ESC/POS customer display in overwrite mode. What it does not model is a violation. */
public final class FakePole extends FakeDevice {
  private final char[] cells = " ".repeat(40).toCharArray();
  private String command = "";
  private int cursor;

  /** Creates one at power-on. */
  public FakePole() {
    super(LineSettings.of(9600));
  }

  @Override
  protected void powerOn() {
    Arrays.fill(cells, ' ');
    cursor = 0;
    command = "";
  }

  @Override
  protected void receive(int value) {
    command += (char) value;
    if (!command.matches("(?s)\033|\037(C|\\$.?)?")) { // ESC, US, US C and US $ need more.
      String whole = command;
      command = "";
      decoded(Arrays.toString(whole.chars().toArray()));
      obey(whole);
    }
  }

  private void obey(String whole) {
    if (whole.matches("[ -~]")) {
      cells[cursor] = whole.charAt(0);
      cursor = (cursor + 1) % 40;
    } else if (whole.matches("\f|\033@")) { // CLR, or ESC @
      powerOn();
    } else if (whole.matches("\037\\$[\\x01-\\x14][\\x01\\x02]")) { // US $ column row, from 1
      cursor = (whole.charAt(3) - 1) * 20 + whole.charAt(2) - 1;
    } else if (!whole.matches("\0|\037C[\0\1]")) { // NUL, or US C: the cursor off or on
      violate("commands", "unknown or out of range: " + Arrays.toString(whole.chars().toArray()));
    }
  }

  @Override
  public List<String> rows() {
    return locked(() -> List.of(new String(cells, 0, 20), new String(cells, 20, 20)));
  }
}
