package org.slush.solver.shape;

import org.slush.solver.model.Bounds;
import org.slush.solver.model.Formula;
import org.slush.solver.model.Shape;

/** The points at which a condition holds. */
public record Where(Formula condition, double tolerance) implements Shape {
    @Override
    public int itemAt(double x, double y, double z) {
        return condition.holdsAt(snapped(x), snapped(y), snapped(z)) ? 0 : NONE;
    }

    @Override
    public Bounds bounds() {
        return Bounds.EVERYWHERE;
    }

    /** Round-off beside zero is the one tie that a relative comparison cannot see. */
    private double snapped(double coordinate) {
        return Math.abs(coordinate) < tolerance ? 0 : coordinate;
    }
}
