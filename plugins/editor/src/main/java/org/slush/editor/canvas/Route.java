package org.slush.editor.canvas;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;

/** The line that a wire takes. */
final class Route {
    private static final int CLEARANCE = 18;
    private static final double CORNER = 12;

    private Route() {}

    /** A curve that leaves and arrives level. */
    static Shape curve(Point output, Point input) {
        double pull = Math.max(28, Math.abs(input.x - output.x) / 2.0);
        Path2D path = new Path2D.Double();
        path.moveTo(output.x, output.y);
        path.curveTo(output.x + pull, output.y, input.x - pull, input.y, input.x, input.y);
        return path;
    }

    /** A wire that runs backwards, as from the end of one row to the start of the next, goes round both cards. */
    static Shape between(Point output, Rectangle from, Point input, Rectangle to) {
        if (input.x > output.x) {
            return curve(output, input);
        }
        int lane;
        if (to.y - from.getMaxY() > CLEARANCE) {
            lane = to.y - Math.min(CLEARANCE + 6, (to.y - from.y - from.height) / 2);
        } else if (from.y - to.getMaxY() > CLEARANCE) {
            lane = (from.y + to.y + to.height) / 2;
        } else {
            lane = (int) Math.max(from.getMaxY(), to.getMaxY()) + CLEARANCE;
        }
        return rounded(List.of(
                output,
                new Point(output.x + CLEARANCE, output.y),
                new Point(output.x + CLEARANCE, lane),
                new Point(input.x - CLEARANCE, lane),
                new Point(input.x - CLEARANCE, input.y),
                input));
    }

    private static Shape rounded(List<Point> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x, points.get(0).y);
        for (int i = 1; i < points.size() - 1; i++) {
            Point corner = points.get(i);
            Point2D before = toward(corner, points.get(i - 1));
            Point2D after = toward(corner, points.get(i + 1));
            path.lineTo(before.getX(), before.getY());
            path.quadTo(corner.x, corner.y, after.getX(), after.getY());
        }
        Point last = points.get(points.size() - 1);
        path.lineTo(last.x, last.y);
        return path;
    }

    private static Point2D toward(Point corner, Point neighbor) {
        double share = Math.min(0.5, CORNER / corner.distance(neighbor));
        return new Point2D.Double(
                corner.x + share * (neighbor.x - corner.x), corner.y + share * (neighbor.y - corner.y));
    }
}
