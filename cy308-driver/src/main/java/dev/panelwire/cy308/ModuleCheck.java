package dev.panelwire.cy308;

import dev.panelwire.cy308.protocol.Cy308Command.Query;
import java.util.OptionalInt;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks the chip which modules it has, before the driver has set them up.
 *
 * <p>At power-on, ADDR5 tied low gives four characters a module and base 27h; otherwise it is eight
 * and 38h. The pin cannot be read again, and an earlier program may have changed either register.
 * So the default gives way only if both point to four-character modules, as they also do after a
 * program that set such modules up correctly.
 */
final class ModuleCheck {
  private static final Logger LOG = LoggerFactory.getLogger(Cy308.class);

  /** The bits of a base address that only choose the order of four characters. */
  private static final int ORDER_BITS = 0x03;

  private ModuleCheck() {}

  /**
   * Returns the session's options, with the modules that the chip points to.
   *
   * @param width the chip's characters per module; where that is lost, the base alone decides
   */
  static Cy308Options run(Session session, OptionalInt width) {
    Cy308Options options = session.options;
    ModuleType narrow = ModuleType.PD_243X;
    if (options.typeGiven() || (width.isPresent() && width.getAsInt() != narrow.characters())) {
      return options;
    }
    OptionalInt base = session.askOnce(Query.BASE);
    if (base.isEmpty()) {
      return undecided(session, "the chip did not report its base address");
    }
    if ((base.getAsInt() | ORDER_BITS) != narrow.base) {
      return base.getAsInt() == options.type().base
          ? options
          : undecided(session, "the chip was left with base %02Xh".formatted(base.getAsInt()));
    }
    if (options.cells() > Cy308Options.MAX_MODULES * narrow.characters()) {
      return undecided(session, "the chip reports modules too narrow for a display this long");
    }
    LOG.info("{}: the modules have four characters, so they are taken as PD243x", session.channel);
    return options.withType(narrow);
  }

  private static Cy308Options undecided(Session session, String why) {
    LOG.warn(
        "{}: {}, so the modules are taken as {}; if they are not, give their type",
        session.channel,
        why,
        session.options.type());
    return session.options;
  }
}
