package dev.panelwire.cy308.internal.provider;

import dev.panelwire.Size;
import dev.panelwire.cy308.Cy308Builder;
import dev.panelwire.cy308.ModuleType;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceSetup;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The modules of a CY308, from --module and --size.
 *
 * @param named whether --module was given; if not, the driver asks the chip
 */
record Cy308Modules(ModuleType type, int count, boolean named) {
  static final DeviceOption OPTION =
      DeviceOption.value(
          "module",
          "TYPE",
          "hdsp211x, pd243x, generic:WIDTH or segment:WIDTH; by default the chip is asked.");

  private static final int MAX_MODULES = 256;
  private static final Pattern PLAIN = Pattern.compile("(generic|segment):([1248])");

  /** A board may tie ADDR5 to a level, which needs this bit of the base address set. */
  private static final int ADDR5 = 0x20;

  static Cy308Modules of(DeviceSetup setup) {
    String name = setup.value(OPTION).orElse(null);
    ModuleType type = name == null ? ModuleType.HDSP_211X : type(setup, name);
    Size size = setup.size();
    int width = type.characters();
    int count = size.columns() / width * size.rows();
    if (size.columns() % width != 0 || count > MAX_MODULES) {
      String remedy =
          name == null && count <= MAX_MODULES
              ? "; " + setup.nameOf(OPTION) + " names narrower ones"
              : "";
      throw new IllegalArgumentException(
          "size must be a multiple of %d columns and at most %d characters with %s modules, but was %s%s"
              .formatted(width, MAX_MODULES * width, type, size, remedy));
    }
    return new Cy308Modules(type, count, name != null);
  }

  private static ModuleType type(DeviceSetup setup, String name) {
    String word = name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
    if (word.equals("hdsp211x")) {
      return ModuleType.HDSP_211X;
    }
    if (word.equals("pd243x")) {
      return ModuleType.PD_243X;
    }
    Matcher plain = PLAIN.matcher(word);
    if (!plain.matches()) {
      throw new IllegalArgumentException(
          setup.nameOf(OPTION)
              + " must be hdsp211x, pd243x, or generic:WIDTH or segment:WIDTH with a width of"
              + " 1, 2, 4 or 8, but was '"
              + name
              + "'");
    }
    int width = Integer.parseInt(plain.group(2));
    ModuleType type = ModuleType.generic(width, ADDR5 | (width - 1)); // Address 0 is at the right.
    return plain.group(1).equals("segment") ? type.upperCaseOnly() : type;
  }

  Cy308Builder fit(Cy308Builder driver) {
    return named ? driver.modules(count, type) : driver.characters(count * type.characters());
  }

  FakeCy308.Builder fit(FakeCy308.Builder fake) {
    if (type.equals(ModuleType.HDSP_211X)) {
      return fake.hdsp211x(count);
    }
    return type.equals(ModuleType.PD_243X)
        ? fake.pd243x(count)
        : fake.generic(count, type.characters());
  }
}
