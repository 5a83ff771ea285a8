package org.slush.solver.boundary;

import static org.slush.solver.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.slush.solver.fluid.Phases;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.kernel.Quintic;
import org.slush.solver.model.Vector3;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.particles.Fluids;
import org.slush.solver.particles.Solids;

/**
 * The half of the viscous torque on a turning no-slip surface that the pair forces leave out, from the traction
 * -eta omega x n. Over the fluid neighbours f of a solid particle w, at s from the point that the torque is about:
 *
 * <pre>
 * d = x_w - x_f,   l = s - d/2,   k = eta_f (V_f^2 + V_w^2) W' / r
 * Tq = -sum k l x (omega x d) = sum k d (l . omega) - omega sum k (l . d)
 * </pre>
 */
public final class SpinCorrection {
    /** The number of values that {@link #add} adds to. */
    public static final int VALUES = 4;

    private final Neighborhood near;
    private final Quintic kernel;
    private final Phases phases;

    public SpinCorrection(Neighborhood near, Quintic kernel, Phases phases) {
        this.near = near;
        this.kernel = kernel;
        this.phases = phases;
    }

    /**
     * Adds one solid particle's torque to three values, and to a fourth the torque per unit of spin that it resists with.
     *
     * @param arm the particle, from the point that the torque is about
     * @param sums a worker's room for partial sums
     */
    public void add(int slot, double[] arm, Vector3 spin, double[] sums, double[] target, int at) {
        Fluids fluids = near.fluids;
        Solids solids = near.solids;
        double[] x = fluids.position.values(0);
        double[] y = fluids.position.values(1);
        double[] z = fluids.position.values(2);
        double[] volume = fluids.volume.values();
        double[] mass = fluids.mass.values();
        double[] restDensity = phases.restDensity.values();
        double[] compliance = phases.compliance.values();
        double[] viscosity = phases.viscosity.values();
        int densityFold = phases.restDensity.mask();
        int complianceFold = phases.compliance.mask();
        int viscosityFold = phases.viscosity.mask();
        int rod = near.solidClusters.rod(slot);
        int[] blocks = near.solidFluidPairs.blocks(rod);
        DoubleVector inverseSquare = DoubleVector.broadcast(SPECIES, kernel.inverseSquare());
        DoubleVector xi = DoubleVector.broadcast(SPECIES, solids.position.values(0)[slot]);
        DoubleVector yi = DoubleVector.broadcast(SPECIES, solids.position.values(1)[slot]);
        DoubleVector zi = DoubleVector.broadcast(SPECIES, solids.position.values(2)[slot]);
        DoubleVector pw = DoubleVector.broadcast(SPECIES, solids.pressure.get(slot));
        DoubleVector sumX = DoubleVector.zero(SPECIES);
        DoubleVector sumY = DoubleVector.zero(SPECIES);
        DoubleVector sumZ = DoubleVector.zero(SPECIES);
        DoubleVector sumK = DoubleVector.zero(SPECIES);
        int last = near.solidFluidPairs.ends()[slot];
        for (int entry = near.solidFluidPairs.begin(rod, slot); entry < last; entry++) {
            int j = blocks[entry];
            DoubleVector dx = xi.sub(DoubleVector.fromArray(SPECIES, x, j));
            DoubleVector dy = yi.sub(DoubleVector.fromArray(SPECIES, y, j));
            DoubleVector dz = zi.sub(DoubleVector.fromArray(SPECIES, z, j));
            DoubleVector q = Quintic.distance(dx.fma(dx, dy.fma(dy, dz.mul(dz))), inverseSquare);
            DoubleVector rhoW = pw.fma(
                    DoubleVector.fromArray(SPECIES, compliance, j & complianceFold),
                    DoubleVector.fromArray(SPECIES, restDensity, j & densityFold));
            DoubleVector m = DoubleVector.fromArray(SPECIES, mass, j);
            DoubleVector scaled = DoubleVector.fromArray(SPECIES, volume, j).mul(rhoW);
            DoubleVector k = scaled.fma(scaled, m.mul(m))
                    .mul(DoubleVector.fromArray(SPECIES, viscosity, j & viscosityFold))
                    .mul(Quintic.slope(q))
                    .div(q.mul(rhoW.mul(rhoW)));
            DoubleVector lx = dx.mul(-0.5).add(arm[0]).mul(k);
            DoubleVector ly = dy.mul(-0.5).add(arm[1]).mul(k);
            DoubleVector lz = dz.mul(-0.5).add(arm[2]).mul(k);
            DoubleVector alongSpin = lx.mul(spin.x()).add(ly.mul(spin.y())).add(lz.mul(spin.z()));
            sumX = dx.fma(alongSpin, sumX);
            sumY = dy.fma(alongSpin, sumY);
            sumZ = dz.fma(alongSpin, sumZ);
            sumK = lx.fma(dx, ly.fma(dy, lz.fma(dz, sumK)));
        }
        sumX.intoArray(sums, Lanes.sumAt(0, 0));
        sumY.intoArray(sums, Lanes.sumAt(1, 0));
        sumZ.intoArray(sums, Lanes.sumAt(2, 0));
        sumK.intoArray(sums, Lanes.sumAt(3, 0));
        double resistance = kernel.slopeScale() * Lanes.total(sums, 3, 0);
        for (int axis = 0; axis < 3; axis++) {
            target[at + axis] += kernel.slopeScale() * Lanes.total(sums, axis, 0) - spin.get(axis) * resistance;
        }
        target[at + 3] += resistance;
    }
}
