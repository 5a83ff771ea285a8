package org.slush.solver.shape;

import org.slush.solver.model.Bounds;
import org.slush.solver.model.Shape;

/** What one shape holds and another does not. */
public record Difference(Shape base, Shape removed) implements Derived {
    @Override
    public int itemAt(double x, double y, double z) {
        int item = base.itemAt(x, y, z);
        return item == NONE || removed.contains(x, y, z) ? NONE : item;
    }

    @Override
    public Bounds bounds() {
        return base.bounds();
    }

    @Override
    public boolean encloses(double x, double y, double z) {
        return base.encloses(x, y, z) && !removed.contains(x, y, z);
    }

    @Override
    public boolean hasEnclosure() {
        return base.hasEnclosure();
    }
}
