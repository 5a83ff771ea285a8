package org.slush.solver.particles;

import org.slush.solver.particles.Column.Life;

/** The fluid and buffer particles of a rank. */
public final class Fluids extends ParticleSet {
    /** Sums up forces while the pair loops run. */
    public final Columns acceleration;

    /** The acceleration by the background pressure, which only moves particles. Sums up its terms in the pair loops. */
    public final Columns background;

    public final Column density;
    public final Column pressure;
    public final Column volume;

    /** The volume of a fluid particle, and 0 for a buffer particle; only in a case with openings. */
    public final Column interiorVolume;

    /** The sum of the kernel over all neighbours while it is formed, and 0 at all other times. */
    public final Column kernelSum;

    /** Half the density times the difference of transport and momentum velocity. */
    public final Columns slip;

    public Fluids(Features features) {
        super(features, features.heldByPlace());
        acceleration = vector("acceleration", Life.RESULT, 0, true);
        background = vector("background", Life.STATE, 0, true);
        // Buffer particles bring these two into a step.
        density = add("density", features.openings() ? Life.STATE : Life.RESULT, 1);
        pressure = add("pressure", features.openings() ? Life.STATE : Life.RESULT, 0);
        volume = add("volume", Life.RESULT, 0);
        interiorVolume = optional("interiorVolume", Life.SCRATCH, features.openings());
        kernelSum = add("kernelSum", Life.SCRATCH, 0);
        slip = vector("slip", Life.SCRATCH, 0, true);
    }
}
