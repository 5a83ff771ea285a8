package org.slush.solver.model;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slush.files.Numbers;

/** A point or a vector. Axes that a case does not have hold 0. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    public static Vector3 of(IntToDoubleFunction byAxis) {
        return new Vector3(byAxis.applyAsDouble(0), byAxis.applyAsDouble(1), byAxis.applyAsDouble(2));
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Writes the first {@code dimension} entries, rounded, for a message. */
    public String describe(int dimension) {
        return IntStream.range(0, dimension)
                .mapToObj(axis -> Numbers.brief(get(axis)))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
