package org.slush.builder.controls;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A check box for each of some words, such as axes or sides. */
final class Ticks {
    private final List<JCheckBox> boxes = new ArrayList<>();
    private final JPanel panel;

    /** A ticked word that is not a choice gets a box too, so that it can be unticked. */
    Ticks(List<String> choices, List<String> ticked, Runnable changed) {
        List<String> given =
                ticked.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
        panel = Widgets.panel(new GridLayout(0, choices.size() > 4 ? 6 : 4));
        for (String word :
                Stream.concat(choices.stream(), given.stream()).distinct().toList()) {
            JCheckBox box = new JCheckBox();
            box.putClientProperty("html.disable", true);
            box.setText(word);
            box.setName(word);
            box.setSelected(given.contains(word));
            box.setOpaque(false);
            box.addItemListener(event -> changed.run());
            boxes.add(box);
            panel.add(box);
        }
    }

    JComponent component() {
        return panel;
    }

    List<String> ticked() {
        return boxes.stream()
                .filter(JCheckBox::isSelected)
                .map(JCheckBox::getText)
                .toList();
    }
}
