package org.slush.solver.shape;

import org.slush.solver.model.Bounds;
import org.slush.solver.model.Shape;
import org.slush.solver.model.Vector3;

/**
 * Copies of a shape on a grid, numbered along x first. A point is tried against only the copies that can reach it.
 *
 * @param reach the bounds of the first copy
 */
public record Repeat(Shape base, Bounds reach, Vector3 counts, Vector3 pitch, int itemsEach) implements Shape {
    public static Repeat of(Shape base, Vector3 counts, Vector3 pitch) {
        ShapeLimits.items(counts.x() * counts.y() * counts.z() * base.items());
        return new Repeat(base, base.bounds(), counts, pitch, base.items());
    }

    @Override
    public int itemAt(double x, double y, double z) {
        int firstI = first(0, x);
        int lastI = last(0, x);
        int firstJ = first(1, y);
        int lastJ = last(1, y);
        int firstK = first(2, z);
        for (int k = last(2, z); k >= firstK && firstI <= lastI && firstJ <= lastJ; k--) {
            for (int j = lastJ; j >= firstJ; j--) {
                for (int i = lastI; i >= firstI; i--) {
                    int item = base.itemAt(x - i * pitch.x(), y - j * pitch.y(), z - k * pitch.z());
                    if (item != NONE) {
                        return (int) ((k * counts.y() + j) * counts.x() + i) * itemsEach + item;
                    }
                }
            }
        }
        return NONE;
    }

    private int first(int axis, double coordinate) {
        double step = pitch.get(axis);
        double far = (step > 0 ? reach.max() : reach.min()).get(axis);
        return step == 0 ? 0 : (int) Math.max(0, Math.ceil((coordinate - far) / step - 1e-9));
    }

    private int last(int axis, double coordinate) {
        double step = pitch.get(axis);
        double near = (step > 0 ? reach.min() : reach.max()).get(axis);
        return step == 0 ? 0 : (int) Math.min(counts.get(axis) - 1, Math.floor((coordinate - near) / step + 1e-9));
    }

    @Override
    public Bounds bounds() {
        Vector3 span = Vector3.of(axis -> (counts.get(axis) - 1) * pitch.get(axis));
        return reach.isEmpty()
                ? reach
                : reach.union(new Bounds(reach.min().plus(span), reach.max().plus(span)));
    }

    @Override
    public double thickness() {
        return base.thickness();
    }

    @Override
    public boolean isItemized() {
        return true;
    }

    @Override
    public int items() {
        return (int) (counts.x() * counts.y() * counts.z()) * itemsEach;
    }
}
