package org.slush.analysis.picture;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Streamlines of the velocity in a plane, spread evenly: a line ends where it enters a cell of a coarse grid that
 * another has passed through. All lengths are in pixels, with y downwards.
 */
final class Streamlines {
    private static final int STEPS_PER_CELL = 6;
    private static final int LEAST_CELLS = 3;

    private final Window.Sampler across;
    private final Window.Sampler up;
    private final int width;
    private final int height;
    private final double cell;
    private final double slowest;
    private final int columns;

    /** For each cell, 1 more than the number of the line that has passed through it. */
    private final int[] taken;

    /** Lines lie about {@code cell} apart, and none runs where the speed is below {@code slowest}. */
    Streamlines(Window.Sampler across, Window.Sampler up, int width, int height, double cell, double slowest) {
        this.across = across;
        this.up = up;
        this.width = width;
        this.height = height;
        this.cell = cell;
        this.slowest = slowest;
        columns = (int) (width / cell) + 1;
        taken = new int[columns * ((int) (height / cell) + 1)];
    }

    void draw(Graphics2D pen, double line) {
        pen.setStroke(new BasicStroke((float) line, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        // The fastest flow is seeded first, so that its lines are the long ones.
        List<Integer> seeds = IntStream.range(0, taken.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -velocity(centre(index)).distance(0, 0)))
                .toList();
        for (int seed : seeds) {
            if (taken[seed] == 0) {
                List<Point2D> points = through(seed);
                if (!points.isEmpty()) {
                    drawLine(pen, points, line);
                }
            }
        }
    }

    private List<Point2D> through(int seed) {
        List<Integer> cells = new ArrayList<>(List.of(seed));
        taken[seed] = seed + 1;
        Point2D start = centre(seed);
        List<Point2D> points = follow(start, 1, seed + 1, cells);
        boolean closed = points.size() > 1 && points.get(points.size() - 1).equals(start);
        if (!closed) {
            List<Point2D> back = follow(start, -1, seed + 1, cells);
            Collections.reverse(back);
            points.addAll(0, back.subList(0, back.size() - 1));
        }
        if (points.size() < LEAST_CELLS * STEPS_PER_CELL) {
            cells.forEach(index -> taken[index] = 0);
            return List.of();
        }
        return points;
    }

    /** The midpoint rule, with steps of one length. */
    private List<Point2D> follow(Point2D start, int sense, int mark, List<Integer> cells) {
        double step = sense * cell / STEPS_PER_CELL;
        List<Point2D> points = new ArrayList<>(List.of(start));
        Point2D here = start;
        int current = cellOf(start);
        int stepsInOwnCells = 0;
        while (stepsInOwnCells < 3 * STEPS_PER_CELL) {
            Point2D next = advance(here, advance(here, here, step / 2), step);
            int index = cellOf(next);
            if (index < 0 || (index != current && taken[index] != 0 && taken[index] != mark)) {
                break;
            }
            stepsInOwnCells = taken[index] == 0 ? 0 : stepsInOwnCells + 1;
            if (taken[index] == 0) {
                taken[index] = mark;
                cells.add(index);
            }
            points.add(next);
            if (points.size() > LEAST_CELLS * STEPS_PER_CELL && next.distance(start) < Math.abs(step)) {
                points.add(start);
                break;
            }
            here = next;
            current = index;
        }
        return points;
    }

    /** Moves from one point in the direction of the flow at another; to NaN where there is none. */
    private Point2D advance(Point2D from, Point2D probe, double step) {
        Point2D velocity = velocity(probe);
        double speed = velocity.distance(0, 0);
        double factor = speed > slowest ? step / speed : Double.NaN;
        return new Point2D.Double(from.getX() + factor * velocity.getX(), from.getY() + factor * velocity.getY());
    }

    private Point2D velocity(Point2D point) {
        double x = point.getX() / width;
        double y = 1 - point.getY() / height;
        return new Point2D.Double(across.at(x, y), -up.at(x, y));
    }

    private Point2D centre(int index) {
        int row = index / columns;
        return new Point2D.Double((index % columns + 0.5) * cell, (row + 0.5) * cell);
    }

    private int cellOf(Point2D point) {
        boolean inside = point.getX() >= 0 && point.getX() < width && point.getY() >= 0 && point.getY() < height;
        return inside ? (int) (point.getY() / cell) * columns + (int) (point.getX() / cell) : -1;
    }

    private static void drawLine(Graphics2D pen, List<Point2D> points, double line) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.forEach(point -> path.lineTo(point.getX(), point.getY()));
        pen.draw(path);
        Point2D at = points.get(points.size() / 2);
        Point2D next = points.get(points.size() / 2 + 1);
        double scale = 4 * line / at.distance(next);
        double dx = scale * (next.getX() - at.getX());
        double dy = scale * (next.getY() - at.getY());
        Path2D head = new Path2D.Double();
        head.moveTo(at.getX() + dx, at.getY() + dy);
        head.lineTo(at.getX() - dx - 0.8 * dy, at.getY() - dy + 0.8 * dx);
        head.lineTo(at.getX() - dx + 0.8 * dy, at.getY() - dy - 0.8 * dx);
        pen.fill(head);
    }
}
