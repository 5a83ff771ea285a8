package org.slush.editor.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.icons.FlatSearchIcon;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.slush.editor.canvas.Canvas;
import org.slush.editor.look.Caption;
import org.slush.editor.look.Column;
import org.slush.editor.look.Ink;
import org.slush.editor.look.Paragraph;
import org.slush.editor.look.Typing;
import org.slush.workflow.registry.NodeType;

/** The installed nodes by group, with a search field above and the description of the one pointed at below. */
@SuppressWarnings("serial")
final class Palette extends JPanel {
    private final List<NodeType> types;
    private final Canvas canvas;
    private final JTextField search = new JTextField();
    private final Column list = new Column(0);
    private final List<PaletteEntry> entries = new ArrayList<>();
    private final Caption heading = new Caption("", Ink.TEXT).styled("bold");
    private final Paragraph description = new Paragraph("", Ink.MUTED);
    private Optional<PaletteEntry> current = Optional.empty();

    Palette(List<NodeType> types, Canvas canvas) {
        super(new BorderLayout());
        this.types = types;
        this.canvas = canvas;
        search.setName("search");
        search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Search nodes");
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, new FlatSearchIcon());
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        Typing.follow(search, this::filter);
        search.addKeyListener(new Keys());
        int margin = UIScale.scale(8);
        JPanel top = new JPanel(new BorderLayout());
        top.setBorder(BorderFactory.createEmptyBorder(margin, margin, 0, margin));
        top.add(search);

        Column about = new Column(3);
        about.add(heading);
        about.add(description);
        JScrollPane aboutPane = about.scrolling(10);
        aboutPane.setPreferredSize(UIScale.scale(new Dimension(0, 116)));
        JPanel bottom = new JPanel(new BorderLayout());
        bottom.add(new JSeparator(), BorderLayout.NORTH);
        bottom.add(aboutPane);

        add(top, BorderLayout.NORTH);
        add(list.scrolling(6));
        add(bottom, BorderLayout.SOUTH);
        filter("");
    }

    void focus() {
        search.selectAll();
        search.requestFocusInWindow();
    }

    private void filter(String query) {
        list.removeAll();
        entries.clear();
        String group = "";
        for (NodeType type : types) {
            if (!matches(type.label() + " " + type.group() + " " + type.description() + " " + labels(type), query)) {
                continue;
            }
            if (entries.isEmpty() || !type.group().equals(group)) {
                group = type.group();
                Caption title = new Caption(group.toUpperCase(Locale.ROOT), Ink.ofGroup(group)).styled("bold -2");
                title.setBorder(BorderFactory.createEmptyBorder(UIScale.scale(8), UIScale.scale(6), 2, 0));
                list.add(title);
            }
            PaletteEntry entry = new PaletteEntry(type);
            Dragging dragging = new Dragging(entry);
            entry.addMouseListener(dragging);
            entry.addMouseMotionListener(dragging);
            entries.add(entry);
            list.add(entry);
        }
        // Enter adds the node that is marked, so one whose name matches comes before one whose description does.
        point(entries.stream()
                .filter(entry -> !query.isBlank())
                .min(Comparator.comparing(entry -> !matches(entry.type().label(), query))));
        list.revalidate();
        list.repaint();
    }

    private static String labels(NodeType type) {
        return type.settings().stream()
                .map(setting -> setting.label() + " " + String.join(" ", setting.choices()))
                .collect(Collectors.joining(" "));
    }

    private static boolean matches(String text, String query) {
        return Arrays.stream(query.toLowerCase(Locale.ROOT).split("\\s+"))
                .allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    private void point(Optional<PaletteEntry> entry) {
        current = entry;
        entries.forEach(each -> each.setMarked(entry.equals(Optional.of(each))));
        heading.setText(entry.map(each -> each.type().label()).orElse(entries.isEmpty() ? "No node matches" : "Nodes"));
        description.display(
                entry.map(each -> each.type().description())
                        .orElse("Drag one onto the canvas, or double-click it to add it after the selected node."),
                Ink.MUTED);
    }

    private final class Keys extends KeyAdapter {
        @Override
        public void keyPressed(KeyEvent event) {
            switch (event.getKeyCode()) {
                case KeyEvent.VK_DOWN -> step(1);
                case KeyEvent.VK_UP -> step(-1);
                case KeyEvent.VK_ENTER ->
                    current.ifPresent(entry -> {
                        search.setText("");
                        canvas.placement().append(entry.type());
                    });
                case KeyEvent.VK_ESCAPE -> {
                    search.setText("");
                    canvas.focus();
                }
                default -> {}
            }
        }

        private void step(int by) {
            if (!entries.isEmpty()) {
                PaletteEntry next =
                        entries.get(Math.floorMod(current.map(entries::indexOf).orElse(-1) + by, entries.size()));
                point(Optional.of(next));
                list.scrollRectToVisible(next.getBounds());
            }
        }
    }

    /** Tracks the mouse itself, not by the system's drag and drop, so that the canvas can show the node as it comes. */
    private final class Dragging extends MouseAdapter {
        private final PaletteEntry entry;
        private boolean dragged;

        Dragging(PaletteEntry entry) {
            this.entry = entry;
        }

        @Override
        public void mouseEntered(MouseEvent event) {
            if (!SwingUtilities.isLeftMouseButton(event)) {
                point(Optional.of(entry));
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            dragged = true;
            entry.setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
            canvas.placement().hover(entry.type(), onCanvas(event));
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            entry.setCursor(Cursor.getDefaultCursor());
            if (dragged) {
                canvas.placement().drop(entry.type(), onCanvas(event));
            } else if (event.getClickCount() == 2) {
                canvas.placement().append(entry.type());
            }
            dragged = false;
        }

        private Point onCanvas(MouseEvent event) {
            return SwingUtilities.convertPoint(entry, event.getPoint(), canvas);
        }
    }
}
