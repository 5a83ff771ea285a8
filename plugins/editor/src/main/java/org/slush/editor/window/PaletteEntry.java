package org.slush.editor.window;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import org.slush.editor.look.Ink;
import org.slush.workflow.registry.NodeType;
import org.slush.workflow.registry.Port;

/** A line of the palette. Its icon is the node in small, with the colours of what goes in and what comes out. */
@SuppressWarnings("serial")
final class PaletteEntry extends JLabel {
    private final NodeType type;
    private boolean marked;

    PaletteEntry(NodeType type) {
        this.type = type;
        putClientProperty("html.disable", true);
        setText(type.label());
        setName("palette " + type.label());
        getAccessibleContext().setAccessibleDescription(type.description());
        setIcon(new Miniature());
        setIconTextGap(UIScale.scale(8));
        setBorder(BorderFactory.createEmptyBorder(UIScale.scale(3), UIScale.scale(6), UIScale.scale(3), 0));
    }

    NodeType type() {
        return type;
    }

    void setMarked(boolean now) {
        marked = now;
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (marked) {
            Graphics local = graphics.create();
            FlatUIUtils.setRenderingHints(local);
            local.setColor(Ink.BLUE.faded(0.16));
            local.fillRoundRect(0, 0, getWidth(), getHeight(), 8, 8);
            local.dispose();
        }
        super.paintComponent(graphics);
    }

    private final class Miniature extends FlatAbstractIcon {
        Miniature() {
            super(22, 16, null);
        }

        @Override
        protected void paintIcon(Component owner, Graphics2D graphics) {
            RoundRectangle2D box = new RoundRectangle2D.Double(3.5, 2.5, 15, 11, 4, 4);
            graphics.setColor(Ink.CARD.color());
            graphics.fill(box);
            graphics.setColor(Ink.MUTED.faded(0.6));
            graphics.draw(box);
            dot(graphics, type.inputs(), 0.5);
            dot(graphics, type.outputs(), 15.5);
        }

        private void dot(Graphics2D graphics, List<Port> ports, double x) {
            if (!ports.isEmpty()) {
                graphics.setColor(Ink.ofKind(ports.get(0).kind()).color());
                graphics.fill(new Ellipse2D.Double(x, 5, 6, 6));
            }
        }
    }
}
