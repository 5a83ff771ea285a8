package org.slush.editor.canvas;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import org.netbeans.api.visual.widget.Scene;
import org.netbeans.api.visual.widget.Widget;

/** A widget that stays at the scene's origin, so that all figures draw and are hit in the same coordinates. */
abstract class Figure extends Widget {
    Figure(Scene scene) {
        super(scene);
    }

    abstract void draw(Graphics2D graphics);

    @Override
    protected final void paintWidget() {
        Graphics2D graphics = (Graphics2D) getGraphics().create();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        draw(graphics);
        graphics.dispose();
    }
}
