package org.slush.editor.canvas;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import org.netbeans.api.visual.widget.Scene;
import org.slush.editor.look.Ink;

/** The dotted background. It is far larger than any workflow, so the canvas can be panned freely. */
final class Paper extends Figure {
    /** Nodes snap to multiples of this. */
    static final int SNAP = 12;

    private static final int EXTENT = 200_000;

    Paper(Scene scene) {
        super(scene);
        setPreferredBounds(new Rectangle(-EXTENT, -EXTENT, 2 * EXTENT, 2 * EXTENT));
    }

    static int snap(int coordinate) {
        return Math.floorDiv(coordinate + SNAP / 2, SNAP) * SNAP;
    }

    @Override
    void draw(Graphics2D graphics) {
        Rectangle visible = graphics.getClipBounds();
        visible.grow(2, 2);
        graphics.setColor(Ink.PAPER.color());
        graphics.fill(visible);
        double zoom = getScene().getZoomFactor();
        int pitch = 2 * SNAP * Math.max(1, (int) (1.2 / zoom));
        double size = Math.max(1.5, 1.5 / zoom);
        graphics.setColor(Ink.GRID.color());
        for (int x = Math.floorDiv(visible.x, pitch) * pitch; x < visible.getMaxX(); x += pitch) {
            for (int y = Math.floorDiv(visible.y, pitch) * pitch; y < visible.getMaxY(); y += pitch) {
                graphics.fill(new Rectangle2D.Double(x - size / 2, y - size / 2, size, size));
            }
        }
    }
}
