package org.slush.solver.shape;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.slush.solver.model.Bounds;
import org.slush.solver.model.Domain;
import org.slush.solver.model.Shape;
import org.slush.solver.model.Side;
import org.slush.solver.model.Vector3;

/**
 * All that lies beyond some faces of the domain.
 *
 * @param inner reaches to those faces, and to infinity on every other side
 */
public record Enclosure(Bounds inner) implements Shape {
    public static Enclosure of(Domain domain, double spacing, Set<Side> sides) {
        ToDoubleFunction<Side> reach =
                side -> sides.contains(side) ? domain.face(side, spacing) : side.sign() * Double.POSITIVE_INFINITY;
        return new Enclosure(new Bounds(
                Vector3.of(axis -> reach.applyAsDouble(Side.of(axis, false))),
                Vector3.of(axis -> reach.applyAsDouble(Side.of(axis, true)))));
    }

    @Override
    public int itemAt(double x, double y, double z) {
        return inner.contains(x, y, z) ? NONE : 0;
    }

    @Override
    public Bounds bounds() {
        return Bounds.EVERYWHERE;
    }

    @Override
    public boolean encloses(double x, double y, double z) {
        return contains(x, y, z);
    }

    @Override
    public boolean hasEnclosure() {
        return true;
    }
}
