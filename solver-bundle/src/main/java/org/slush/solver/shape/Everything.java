package org.slush.solver.shape;

import org.slush.solver.model.Bounds;
import org.slush.solver.model.Shape;

/** The whole domain: the shape of a region that gives none. */
public record Everything() implements Shape {
    @Override
    public int itemAt(double x, double y, double z) {
        return 0;
    }

    @Override
    public Bounds bounds() {
        return Bounds.EVERYWHERE;
    }
}
