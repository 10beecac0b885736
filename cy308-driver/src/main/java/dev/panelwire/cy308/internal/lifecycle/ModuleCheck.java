package dev.panelwire.cy308.internal.lifecycle;

import dev.panelwire.cy308.internal.state.ModuleKind;
import dev.panelwire.cy308.internal.state.Options;
import dev.panelwire.cy308.internal.wire.Queries;
import dev.panelwire.cy308.protocol.Cy308Command.Query;
import dev.panelwire.driver.Connection;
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
record ModuleCheck(Connection connection, Queries queries, Options options) {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy308.Cy308");

  /** The bits of a base address that only choose the order of four characters. */
  private static final int ORDER_BITS = 0x03;

  /**
   * Returns the modules that the chip points to.
   *
   * @param width the chip's characters per module; where that is lost, the base alone decides
   */
  ModuleKind find(OptionalInt width) {
    ModuleKind narrow = ModuleKind.PD_243X;
    if (options.typeGiven() || (width.isPresent() && width.getAsInt() != narrow.characters())) {
      return options.type();
    }
    OptionalInt base = queries.askOnce(Query.BASE);
    if (base.isEmpty()) {
      return undecided("the chip did not report its base address");
    }
    if ((base.getAsInt() | ORDER_BITS) != narrow.base()) {
      return base.getAsInt() == options.type().base()
          ? options.type()
          : undecided("the chip was left with base %02Xh".formatted(base.getAsInt()));
    }
    if (options.cells() > Options.MAX_MODULES * narrow.characters()) {
      return undecided("the chip reports modules too narrow for a display this long");
    }
    LOG.info("{}: the modules have four characters, so they are taken as PD243x", connection);
    return narrow;
  }

  private ModuleKind undecided(String why) {
    LOG.warn(
        "{}: {}, so the modules are taken as {}; if they are not, give their type",
        connection,
        why,
        options.type());
    return options.type();
  }
}
