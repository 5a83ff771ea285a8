package org.slush.editor.look;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;

/** One line of plain text in one of the editor's colours. */
@SuppressWarnings("serial")
public final class Caption extends JLabel {
    /** Null only while the superclass is being constructed. */
    private @Nullable Ink ink;

    public Caption(String text, Ink ink) {
        this.ink = ink;
        putClientProperty("html.disable", true);
        setText(text);
    }

    /** Sets the font relative to the theme's, as in {@code bold +2}. */
    public Caption styled(String font) {
        putClientProperty(FlatClientProperties.STYLE, "font: " + font);
        return this;
    }

    public void display(String text, Ink color) {
        ink = color;
        setText(text);
        repaint();
    }

    @Override
    public Color getForeground() {
        return ink == null ? super.getForeground() : ink.color();
    }
}
