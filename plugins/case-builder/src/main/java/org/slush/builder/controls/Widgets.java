package org.slush.builder.controls;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.LayoutManager;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Small Swing parts that the controls share. */
final class Widgets {
    static final int GAP = 4;

    private Widgets() {}

    /** A field that reports every keystroke; {@code name} is also what a screen reader calls it. */
    static JTextField field(String name, String text, Runnable changed) {
        JTextField field = new JTextField(text, 3);
        field.setName(name);
        field.getAccessibleContext().setAccessibleName(name);
        field.setCaretPosition(0);
        follow(field, changed);
        return field;
    }

    static void follow(JTextComponent field, Runnable changed) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                changed.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                changed.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    static JButton button(String text, String help, Runnable action) {
        JButton button = new JButton(text);
        button.setName(help);
        button.setToolTipText(help);
        button.setMargin(new Insets(2, 7, 2, 7));
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Puts something small before and after a component that takes the rest of the width. */
    static JPanel row(@Nullable JComponent before, JComponent middle, @Nullable JComponent after) {
        JPanel row = panel(new BorderLayout(GAP, 0));
        if (before != null) {
            row.add(before, BorderLayout.WEST);
        }
        row.add(middle, BorderLayout.CENTER);
        if (after != null) {
            JPanel top = panel(new BorderLayout());
            top.add(after, BorderLayout.NORTH);
            row.add(top, BorderLayout.EAST);
        }
        return row;
    }

    static JPanel panel(LayoutManager layout) {
        JPanel panel = new JPanel(layout);
        panel.setOpaque(false);
        return panel;
    }

    /** Replaces a panel's content by rows of its full width. */
    static void stack(JPanel panel, List<? extends JComponent> rows) {
        panel.removeAll();
        panel.setLayout(new GridBagLayout());
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = 0;
        place.weightx = 1;
        place.fill = GridBagConstraints.HORIZONTAL;
        for (JComponent row : rows) {
            place.insets = new Insets(panel.getComponentCount() == 0 ? 0 : GAP, 0, 0, 0);
            panel.add(row, place);
        }
        panel.revalidate();
        panel.repaint();
    }

    static JPanel column(List<? extends JComponent> rows) {
        JPanel column = panel(new GridBagLayout());
        stack(column, rows);
        return column;
    }

    /** Sets a part off from its parent by a line at its left, in a grey that shows in any theme. */
    static JPanel indented(JComponent part) {
        JPanel panel = row(null, part, null);
        panel.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, 2, 0, 0, new Color(128, 128, 128, 90)),
                BorderFactory.createEmptyBorder(0, 6, 0, 0)));
        return panel;
    }
}
