package org.slush.solver.model;

/** The box in which the particles start, as the case gives it. */
public record Domain(Vector3 min, Vector3 max, boolean periodicX, boolean periodicY, boolean periodicZ) {
    /** Walls and buffers are this many particles thick, which is the kernel's reach. */
    public static final int LAYERS = 3;

    public boolean periodic(int axis) {
        return axis == 0 ? periodicX : axis == 1 ? periodicY : periodicZ;
    }

    public double length(int axis) {
        return max.get(axis) - min.get(axis);
    }

    public Bounds bounds() {
        return new Bounds(min, max);
    }

    /** Returns round(length / spacing), with a half rounded up in any units; 1 along an axis that the case lacks. */
    public long cells(int axis, double spacing) {
        return Math.max(1, Math.round(length(axis) / spacing + 1e-7));
    }

    /** Where the lattice's cells end on a side. It is the domain's face unless the spacing does not divide it. */
    public double face(Side side, double spacing) {
        int axis = side.axis();
        double end = min.get(axis) + cells(axis, spacing) * spacing;
        if (!side.isUpper()) {
            return min.get(axis);
        }
        return Math.abs(end - max.get(axis)) < 1e-7 * spacing ? max.get(axis) : end;
    }
}
