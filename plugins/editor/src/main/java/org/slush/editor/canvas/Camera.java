package org.slush.editor.canvas;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import javax.swing.JComponent;
import javax.swing.JViewport;

/** Which part of the canvas is seen, and how large. */
public final class Camera {
    private static final double LEAST_ZOOM = 0.15;
    private static final double MOST_ZOOM = 3;
    private static final int MARGIN = 14;

    private final Diagram diagram;
    private final JViewport viewport;

    /** The point of the canvas at the viewport's top left corner, unrounded so that zooming does not drift. */
    private final Point2D.Double corner = new Point2D.Double(-2 * MARGIN, -2 * MARGIN);

    private double zoom = 1;

    Camera(Diagram diagram, JViewport viewport) {
        this.diagram = diagram;
        this.viewport = viewport;
    }

    /** Zooms about the middle. */
    public void zoomBy(double factor) {
        zoomBy(factor, new Point(viewport.getWidth() / 2, viewport.getHeight() / 2));
    }

    public void actualSize() {
        zoomBy(1 / zoom);
    }

    /** Shows the whole workflow, at no more than its actual size. */
    public void fit() {
        diagram.extent().ifPresent(extent -> {
            extent.grow(MARGIN, MARGIN);
            double wide = viewport.getWidth() / extent.getWidth();
            double high = viewport.getHeight() / extent.getHeight();
            zoom = Math.max(LEAST_ZOOM, Math.min(1, Math.min(wide, high) / UIScale.getUserScaleFactor()));
            corner.x = extent.getCenterX() - viewport.getWidth() / scale() / 2;
            corner.y = extent.getCenterY() - viewport.getHeight() / scale() / 2;
        });
        if (diagram.extent().isEmpty()) {
            zoom = 1;
            corner.setLocation(-2 * MARGIN, -2 * MARGIN);
        }
        apply();
    }

    /** Zooms, keeping still what is under a point of the viewport. */
    void zoomBy(double factor, Point pivot) {
        double before = scale();
        zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        corner.x += pivot.x / before - pivot.x / scale();
        corner.y += pivot.y / before - pivot.y / scale();
        apply();
    }

    /** Moves the workflow by this many pixels. */
    void pan(double right, double down) {
        corner.x -= right / scale();
        corner.y -= down / scale();
        apply();
    }

    /** Pans just far enough to show an area. */
    void reveal(Rectangle area) {
        Rectangle seen = seen();
        corner.x += Math.min(area.x - MARGIN - seen.x, Math.max(0, area.getMaxX() + MARGIN - seen.getMaxX()));
        corner.y += Math.min(area.y - MARGIN - seen.y, Math.max(0, area.getMaxY() + MARGIN - seen.getMaxY()));
        apply();
    }

    /** The area of the canvas that is seen. */
    Rectangle seen() {
        return new Rectangle((int) corner.x, (int) corner.y, (int) (viewport.getWidth() / scale()), (int)
                (viewport.getHeight() / scale()));
    }

    Point toCanvas(Point inViewport) {
        return new Point((int) Math.round(corner.x + inViewport.x / scale()), (int)
                Math.round(corner.y + inViewport.y / scale()));
    }

    Point toViewport(Point onCanvas) {
        return new Point((int) Math.round((onCanvas.x - corner.x) * scale()), (int)
                Math.round((onCanvas.y - corner.y) * scale()));
    }

    void apply() {
        if (diagram.getZoomFactor() != scale()) {
            diagram.setZoomFactor(scale());
        }
        diagram.validate();
        JComponent view = diagram.getView();
        Rectangle bounds = diagram.getBounds();
        if (bounds != null) {
            Dimension size = new Dimension((int) (bounds.width * scale()), (int) (bounds.height * scale()));
            view.setSize(size);
            viewport.setViewPosition(new Point((int) Math.round((corner.x - bounds.x) * scale()), (int)
                    Math.round((corner.y - bounds.y) * scale())));
        }
        viewport.repaint();
    }

    private double scale() {
        return zoom * UIScale.getUserScaleFactor();
    }
}
