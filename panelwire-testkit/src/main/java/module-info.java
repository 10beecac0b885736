import org.jspecify.annotations.NullMarked;

/** A JUnit 5 extension and AssertJ assertions for Panelwire's fakes. */
@NullMarked
module dev.panelwire.testkit {
  requires transitive dev.panelwire;
  requires transitive org.assertj.core;
  requires transitive org.junit.jupiter.api;
  requires static org.junit.jupiter.params;

  exports dev.panelwire.testkit;
  exports dev.panelwire.testkit.contract;

  opens dev.panelwire.testkit.contract;
}
