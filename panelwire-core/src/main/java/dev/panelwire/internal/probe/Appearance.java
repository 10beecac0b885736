package dev.panelwire.internal.probe;

import dev.panelwire.fake.FakeDevice;
import java.util.function.Predicate;

/**
 * One way that a test pattern can turn out.
 *
 * @param text what a person would see
 * @param onFake whether a fake shows that
 */
public record Appearance(String text, Predicate<FakeDevice> onFake) {
  /** Text that is all that the display shows. */
  public static Appearance reads(String text) {
    return new Appearance("It reads \"" + text + "\"", fake -> fake.text().equals(text));
  }

  /** Text at the top left. */
  public static Appearance begins(String text) {
    return new Appearance("It begins with \"" + text + "\"", fake -> fake.text().startsWith(text));
  }

  /** Something that no fake does. */
  public static Appearance onlyReal(String text) {
    return new Appearance(text, fake -> false);
  }
}
