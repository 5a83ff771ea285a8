package org.slush.solver.model;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A closed box along the axes. It may be infinite, or empty with {@code min} above {@code max}. */
public record Bounds(Vector3 min, Vector3 max) {
    public static final Bounds EVERYWHERE =
            new Bounds(Vector3.of(axis -> Double.NEGATIVE_INFINITY), Vector3.of(axis -> Double.POSITIVE_INFINITY));
    public static final Bounds NOWHERE = new Bounds(EVERYWHERE.max, EVERYWHERE.min);

    public boolean contains(double x, double y, double z) {
        return x >= min.x() && x <= max.x() && y >= min.y() && y <= max.y() && z >= min.z() && z <= max.z();
    }

    public boolean isEmpty() {
        return min.x() > max.x() || min.y() > max.y() || min.z() > max.z();
    }

    public double length(int axis) {
        return max.get(axis) - min.get(axis);
    }

    public Bounds grown(double margin) {
        return new Bounds(Vector3.of(axis -> min.get(axis) - margin), Vector3.of(axis -> max.get(axis) + margin));
    }

    public Bounds union(Bounds other) {
        return new Bounds(
                Vector3.of(axis -> Math.min(min.get(axis), other.min.get(axis))),
                Vector3.of(axis -> Math.max(max.get(axis), other.max.get(axis))));
    }

    public Bounds intersection(Bounds other) {
        return new Bounds(
                Vector3.of(axis -> Math.max(min.get(axis), other.min.get(axis))),
                Vector3.of(axis -> Math.min(max.get(axis), other.max.get(axis))));
    }

    /** Writes "(0, 0) to (1, 2)", for a message. */
    public String describe(int dimension) {
        // Shapes widen their bounds a little against round-off, which must not show at a corner that is 0.
        double noise = 1e-6
                * IntStream.range(0, dimension).mapToDouble(this::length).min().orElse(0);
        return Stream.of(min, max)
                .map(corner -> Vector3.of(axis -> Math.abs(corner.get(axis)) < noise ? 0 : corner.get(axis)))
                .map(corner -> corner.describe(dimension))
                .collect(Collectors.joining(" to "));
    }
}
