package org.slush.builder.controls;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A field for each entry of a vector. */
final class Entries {
    /** An entry longer than this is a formula, and gets a line of its own. */
    private static final int SHORT = 12;

    private final List<JTextField> fields = new ArrayList<>();
    private final int needed;
    private final JPanel panel;

    /** Entries beyond the labels get fields too, so that nothing is hidden; emptying those removes them. */
    Entries(String name, List<String> labels, List<String> values, Runnable changed) {
        needed = labels.size();
        boolean wide = values.stream().anyMatch(value -> value.length() > SHORT);
        panel = Widgets.panel(new GridLayout(wide ? 0 : 1, wide ? 1 : 0, 2 * Widgets.GAP, Widgets.GAP));
        for (int i = 0; i < Math.max(needed, values.size()); i++) {
            String label = i < needed ? labels.get(i) : "extra";
            JTextField field =
                    Widgets.field((name + " " + label).strip(), i < values.size() ? values.get(i) : "", changed);
            fields.add(field);
            panel.add(Widgets.row(label.isEmpty() ? null : new JLabel(label), field, null));
        }
    }

    JComponent component() {
        return panel;
    }

    /** Returns nothing if all fields are empty; otherwise {@code blank} stands for an empty one. */
    List<String> values(String blank) {
        List<String> values = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            String text = fields.get(i).getText().strip();
            if (i < needed || !text.isEmpty()) {
                values.add(text.isEmpty() ? blank : text);
            }
        }
        values.removeIf(String::isEmpty);
        return fields.stream().allMatch(field -> field.getText().isBlank()) ? List.of() : values;
    }
}
