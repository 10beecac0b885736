package dev.panelwire.terminal;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.screen.Page;
import java.util.List;
import java.util.Set;

/** A {@link Dialog} that is open. */
final class DialogLayer implements Layer {
  private final Dialog dialog;
  private final List<KeyRow.Offer> answers;
  private final Layers layers;
  private final KeyRow keyRow;
  private final MessageBox box;

  DialogLayer(Dialog dialog, Set<Key> keys, Layers layers, MessageBox box) {
    this.dialog = dialog;
    this.answers = dialog.answers();
    this.layers = layers;
    this.keyRow = new KeyRow(keys, answers.size());
    this.box = box;
  }

  @Override
  public Dialog subject() {
    return dialog;
  }

  @Override
  public KeyRow keyRow() {
    return keyRow;
  }

  @Override
  public List<KeyRow.Offer> offers() {
    return answers;
  }

  @Override
  public void take(KeyEvent event) {
    if (event.type() != KeyEvent.Type.PRESS) {
      return;
    }
    Key key = event.key();
    KeyRow.Offer chosen =
        key == Key.Action.BACK || (key == Key.Action.SELECT && answers.size() == 1)
            ? answers.get(answers.size() - 1)
            : keyRow.press(key, answers);
    // "More" is chosen like an answer, but leaves the dialog open.
    if (chosen != null && (!isAnswer(chosen) || layers.remove(this))) {
      chosen.handler().run();
    }
  }

  private boolean isAnswer(KeyRow.Offer chosen) {
    return answers.stream().anyMatch(answer -> answer.handler().equals(chosen.handler()));
  }

  @Override
  public void draw(Page area) {
    int waiting = layers.view().dialogs().size() - 1;
    box.draw(area, (dialog.title + (waiting > 0 ? " +" + waiting : "")).strip(), dialog.text);
  }
}
