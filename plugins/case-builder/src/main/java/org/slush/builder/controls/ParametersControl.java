package org.slush.builder.controls;

import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.scijava.plugin.Plugin;
import org.slush.builder.draft.SettingText;
import org.slush.workflow.api.SettingContext;
import org.slush.workflow.api.SettingControl;

/** A row for each parameter, with its name and its value. */
@Plugin(type = SettingControl.class, name = Controls.PARAMETERS)
public final class ParametersControl implements SettingControl {
    private record Pair(JTextField name, JTextField value, JComponent row) {
        static Pair of(String name, String value, Runnable changed) {
            JTextField nameField = Widgets.field("parameter name", name, changed);
            JTextField valueField = Widgets.field("parameter value", value, changed);
            nameField.setColumns(7);
            nameField.putClientProperty("JTextField.placeholderText", "name");
            valueField.putClientProperty("JTextField.placeholderText", "value");
            return new Pair(
                    nameField,
                    valueField,
                    Widgets.row(nameField, Widgets.row(new JLabel("="), valueField, null), null));
        }
    }

    @Override
    public JComponent create(SettingContext context) {
        Relay changed = new Relay();
        Rows<Pair> rows = new Rows<>(
                "parameter",
                SettingText.assignments(context.text()).stream()
                        .map(pair -> Pair.of(pair.getKey(), pair.getValue(), changed))
                        .toList(),
                () -> Pair.of("", "", changed),
                Pair::row,
                changed);
        changed.to(() -> context.onChange(SettingText.assignments(rows.parts().stream()
                .map(pair -> Map.entry(
                        pair.name().getText().strip(), pair.value().getText().strip()))
                .filter(pair -> !(pair.getKey() + pair.getValue()).isEmpty())
                .toList())));
        return rows.component();
    }
}
