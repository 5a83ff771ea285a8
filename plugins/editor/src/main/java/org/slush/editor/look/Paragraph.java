package org.slush.editor.look;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;
import org.jspecify.annotations.Nullable;

/** Plain text that wraps to its panel's width and takes no room when it is empty. */
@SuppressWarnings("serial")
public final class Paragraph extends JTextArea {
    /** Null only while the superclass is being constructed. */
    private @Nullable Ink ink;

    public Paragraph(String text, Ink ink) {
        DefaultCaret caret = new DefaultCaret();
        // Otherwise every new text scrolls the panel to its end.
        caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        setCaret(caret);
        setEditable(false);
        setFocusable(false);
        setOpaque(false);
        setLineWrap(true);
        setWrapStyleWord(true);
        putClientProperty(FlatClientProperties.STYLE, "font: -1; margin: 0,1,0,0");
        display(text, ink);
    }

    public void display(String text, Ink color) {
        ink = color;
        if (!text.equals(getText())) {
            setText(text);
        }
        setVisible(!text.isEmpty());
        repaint();
    }

    @Override
    public Color getForeground() {
        return ink == null ? super.getForeground() : ink.color();
    }
}
