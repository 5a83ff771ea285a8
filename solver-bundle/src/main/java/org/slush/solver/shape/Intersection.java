package org.slush.solver.shape;

import java.util.ArrayList;
import java.util.List;
import org.slush.solver.model.Bounds;
import org.slush.solver.model.Shape;

/** What every part holds. The items are those of the first part that has any. */
public record Intersection(Shape base, List<Shape> others) implements Derived {
    public static Intersection of(List<Shape> parts) {
        List<Shape> others = new ArrayList<>(parts);
        Shape base = parts.stream().filter(Shape::isItemized).findFirst().orElse(parts.get(0));
        others.remove(base);
        return new Intersection(base, List.copyOf(others));
    }

    @Override
    public int itemAt(double x, double y, double z) {
        int item = base.itemAt(x, y, z);
        for (int i = 0; i < others.size() && item != NONE; i++) {
            item = others.get(i).contains(x, y, z) ? item : NONE;
        }
        return item;
    }

    @Override
    public Bounds bounds() {
        return others.stream().map(Shape::bounds).reduce(base.bounds(), Bounds::intersection);
    }

    @Override
    public boolean encloses(double x, double y, double z) {
        return (base.encloses(x, y, z) || Union.anyEncloses(others, x, y, z)) && contains(x, y, z);
    }

    @Override
    public boolean hasEnclosure() {
        return base.hasEnclosure() || others.stream().anyMatch(Shape::hasEnclosure);
    }
}
