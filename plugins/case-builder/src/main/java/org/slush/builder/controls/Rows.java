package org.slush.builder.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** A list of like parts that the user can add to and remove from. */
final class Rows<T> {
    private final List<T> parts;
    private final Function<T, JComponent> view;
    private final Runnable changed;
    private final String noun;
    private final JPanel panel = Widgets.column(List.of());
    private final JButton add;

    Rows(String noun, List<T> initial, Supplier<T> another, Function<T, JComponent> view, Runnable changed) {
        this.noun = noun;
        this.view = view;
        this.changed = changed;
        parts = new ArrayList<>(initial);
        add = Widgets.button("Add " + noun, "Add a " + noun, () -> {
            parts.add(another.get());
            edited();
            view.apply(parts.get(parts.size() - 1)).transferFocus();
        });
        arrange();
    }

    JComponent component() {
        return panel;
    }

    List<T> parts() {
        return parts;
    }

    private void edited() {
        arrange();
        changed.run();
    }

    private void arrange() {
        List<JComponent> rows = new ArrayList<>();
        for (T part : parts) {
            rows.add(Widgets.row(null, view.apply(part), Widgets.button("\u00D7", "Remove this " + noun, () -> {
                parts.remove(part);
                edited();
            })));
        }
        rows.add(Widgets.row(add, new JLabel(), null));
        Widgets.stack(panel, rows);
    }
}
