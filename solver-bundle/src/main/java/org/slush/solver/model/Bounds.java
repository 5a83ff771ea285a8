package org.slush.solver.model;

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

    public boolean isFinite() {
        return Double.isFinite(max.minus(min).length());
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
        return min.describe(dimension) + " to " + max.describe(dimension);
    }
}
