package dev.panelwire.cli;

import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.provider.Setup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sends typed characters to one node of a ring. An {@code @}, an address and a space or Enter
 * choose the node, and {@code @@} types an {@code @}. It is used under the emulator's lock, but for
 * {@link #isLocked}, which the typing thread asks.
 */
final class RingKeyboard implements FakeKeyboard {
  private static final char CHOOSE = '@';
  private static final char DELETE = 0x7F;

  /** More than any address needs. */
  private static final int LONGEST_ADDRESS = 8;

  private final Map<Integer, FakeKeyboard> keyboards;

  /** Null after a wrong address, so that keys meant for one node do not work another. */
  private @Nullable Integer chosen;

  /** What has been typed of an address, or null while characters are keys. */
  private @Nullable String address;

  private boolean addressEndedWithReturn;

  private RingKeyboard(Map<Integer, FakeKeyboard> keyboards) {
    this.keyboards = keyboards;
    chosen = keyboards.keySet().iterator().next();
  }

  /** Returns one that starts at the first node with keys, if there is such a node. */
  static Optional<RingKeyboard> of(List<RingNode> nodes) {
    Map<Integer, FakeKeyboard> keyboards = new LinkedHashMap<>();
    nodes.forEach(node -> node.keyboard().ifPresent(keys -> keyboards.put(node.address(), keys)));
    return keyboards.isEmpty() ? Optional.empty() : Optional.of(new RingKeyboard(keyboards));
  }

  @Override
  public String help() {
    return "@, an address and Enter choose a node, and @@ is @; then "
        + keyboards.values().stream()
            .map(FakeKeyboard::help)
            .distinct()
            .collect(Collectors.joining("; or "));
  }

  /** Returns a line that says where the next character goes. */
  String status() {
    if (address != null) {
      return "Choose a node (" + choices() + "), then Enter: @" + address;
    }
    return chosen == null
        ? "Keys go nowhere: type @ to choose a node"
        : "Keys go to node " + chosen;
  }

  @Override
  public boolean isContact(int character) {
    return isKey(character) && target().filter(keys -> keys.isContact(character)).isPresent();
  }

  @Override
  public void press(int character) {
    boolean key = isKey(character);
    String typed = address;
    addressEndedWithReturn = false;
    if (key) {
      address = null;
      target().ifPresent(keys -> keys.press(character));
    } else if (typed == null) {
      address = character == CHOOSE ? "" : null;
    } else if (character == ' ' || character == '\n' || character == '\r') {
      address = null;
      addressEndedWithReturn = character == '\r';
      choose(typed);
    } else if (character == '\b' || character == DELETE) {
      address = typed.isEmpty() ? null : typed.substring(0, typed.length() - 1);
    } else if (typed.length() < LONGEST_ADDRESS) {
      address = typed + (character > ' ' && character < DELETE ? (char) character : '?');
    }
  }

  @Override
  public void release(int character) {
    target().ifPresent(keys -> keys.release(character));
  }

  @Override
  public boolean isLocked() {
    return target().filter(FakeKeyboard::isLocked).isPresent();
  }

  /** Returns whether a character is for the node, and no part of choosing one. */
  private boolean isKey(int character) {
    if (address != null) {
      return address.isEmpty() && character == CHOOSE;
    }
    return character != CHOOSE && !(addressEndedWithReturn && character == '\n');
  }

  private void choose(String text) {
    String refusal = "@" + text + " is no node with keys; choose from " + choices();
    chosen = null;
    int node;
    try {
      node = Setup.parseAddress(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(refusal, e);
    }
    if (!keyboards.containsKey(node)) {
      throw new IllegalArgumentException(refusal);
    }
    chosen = node;
  }

  private Optional<FakeKeyboard> target() {
    return Optional.ofNullable(chosen).map(keyboards::get);
  }

  private String choices() {
    return keyboards.keySet().stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
