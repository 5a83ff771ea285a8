package org.slush.editor.look;

import java.util.function.Consumer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** Reports a field's text at every keystroke. */
public final class Typing implements DocumentListener {
    private final JTextComponent field;
    private final Consumer<String> listener;

    private Typing(JTextComponent field, Consumer<String> listener) {
        this.field = field;
        this.listener = listener;
    }

    public static void follow(JTextComponent field, Consumer<String> listener) {
        field.getDocument().addDocumentListener(new Typing(field, listener));
    }

    @Override
    public void insertUpdate(DocumentEvent event) {
        listener.accept(field.getText());
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
        listener.accept(field.getText());
    }

    @Override
    public void changedUpdate(DocumentEvent event) {}
}
