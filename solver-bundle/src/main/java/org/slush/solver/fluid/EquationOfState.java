package org.slush.solver.fluid;

import java.util.Arrays;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Material;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.particles.Fluids;
import org.slush.solver.particles.Tag;

/** Turns kernel sums into density, pressure and volume, and readies each fluid particle for the force loops. */
public final class EquationOfState {
    /** Few enough slots that they stay in the cache from one loop over them to the next. */
    private static final int PIECE = 256;

    private final Neighborhood near;
    private final double[] restDensity;
    private final double[] stiffness;

    public EquationOfState(Neighborhood near, Phases phases) {
        this.near = near;
        restDensity = phases.table(Material.Fluid::density);
        stiffness = phases.table(fluid -> fluid.soundSpeed() * fluid.soundSpeed());
    }

    /** Returns the density at which a fluid has a pressure. */
    public double density(int material, double pressure) {
        return restDensity[material] + pressure / stiffness[material];
    }

    /** Takes the time step that has just moved the particles. */
    public void apply(double step) {
        near.team.split(Lanes.FIRST, near.fluids.end(), 4096, (worker, from, to) -> {
            for (int start = from; start < to; start += PIECE) {
                int end = Math.min(to, start + PIECE);
                state(start, end);
                prepareForces(step, start, end);
            }
        });
    }

    // rho = m sum W,  p = c^2 (rho - rho0),  V = m / rho
    private void state(int from, int to) {
        Fluids fluids = near.fluids;
        double[] tags = fluids.tag.values();
        double[] sum = fluids.kernelSum.values();
        double[] mass = fluids.mass.values();
        double[] density = fluids.density.values();
        double[] pressure = fluids.pressure.values();
        double[] volume = fluids.volume.values();
        for (int i = from; i < to; i++) {
            if (Tag.isOwned(tags[i], Kind.FLUID)) {
                int material = Tag.material(tags[i]);
                density[i] = mass[i] * sum[i];
                pressure[i] = stiffness[material] * (density[i] - restDensity[material]);
            } else if (Tag.isEmpty(tags[i])) {
                // Pair loops multiply these by zero, so they must be finite.
                density[i] = 1;
                pressure[i] = 0;
            }
            volume[i] = mass[i] / density[i];
        }
        Arrays.fill(sum, from, to, 0);
        if (fluids.has(fluids.interiorVolume)) {
            double[] interior = fluids.interiorVolume.values();
            for (int i = from; i < to; i++) {
                interior[i] = Tag.isOwned(tags[i], Kind.FLUID) ? volume[i] : 0;
            }
        }
    }

    // slip = rho (ut - u) / 2, where ut - u = dt/2 ab
    private void prepareForces(double step, int from, int to) {
        Fluids fluids = near.fluids;
        double[] density = fluids.density.values();
        for (int axis = 0; axis < fluids.dimension(); axis++) {
            double[] slip = fluids.slip.values(axis);
            double[] background = fluids.background.values(axis);
            for (int i = from; i < to; i++) {
                slip[i] = 0.25 * step * density[i] * background[i];
            }
        }
        fluids.background.clear(from, to);
        fluids.acceleration.clear(from, to);
    }
}
