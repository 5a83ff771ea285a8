package org.slush.editor.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.LayoutManager;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JViewport;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;

/** Stacks components at its own width, each as high as it needs to be at that width. */
@SuppressWarnings("serial")
public class Column extends JPanel implements Scrollable {
    public Column(int gap) {
        super(new Stack(UIScale.scale(gap)));
        setOpaque(false);
    }

    /** This column with a margin, in a pane that scrolls up and down only. */
    public final JScrollPane scrolling(int margin) {
        int scaled = UIScale.scale(margin);
        setBorder(BorderFactory.createEmptyBorder(scaled, scaled, scaled, scaled));
        JScrollPane pane = new JScrollPane(this);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return UIScale.scale(20);
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }

    private record Stack(int gap) implements LayoutManager {
        @Override
        public Dimension preferredLayoutSize(Container column) {
            return new Dimension(0, stack(column, false));
        }

        @Override
        public Dimension minimumLayoutSize(Container column) {
            return preferredLayoutSize(column);
        }

        @Override
        public void layoutContainer(Container column) {
            // The scroll pane asked for the height before it gave the width, so it has to ask again.
            if (stack(column, true) > column.getHeight() && column.getParent() instanceof JViewport) {
                SwingUtilities.invokeLater(column::revalidate);
            }
        }

        private int stack(Container column, boolean place) {
            Insets insets = column.getInsets();
            int width = column.getWidth() - insets.left - insets.right;
            int y = insets.top;
            int space = 0;
            for (Component child : column.getComponents()) {
                if (!child.isVisible()) {
                    continue;
                }
                // Wrapped text knows its height only once it has been given a width.
                if (width > 0 && child.getWidth() != width && (child instanceof JTextArea || child instanceof Column)) {
                    child.setSize(width, Math.max(1, child.getHeight()));
                }
                int height = child.getPreferredSize().height;
                if (place) {
                    child.setBounds(insets.left, y + space, width, height);
                }
                y += space + height;
                space = gap;
            }
            return y + insets.bottom;
        }

        @Override
        public void addLayoutComponent(String name, Component component) {}

        @Override
        public void removeLayoutComponent(Component component) {}
    }
}
