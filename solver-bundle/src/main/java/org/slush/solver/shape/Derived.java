package org.slush.solver.shape;

import org.slush.solver.model.Shape;

/** A shape that has the items of another. */
interface Derived extends Shape {
    Shape base();

    @Override
    default double thickness() {
        return base().thickness();
    }

    @Override
    default boolean isItemized() {
        return base().isItemized();
    }

    @Override
    default int items() {
        return base().items();
    }

    @Override
    default long label(int item) {
        return base().label(item);
    }
}
