package org.slush.solver.model;

/**
 * A change of material at a threshold of temperature or concentration.
 *
 * @param below an index into {@link Case#materials}, of a fluid or a solid
 * @param above likewise
 */
public record Transition(
        int below,
        int above,
        Field field,
        double at,
        boolean reversible,
        double hysteresis,
        double latentHeat,
        boolean split,
        boolean weld,
        boolean stick) {

    /** What drives a transition. */
    public enum Field {
        TEMPERATURE,
        CONCENTRATION
    }

    Transition between(int lower, int upper) {
        return new Transition(lower, upper, field, at, reversible, hysteresis, latentHeat, split, weld, stick);
    }
}
