package org.slush.solver.run;

/**
 * Says when output is due: after the first step that reaches each multiple of an interval. It follows from the time
 * alone, so a resumed run writes at the same steps as an unbroken one.
 */
final class Schedule {
    /** A sum of time steps may fall short of a multiple by round-off, which must not put the output off by a step. */
    private static final double SLACK = 1e-6;

    private final double interval;
    private double reached;

    Schedule(double interval, double time) {
        this.interval = interval;
        this.reached = multiples(time);
    }

    /** Moves on to the time, and says whether that passed a multiple. */
    boolean advanceTo(double time) {
        double before = reached;
        reached = multiples(time);
        return reached > before;
    }

    private double multiples(double time) {
        return Math.floor(time / interval + SLACK);
    }
}
