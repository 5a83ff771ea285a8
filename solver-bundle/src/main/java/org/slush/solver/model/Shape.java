package org.slush.solver.model;

/**
 * A set of points, which may be divided into items that each become a body. A point on the boundary, to within
 * round-off, is inside. Shapes are safe to share among threads.
 */
public interface Shape {
    /** What {@link #itemAt} gives for a point outside. */
    int NONE = -1;

    /** Returns the item, from 0, that holds a point, or {@link #NONE}. Where items overlap, the last one holds it. */
    int itemAt(double x, double y, double z);

    /** Returns a box outside which the shape holds no point. */
    Bounds bounds();

    default boolean contains(double x, double y, double z) {
        return itemAt(x, y, z) != NONE;
    }

    /** Whether the shape takes this point beyond the domain, as only those made from an enclosure do. */
    default boolean encloses(double x, double y, double z) {
        return false;
    }

    /** Whether it {@link #encloses} any point. */
    default boolean hasEnclosure() {
        return false;
    }

    /** How thin its thinnest item is, if the shape knows; otherwise infinity. */
    default double thickness() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether its bodies are numbered, even if there is only one. */
    default boolean isItemized() {
        return false;
    }

    default int items() {
        return 1;
    }

    /** The number in the name of an item's body. */
    default long label(int item) {
        return item + 1L;
    }
}
