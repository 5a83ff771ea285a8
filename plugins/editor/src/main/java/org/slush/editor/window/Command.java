package org.slush.editor.window;

import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;
import org.slush.editor.look.Glyph;
import org.slush.editor.look.Ink;

/** An entry of the menus and the tool bar. */
@SuppressWarnings("serial")
final class Command extends AbstractAction {
    private final Runnable work;
    private BooleanSupplier possible = () -> true;

    Command(String name, Runnable work) {
        super(name);
        this.work = work;
        putValue(SHORT_DESCRIPTION, name);
    }

    /** Reads a shortcut as Swing does, but with {@code menu} for Ctrl or, on a Mac, Command. */
    static KeyStroke stroke(String keys) {
        boolean mac = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK;
        return KeyStroke.getKeyStroke(keys.replace("menu", mac ? "meta" : "ctrl"));
    }

    Command keys(String keys) {
        KeyStroke stroke = stroke(keys);
        putValue(ACCELERATOR_KEY, stroke);
        String modifiers = InputEvent.getModifiersExText(stroke.getModifiers());
        String key = (modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(stroke.getKeyCode());
        putValue(SHORT_DESCRIPTION, getValue(NAME) + " (" + key + ")");
        return this;
    }

    Command icon(Glyph glyph) {
        return icon(glyph, Ink.TEXT);
    }

    Command icon(Glyph glyph, Ink ink) {
        putValue(SMALL_ICON, glyph.icon(ink));
        return this;
    }

    Command when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    void refresh() {
        setEnabled(possible.getAsBoolean());
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        work.run();
    }
}
