package org.slush.builder.controls;

import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.scijava.plugin.Plugin;
import org.slush.workflow.api.SettingContext;
import org.slush.workflow.api.SettingControl;

/** Offers the materials of the case so far, and takes a new name. */
@Plugin(type = SettingControl.class, name = Controls.MATERIAL)
public final class MaterialControl implements SettingControl {
    @Override
    public JComponent create(SettingContext context) {
        JComboBox<String> names = new JComboBox<>();
        DefaultListCellRenderer plain = new DefaultListCellRenderer();
        // Swing would render a name that starts with <html>.
        plain.putClientProperty("html.disable", true);
        names.setRenderer(plain);
        Surroundings.of(context).materials().forEach(names::addItem);
        names.setEditable(true);
        names.setSelectedItem(context.text());
        Runnable followEditor = () -> {
            JTextComponent field = (JTextComponent) names.getEditor().getEditorComponent();
            Widgets.follow(field, () -> context.onChange(field.getText()));
        };
        followEditor.run();
        // A change of theme replaces the editor.
        names.addPropertyChangeListener("editor", event -> {
            if (event.getNewValue() != null) {
                SwingUtilities.invokeLater(followEditor);
            }
        });
        return names;
    }
}
