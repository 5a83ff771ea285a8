package org.slush.solver.boundary;

import static org.slush.solver.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.slush.solver.fluid.Phases;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.kernel.Quintic;
import org.slush.solver.model.Case;
import org.slush.solver.model.Material;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.particles.Fluids;
import org.slush.solver.particles.Solids;
import org.slush.solver.particles.Tag;

/**
 * The forces between fluid particles f and solid particles w. To f, w is a piece of f's own phase.
 *
 * <pre>
 * d = x_f - x_w,   rho_w = rho0_f + p_w / c_f^2,   V_w = m_f / rho_w,   G = (V_f^2 + V_w^2) W' / r
 * F_f += G ( -p_fw d + eta_f (u_f - ug_w) + u_f (s_f . d) ),   F_w -= the same,   B_f += G d
 * </pre>
 */
public final class SolidForces {
    private final Neighborhood near;
    private final Quintic kernel;
    private final Phases phases;

    /** By material, 0 for a slip wall and otherwise 1. */
    private final double[] grip;

    public SolidForces(Case setup, Neighborhood near, Quintic kernel, Phases phases) {
        this.near = near;
        this.kernel = kernel;
        this.phases = phases;
        grip = setup.materials().stream()
                .mapToDouble(material -> material instanceof Material.Wall wall && wall.slip() ? 0 : 1)
                .toArray();
    }

    /** Sets the fluid force on one rod's solid particles, and adds their share to the fluid's sums. */
    public void add(int rod, double[] sums) {
        Fluids fluids = near.fluids;
        Solids solids = near.solids;
        double[] x = fluids.position.values(0);
        double[] y = fluids.position.values(1);
        double[] z = fluids.position.values(2);
        double[] ux = fluids.velocity.values(0);
        double[] uy = fluids.velocity.values(1);
        double[] uz = fluids.velocity.values(2);
        double[] sx = fluids.slip.values(0);
        double[] sy = fluids.slip.values(1);
        double[] sz = fluids.slip.values(2);
        double[] fx = fluids.acceleration.values(0);
        double[] fy = fluids.acceleration.values(1);
        double[] fz = fluids.acceleration.values(2);
        double[] bx = fluids.background.values(0);
        double[] by = fluids.background.values(1);
        double[] bz = fluids.background.values(2);
        double[] density = fluids.density.values();
        double[] pressure = fluids.pressure.values();
        double[] volume = fluids.volume.values();
        double[] mass = fluids.mass.values();
        double[] restDensity = phases.restDensity.values();
        double[] compliance = phases.compliance.values();
        double[] viscosity = phases.viscosity.values();
        int densityFold = phases.restDensity.mask();
        int complianceFold = phases.compliance.mask();
        int viscosityFold = phases.viscosity.mask();
        int[] blocks = near.solidFluidPairs.blocks(rod);
        int[] ends = near.solidFluidPairs.ends();
        DoubleVector inverseSquare = DoubleVector.broadcast(SPECIES, kernel.inverseSquare());
        DoubleVector scale = DoubleVector.broadcast(SPECIES, kernel.slopeScale());
        int entry = 0;
        int end = near.solidClusters.start(rod + 1);
        solids.fluidForce.clear(near.solidClusters.start(rod), end);
        for (int i = near.solidClusters.start(rod); i < end; i++) {
            int last = ends[i];
            if (entry == last) {
                continue;
            }
            DoubleVector xi = DoubleVector.broadcast(SPECIES, solids.position.values(0)[i]);
            DoubleVector yi = DoubleVector.broadcast(SPECIES, solids.position.values(1)[i]);
            DoubleVector zi = DoubleVector.broadcast(SPECIES, solids.position.values(2)[i]);
            DoubleVector mirrorX = DoubleVector.broadcast(SPECIES, solids.mirrorVelocity.values(0)[i]);
            DoubleVector mirrorY = DoubleVector.broadcast(SPECIES, solids.mirrorVelocity.values(1)[i]);
            DoubleVector mirrorZ = DoubleVector.broadcast(SPECIES, solids.mirrorVelocity.values(2)[i]);
            DoubleVector pw = DoubleVector.broadcast(SPECIES, solids.pressure.get(i));
            DoubleVector grips = DoubleVector.broadcast(SPECIES, grip[Tag.material(solids.tag.get(i))]);
            DoubleVector sumX = DoubleVector.zero(SPECIES);
            DoubleVector sumY = DoubleVector.zero(SPECIES);
            DoubleVector sumZ = DoubleVector.zero(SPECIES);
            for (; entry < last; entry++) {
                int j = blocks[entry];
                DoubleVector dx = DoubleVector.fromArray(SPECIES, x, j).sub(xi);
                DoubleVector dy = DoubleVector.fromArray(SPECIES, y, j).sub(yi);
                DoubleVector dz = DoubleVector.fromArray(SPECIES, z, j).sub(zi);
                DoubleVector q = Quintic.distance(dx.fma(dx, dy.fma(dy, dz.mul(dz))), inverseSquare);
                DoubleVector rhoF = DoubleVector.fromArray(SPECIES, density, j);
                DoubleVector rhoW = pw.fma(
                        DoubleVector.fromArray(SPECIES, compliance, j & complianceFold),
                        DoubleVector.fromArray(SPECIES, restDensity, j & densityFold));
                DoubleVector rhoSum = rhoF.add(rhoW);
                DoubleVector m = DoubleVector.fromArray(SPECIES, mass, j);
                DoubleVector scaled = DoubleVector.fromArray(SPECIES, volume, j).mul(rhoW);
                // All three denominators go into one division.
                DoubleVector share = scaled.fma(scaled, m.mul(m)).mul(scale).mul(Quintic.slope(q))
                        .div(q.mul(rhoSum.mul(rhoW.mul(rhoW))));
                DoubleVector g = share.mul(rhoSum);
                DoubleVector push = rhoW.fma(DoubleVector.fromArray(SPECIES, pressure, j), rhoF.mul(pw)).mul(share);
                DoubleVector drag = DoubleVector.fromArray(SPECIES, viscosity, j & viscosityFold).mul(grips).mul(g);
                DoubleVector slip = dz.mul(DoubleVector.fromArray(SPECIES, sz, j));
                slip = dy.fma(DoubleVector.fromArray(SPECIES, sy, j), slip);
                slip = dx.fma(DoubleVector.fromArray(SPECIES, sx, j), slip);
                DoubleVector ofFluid = slip.fma(g, drag);
                DoubleVector forceX = DoubleVector.fromArray(SPECIES, ux, j).mul(ofFluid).sub(push.fma(dx, drag.mul(mirrorX)));
                sumX = sumX.sub(forceX);
                DoubleVector.fromArray(SPECIES, fx, j).add(forceX).intoArray(fx, j);
                g.fma(dx, DoubleVector.fromArray(SPECIES, bx, j)).intoArray(bx, j);
                DoubleVector forceY = DoubleVector.fromArray(SPECIES, uy, j).mul(ofFluid).sub(push.fma(dy, drag.mul(mirrorY)));
                sumY = sumY.sub(forceY);
                DoubleVector.fromArray(SPECIES, fy, j).add(forceY).intoArray(fy, j);
                g.fma(dy, DoubleVector.fromArray(SPECIES, by, j)).intoArray(by, j);
                DoubleVector forceZ = DoubleVector.fromArray(SPECIES, uz, j).mul(ofFluid).sub(push.fma(dz, drag.mul(mirrorZ)));
                sumZ = sumZ.sub(forceZ);
                DoubleVector.fromArray(SPECIES, fz, j).add(forceZ).intoArray(fz, j);
                g.fma(dz, DoubleVector.fromArray(SPECIES, bz, j)).intoArray(bz, j);
            }
            sumX.intoArray(sums, Lanes.sumAt(0, 0));
            sumY.intoArray(sums, Lanes.sumAt(1, 0));
            sumZ.intoArray(sums, Lanes.sumAt(2, 0));
            for (int axis = 0; axis < solids.dimension(); axis++) {
                solids.fluidForce.values(axis)[i] = Lanes.total(sums, axis, 0);
            }
        }
    }
}
