import org.jspecify.annotations.NullMarked;

/** A window that shows any fake, with its controls and its decoded commands. */
@NullMarked
module dev.panelwire.simulator {
  requires transitive dev.panelwire;
  requires org.slf4j;

  exports dev.panelwire.simulator;
}
