package org.slush.editor.canvas;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the lines for the wires of one drawing. A wire is a plain curve where that touches no card. Otherwise it takes
 * a level lane between the cards, beside those of other outputs.
 */
final class Router {
    private static final int CLEARANCE = 14;
    private static final int LANE_GAP = 7;
    private static final int LANES_ABREAST = 3;
    private static final double CORNER = 10;

    /** What crossing a card, or running on another output's wire, counts as in length. */
    private static final int CARD_PENALTY = 2000;

    private static final int OVERLAP_PENALTY = 120;

    private final List<Rectangle> cards;
    private final List<Stretch> taken = new ArrayList<>();

    private record Stretch(Point output, Rectangle room) {}

    Router(List<Rectangle> cards) {
        this.cards = cards;
    }

    /** A curve that leaves and arrives level. */
    static Shape curve(Point output, Point input) {
        double pull = Math.max(28, Math.abs(input.x - output.x) / 2.0);
        Path2D path = new Path2D.Double();
        path.moveTo(output.x, output.y);
        path.curveTo(output.x + pull, output.y, input.x - pull, input.y, input.x, input.y);
        return path;
    }

    Shape route(Point output, Point input) {
        Rectangle span = new Rectangle(output);
        span.add(input);
        span.grow(0, 1);
        Shape curve = curve(output, input);
        if (input.x > output.x && near(span).stream().noneMatch(card -> crosses(curve, card))) {
            return curve;
        }
        span.grow(3 * CLEARANCE, Card.WIDTH);
        List<Rectangle> obstacles = near(span);
        List<Point> best = obstacles.stream()
                .flatMap(card -> IntStream.range(0, LANES_ABREAST)
                        .boxed()
                        .flatMap(abreast -> List.of(
                                detour(output, input, card.y - CLEARANCE - abreast * LANE_GAP, abreast),
                                detour(output, input, card.y + card.height + CLEARANCE + abreast * LANE_GAP, abreast))
                                .stream()))
                .min(Comparator.comparingInt(points -> cost(points, obstacles)))
                .orElseThrow();
        stretches(best).forEach(room -> taken.add(new Stretch(output, room)));
        return rounded(best);
    }

    private List<Rectangle> near(Rectangle area) {
        return cards.stream().filter(area::intersects).toList();
    }

    private static List<Point> detour(Point output, Point input, int lane, int abreast) {
        int stub = CLEARANCE + abreast * LANE_GAP;
        return List.of(
                output,
                new Point(output.x + stub, output.y),
                new Point(output.x + stub, lane),
                new Point(input.x - stub, lane),
                new Point(input.x - stub, input.y),
                input);
    }

    private int cost(List<Point> points, List<Rectangle> obstacles) {
        int cost = 0;
        for (Rectangle room : stretches(points)) {
            cost += room.width + room.height;
            cost += CARD_PENALTY
                    * (int) obstacles.stream().filter(room::intersects).count();
            if (taken.stream().anyMatch(other -> !other.output().equals(points.get(0)) && runsOn(room, other.room()))) {
                cost += OVERLAP_PENALTY;
            }
        }
        return cost;
    }

    /** Whether two stretches lie on one another, as opposed to just crossing. */
    private static boolean runsOn(Rectangle one, Rectangle other) {
        Rectangle shared = one.intersection(other);
        return !shared.isEmpty() && Math.max(shared.width, shared.height) > LANE_GAP;
    }

    /** The room that the three middle stretches of a detour need. */
    private static List<Rectangle> stretches(List<Point> points) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(index -> {
                    Rectangle room = new Rectangle(points.get(index));
                    room.add(points.get(index + 1));
                    room.grow(LANE_GAP / 2, LANE_GAP / 2);
                    return room;
                })
                .toList();
    }

    private static boolean crosses(Shape curve, Rectangle card) {
        Rectangle inside = new Rectangle(card.x + 2, card.y, card.width - 4, card.height);
        Line2D piece = new Line2D.Double();
        double[] point = new double[6];
        for (PathIterator path = curve.getPathIterator(null, 1); !path.isDone(); path.next()) {
            boolean first = path.currentSegment(point) == PathIterator.SEG_MOVETO;
            piece.setLine(piece.getX2(), piece.getY2(), point[0], point[1]);
            if (!first && piece.intersects(inside)) {
                return true;
            }
        }
        return false;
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
