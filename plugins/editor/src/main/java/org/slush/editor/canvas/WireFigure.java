package org.slush.editor.canvas;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Shape;
import java.util.function.BooleanSupplier;
import org.netbeans.api.visual.widget.Scene;
import org.slush.editor.look.Ink;

/** Draws a wire in its kind's colour. */
final class WireFigure extends Figure {
    private static final float GRIP = 14;

    private final Shape line;
    private final Shape grip;
    private final Ink ink;
    private final BooleanSupplier selected;

    WireFigure(Scene scene, Shape line, Ink ink, BooleanSupplier selected) {
        super(scene);
        this.line = line;
        this.ink = ink;
        this.selected = selected;
        grip = new BasicStroke(GRIP).createStrokedShape(line);
        setPreferredBounds(grip.getBounds());
    }

    @Override
    public boolean isHitAt(Point point) {
        return grip.contains(point);
    }

    @Override
    void draw(Graphics2D graphics) {
        if (selected.getAsBoolean()) {
            graphics.setColor(ink.faded(0.3));
            graphics.setStroke(new BasicStroke(8));
            graphics.draw(line);
        }
        graphics.setColor(ink.color());
        graphics.setStroke(new BasicStroke(2));
        graphics.draw(line);
    }
}
