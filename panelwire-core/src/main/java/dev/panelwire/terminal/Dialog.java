package dev.panelwire.terminal;

import dev.panelwire.internal.check.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A message that lies over a {@link Terminal}'s page, and takes the keys until it is answered.
 * Immutable. Two alarms with the same title and text are the same dialog to a terminal, and so are
 * two questions.
 *
 * <pre>{@code
 * terminal.show(Dialog.alarm("Head 4 jammed"));
 * terminal.show(Dialog.confirm("Empty the tank?", tank::empty));
 * terminal.show(Dialog.alarm("Tür offen").title("Störung").answer("Gut", horn::stop));
 * }</pre>
 */
public final class Dialog {
  final boolean isAlarm;
  final String title;
  final String text;
  private final List<KeyRow.Offer> answers;

  private Dialog(boolean isAlarm, String title, String text, List<KeyRow.Offer> answers) {
    this.isAlarm = isAlarm;
    this.title = Objects.requireNonNull(title, "title");
    this.text = Objects.requireNonNull(text, "text");
    this.answers = answers;
  }

  /** Returns a dialog with the title "Alarm", which goes before any that is not an alarm. */
  public static Dialog alarm(String text) {
    return new Dialog(true, "Alarm", text, List.of());
  }

  /** Returns a dialog with no title, for a notice or for a question with answers of your own. */
  public static Dialog message(String text) {
    return new Dialog(false, "", text, List.of());
  }

  /** Returns a question with the answers "Yes", which runs the handler, and "No". */
  public static Dialog confirm(String question, Runnable yes) {
    return message(question).title("Confirm").answer("Yes", yes).answer("No", () -> {});
  }

  /** Returns a copy with another title. */
  public Dialog title(String title) {
    return new Dialog(isAlarm, title, text, answers);
  }

  /**
   * Returns a copy with one more answer, which closes the dialog and then runs the handler. A
   * dialog with none has "OK". Add the harmless answer last: the BACK key gives it.
   *
   * @throws IllegalArgumentException if the label is blank, or there are four answers already
   */
  public Dialog answer(String label, Runnable handler) {
    if (label.isBlank()) {
      throw new IllegalArgumentException("an answer needs a label, but it was blank");
    }
    List<KeyRow.Offer> more = new ArrayList<>(answers);
    int number = Checks.range("the number of answers", more.size() + 1, 1, 4);
    more.add(new KeyRow.Offer(number, label, Objects.requireNonNull(handler, "handler")));
    return new Dialog(isAlarm, title, text, List.copyOf(more));
  }

  List<KeyRow.Offer> answers() {
    return answers.isEmpty() ? List.of(new KeyRow.Offer(1, "OK", () -> {})) : answers;
  }

  boolean saysTheSameAs(Dialog other) {
    return isAlarm == other.isAlarm && title.equals(other.title) && text.equals(other.text);
  }

  /** Returns the title and the text. */
  @Override
  public String toString() {
    return title.isEmpty() ? text : title + ": " + text;
  }
}
