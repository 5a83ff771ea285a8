package org.slush.solver.boundary;

import static org.slush.solver.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.slush.solver.fluid.Phases;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.kernel.Quintic;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.particles.Fluids;
import org.slush.solver.particles.Solids;
import org.slush.solver.particles.Tag;

/**
 * Gives each solid particle w the pressure and velocity that the fluid f sees, after Adami, Hu and Adams (2012).
 *
 * <pre>
 * N = sum W,   p_w = sum ( p_f + rho_f (g_f - a_w) . (x_w - x_f) ) W / N,   ug_w = 2 u_w - sum u_f W / N
 * </pre>
 */
public final class Extrapolation {
    private final Neighborhood near;
    private final Quintic kernel;
    private final Phases phases;

    public Extrapolation(Neighborhood near, Quintic kernel, Phases phases) {
        this.near = near;
        this.kernel = kernel;
        this.phases = phases;
    }

    public void apply() {
        near.sweep().rods(this::apply);
    }

    private void apply(int rod, double[] sums) {
        Fluids fluids = near.fluids;
        Solids solids = near.solids;
        double[] x = fluids.position.values(0);
        double[] y = fluids.position.values(1);
        double[] z = fluids.position.values(2);
        double[] ux = fluids.velocity.values(0);
        double[] uy = fluids.velocity.values(1);
        double[] uz = fluids.velocity.values(2);
        double[] density = fluids.density.values();
        double[] pressure = fluids.pressure.values();
        double[] gx = phases.gravity(0).values();
        double[] gy = phases.gravity(1).values();
        double[] gz = phases.gravity(2).values();
        int foldX = phases.gravity(0).mask();
        int foldY = phases.gravity(1).mask();
        int foldZ = phases.gravity(2).mask();
        double[] tags = solids.tag.values();
        double[] wetness = solids.wetness.values();
        int[] blocks = near.solidFluidPairs.blocks(rod);
        int[] ends = near.solidFluidPairs.ends();
        DoubleVector inverseSquare = DoubleVector.broadcast(SPECIES, kernel.inverseSquare());
        int entry = 0;
        int end = near.solidClusters.start(rod + 1);
        for (int i = near.solidClusters.start(rod); i < end; i++) {
            int last = ends[i];
            if (entry == last || !Tag.isOwned(tags[i])) {
                entry = last;
                wetness[i] = 0;
                solids.pressure.set(i, 0);
                continue;
            }
            DoubleVector xi = DoubleVector.broadcast(SPECIES, solids.position.values(0)[i]);
            DoubleVector yi = DoubleVector.broadcast(SPECIES, solids.position.values(1)[i]);
            DoubleVector zi = DoubleVector.broadcast(SPECIES, solids.position.values(2)[i]);
            DoubleVector axi = DoubleVector.broadcast(SPECIES, solids.acceleration.values(0)[i]);
            DoubleVector ayi = DoubleVector.broadcast(SPECIES, solids.acceleration.values(1)[i]);
            DoubleVector azi = DoubleVector.broadcast(SPECIES, solids.acceleration.values(2)[i]);
            DoubleVector sumW = DoubleVector.zero(SPECIES);
            DoubleVector sumP = DoubleVector.zero(SPECIES);
            DoubleVector sumX = DoubleVector.zero(SPECIES);
            DoubleVector sumY = DoubleVector.zero(SPECIES);
            DoubleVector sumZ = DoubleVector.zero(SPECIES);
            for (; entry < last; entry++) {
                int j = blocks[entry];
                DoubleVector dx = xi.sub(DoubleVector.fromArray(SPECIES, x, j));
                DoubleVector dy = yi.sub(DoubleVector.fromArray(SPECIES, y, j));
                DoubleVector dz = zi.sub(DoubleVector.fromArray(SPECIES, z, j));
                DoubleVector w = Quintic.shape(Quintic.distance(dx.fma(dx, dy.fma(dy, dz.mul(dz))), inverseSquare));
                DoubleVector head = DoubleVector.fromArray(SPECIES, gx, j & foldX).sub(axi).mul(dx);
                head = DoubleVector.fromArray(SPECIES, gy, j & foldY).sub(ayi).fma(dy, head);
                head = DoubleVector.fromArray(SPECIES, gz, j & foldZ).sub(azi).fma(dz, head);
                DoubleVector p = head.fma(DoubleVector.fromArray(SPECIES, density, j), DoubleVector.fromArray(SPECIES, pressure, j));
                sumW = sumW.add(w);
                sumP = p.fma(w, sumP);
                sumX = DoubleVector.fromArray(SPECIES, ux, j).fma(w, sumX);
                sumY = DoubleVector.fromArray(SPECIES, uy, j).fma(w, sumY);
                sumZ = DoubleVector.fromArray(SPECIES, uz, j).fma(w, sumZ);
            }
            sumX.intoArray(sums, Lanes.sumAt(0, 0));
            sumY.intoArray(sums, Lanes.sumAt(1, 0));
            sumZ.intoArray(sums, Lanes.sumAt(2, 0));
            sumW.intoArray(sums, Lanes.sumAt(3, 0));
            sumP.intoArray(sums, Lanes.sumAt(4, 0));
            store(i, sums);
        }
    }

    private void store(int slot, double[] sums) {
        Solids solids = near.solids;
        double total = Lanes.total(sums, 3, 0);
        double inverse = total > 0 ? 1 / total : 0;
        solids.wetness.set(slot, total * kernel.shapeScale());
        solids.pressure.set(slot, Lanes.total(sums, 4, 0) * inverse);
        for (int axis = 0; axis < solids.dimension(); axis++) {
            double own = solids.velocity.values(axis)[slot] + solids.surfaceVelocity.values(axis)[slot];
            solids.mirrorVelocity.values(axis)[slot] = 2 * own - Lanes.total(sums, axis, 0) * inverse;
        }
    }
}
