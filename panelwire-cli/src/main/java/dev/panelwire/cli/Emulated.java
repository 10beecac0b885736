package dev.panelwire.cli;

import dev.panelwire.LineSettings;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeyboard;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What {@code emulate} stands in for: one device, or a ring of several. */
interface Emulated {
  /** Returns its name, as the command line takes it. */
  String name();

  /** Returns how its serial line is set. */
  LineSettings line();

  /** Returns the fake that the window and the PNG show. */
  FakeDevice shown();

  /** Returns the fake that the host's cable plugs into. */
  FakeDevice farEnd();

  /** Returns what takes typed characters, if it has keys. */
  Optional<FakeKeyboard> keyboard();

  /** Draws it in at most so many lines. Dots are left out if they need more columns. */
  List<String> draw(int columns, int lines);

  /** Starts passing on its decoded commands, and returns what passes on those held back. */
  Runnable traceTo(Consumer<String> out);
}
