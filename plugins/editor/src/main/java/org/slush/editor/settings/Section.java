package org.slush.editor.settings;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.JButton;
import javax.swing.JSeparator;
import org.slush.editor.look.Column;
import org.slush.editor.look.Glyph;
import org.slush.editor.look.Ink;

/** Settings under a heading that folds them away. */
@SuppressWarnings("serial")
final class Section extends Column {
    private final JButton heading = new JButton();
    private final Column rows = new Column(NodeForm.GAP);

    Section(String title) {
        super(4);
        heading.putClientProperty("html.disable", true);
        heading.setText(title);
        heading.setHorizontalAlignment(JButton.LEADING);
        heading.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        heading.putClientProperty(FlatClientProperties.STYLE, "font: bold; toolbar.margin: 3,0,3,0");
        heading.addActionListener(event -> setOpen(!rows.isVisible()));
        add(new JSeparator());
        add(heading);
        add(rows);
        setOpen(false);
    }

    void addRow(SettingRow row) {
        rows.add(row);
    }

    void setOpen(boolean open) {
        rows.setVisible(open);
        heading.setIcon((open ? Glyph.EXPANDED : Glyph.COLLAPSED).icon(Ink.MUTED));
        revalidate();
    }
}
