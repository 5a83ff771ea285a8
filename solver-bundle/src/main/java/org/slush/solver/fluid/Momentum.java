package org.slush.solver.fluid;

import static org.slush.solver.kernel.Lanes.COUNT;
import static org.slush.solver.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.kernel.Quintic;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.particles.Fluids;
import org.slush.solver.particles.Property;
import org.slush.solver.particles.Tag;

/**
 * The forces between fluid particles, in the transport-velocity form of Adami, Hu and Adams (2013).
 *
 * <pre>
 * d    = x_i - x_j,   G = (V_i^2 + V_j^2) W' / r,   s = rho (ut - u) / 2
 * p_ij = (rho_j p_i + rho_i p_j) / (rho_i + rho_j)
 * F_i += G ( -p_ij d + u_i (s_i . d + eta_ij) + u_j (s_j . d - eta_ij) ),   F_j -= the same
 * B_i += G d,                                                               B_j -= the same
 * </pre>
 *
 * <p>A run spends most of its time here, so the loop is written out for two axes and for three.
 */
public final class Momentum {
    private final Neighborhood near;
    private final Quintic kernel;
    private final Phases phases;

    public Momentum(Neighborhood near, Quintic kernel, Phases phases) {
        this.near = near;
        this.kernel = kernel;
        this.phases = phases;
    }

    /** Adds F to {@code acceleration} and B to {@code background}, for the pairs listed under one rod. */
    public void add(int rod, double[] sums) {
        if (near.fluids.dimension() == 3) {
            addInSpace(rod, sums);
        } else {
            addInPlane(rod, sums);
        }
    }

    private void addInPlane(int rod, double[] sums) {
        Fluids fluids = near.fluids;
        double[] x = fluids.position.values(0);
        double[] y = fluids.position.values(1);
        double[] ux = fluids.velocity.values(0);
        double[] uy = fluids.velocity.values(1);
        double[] sx = fluids.slip.values(0);
        double[] sy = fluids.slip.values(1);
        double[] fx = fluids.acceleration.values(0);
        double[] fy = fluids.acceleration.values(1);
        double[] bx = fluids.background.values(0);
        double[] by = fluids.background.values(1);
        double[] density = fluids.density.values();
        double[] pressure = fluids.pressure.values();
        double[] volume = fluids.volume.values();
        double[] tags = fluids.tag.values();
        int[] blocks = near.fluidPairs.blocks(rod);
        int[] ends = near.fluidPairs.ends();
        DoubleVector inverseSquare = DoubleVector.broadcast(SPECIES, kernel.inverseSquare());
        DoubleVector scale = DoubleVector.broadcast(SPECIES, kernel.slopeScale());
        int entry = 0;
        int end = near.fluidClusters.start(rod + 1);
        for (int cluster = near.fluidClusters.start(rod); cluster < end; cluster += COUNT) {
            for (int lane = 0; lane < COUNT; lane++) {
                int i = cluster + lane;
                Property pairViscosity = phases.viscosityWith(Tag.material(tags[i]));
                double[] viscosity = pairViscosity.values();
                int fold = pairViscosity.mask();
                DoubleVector xi = DoubleVector.broadcast(SPECIES, x[i]);
                DoubleVector yi = DoubleVector.broadcast(SPECIES, y[i]);
                DoubleVector uxi = DoubleVector.broadcast(SPECIES, ux[i]);
                DoubleVector uyi = DoubleVector.broadcast(SPECIES, uy[i]);
                DoubleVector sxi = DoubleVector.broadcast(SPECIES, sx[i]);
                DoubleVector syi = DoubleVector.broadcast(SPECIES, sy[i]);
                DoubleVector rhoI = DoubleVector.broadcast(SPECIES, density[i]);
                DoubleVector pi = DoubleVector.broadcast(SPECIES, pressure[i]);
                DoubleVector squareVolumeI = DoubleVector.broadcast(SPECIES, volume[i] * volume[i]);
                DoubleVector fxi = DoubleVector.zero(SPECIES);
                DoubleVector fyi = DoubleVector.zero(SPECIES);
                DoubleVector bxi = DoubleVector.zero(SPECIES);
                DoubleVector byi = DoubleVector.zero(SPECIES);
                DoubleVector weight = scale.mul(0.5);
                for (int last = ends[i]; entry < last; entry++) {
                    int j = blocks[entry];
                    DoubleVector dx = xi.sub(DoubleVector.fromArray(SPECIES, x, j));
                    DoubleVector dy = yi.sub(DoubleVector.fromArray(SPECIES, y, j));
                    DoubleVector q = Quintic.distance(dx.fma(dx, dy.mul(dy)), inverseSquare);
                    DoubleVector rhoJ = DoubleVector.fromArray(SPECIES, density, j);
                    DoubleVector rhoSum = rhoI.add(rhoJ);
                    DoubleVector volumeJ = DoubleVector.fromArray(SPECIES, volume, j);
                    DoubleVector share = volumeJ.fma(volumeJ, squareVolumeI).mul(weight).mul(Quintic.slope(q)).div(q.mul(rhoSum));
                    DoubleVector g = share.mul(rhoSum);
                    DoubleVector push = rhoJ.fma(pi, rhoI.mul(DoubleVector.fromArray(SPECIES, pressure, j))).mul(share);
                    DoubleVector eta = DoubleVector.fromArray(SPECIES, viscosity, j & fold);
                    DoubleVector ofI = dx.fma(sxi, dy.fma(syi, eta)).mul(g);
                    DoubleVector ofJ = dx.fma(DoubleVector.fromArray(SPECIES, sx, j), dy.mul(DoubleVector.fromArray(SPECIES, sy, j))).sub(eta).mul(g);
                    DoubleVector forceX = uxi.fma(ofI, DoubleVector.fromArray(SPECIES, ux, j).mul(ofJ)).sub(push.mul(dx));
                    fxi = fxi.add(forceX);
                    DoubleVector.fromArray(SPECIES, fx, j).sub(forceX).intoArray(fx, j);
                    DoubleVector gradientX = g.mul(dx);
                    bxi = bxi.add(gradientX);
                    DoubleVector.fromArray(SPECIES, bx, j).sub(gradientX).intoArray(bx, j);
                    DoubleVector forceY = uyi.fma(ofI, DoubleVector.fromArray(SPECIES, uy, j).mul(ofJ)).sub(push.mul(dy));
                    fyi = fyi.add(forceY);
                    DoubleVector.fromArray(SPECIES, fy, j).sub(forceY).intoArray(fy, j);
                    DoubleVector gradientY = g.mul(dy);
                    byi = byi.add(gradientY);
                    DoubleVector.fromArray(SPECIES, by, j).sub(gradientY).intoArray(by, j);
                    weight = scale;
                }
                fxi.intoArray(sums, Lanes.sumAt(0, lane));
                fyi.intoArray(sums, Lanes.sumAt(1, lane));
                bxi.intoArray(sums, Lanes.sumAt(2, lane));
                byi.intoArray(sums, Lanes.sumAt(3, lane));
            }
            Lanes.addTotals(sums, 0, fx, cluster);
            Lanes.addTotals(sums, 1, fy, cluster);
            Lanes.addTotals(sums, 2, bx, cluster);
            Lanes.addTotals(sums, 3, by, cluster);
        }
    }

    private void addInSpace(int rod, double[] sums) {
        Fluids fluids = near.fluids;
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
        double[] tags = fluids.tag.values();
        int[] blocks = near.fluidPairs.blocks(rod);
        int[] ends = near.fluidPairs.ends();
        DoubleVector inverseSquare = DoubleVector.broadcast(SPECIES, kernel.inverseSquare());
        DoubleVector scale = DoubleVector.broadcast(SPECIES, kernel.slopeScale());
        int entry = 0;
        int end = near.fluidClusters.start(rod + 1);
        for (int cluster = near.fluidClusters.start(rod); cluster < end; cluster += COUNT) {
            for (int lane = 0; lane < COUNT; lane++) {
                int i = cluster + lane;
                Property pairViscosity = phases.viscosityWith(Tag.material(tags[i]));
                double[] viscosity = pairViscosity.values();
                int fold = pairViscosity.mask();
                DoubleVector xi = DoubleVector.broadcast(SPECIES, x[i]);
                DoubleVector yi = DoubleVector.broadcast(SPECIES, y[i]);
                DoubleVector zi = DoubleVector.broadcast(SPECIES, z[i]);
                DoubleVector uxi = DoubleVector.broadcast(SPECIES, ux[i]);
                DoubleVector uyi = DoubleVector.broadcast(SPECIES, uy[i]);
                DoubleVector uzi = DoubleVector.broadcast(SPECIES, uz[i]);
                DoubleVector sxi = DoubleVector.broadcast(SPECIES, sx[i]);
                DoubleVector syi = DoubleVector.broadcast(SPECIES, sy[i]);
                DoubleVector szi = DoubleVector.broadcast(SPECIES, sz[i]);
                DoubleVector rhoI = DoubleVector.broadcast(SPECIES, density[i]);
                DoubleVector pi = DoubleVector.broadcast(SPECIES, pressure[i]);
                DoubleVector squareVolumeI = DoubleVector.broadcast(SPECIES, volume[i] * volume[i]);
                DoubleVector fxi = DoubleVector.zero(SPECIES);
                DoubleVector fyi = DoubleVector.zero(SPECIES);
                DoubleVector fzi = DoubleVector.zero(SPECIES);
                DoubleVector bxi = DoubleVector.zero(SPECIES);
                DoubleVector byi = DoubleVector.zero(SPECIES);
                DoubleVector bzi = DoubleVector.zero(SPECIES);
                DoubleVector weight = scale.mul(0.5);
                for (int last = ends[i]; entry < last; entry++) {
                    int j = blocks[entry];
                    DoubleVector dx = xi.sub(DoubleVector.fromArray(SPECIES, x, j));
                    DoubleVector dy = yi.sub(DoubleVector.fromArray(SPECIES, y, j));
                    DoubleVector dz = zi.sub(DoubleVector.fromArray(SPECIES, z, j));
                    DoubleVector q = Quintic.distance(dx.fma(dx, dy.fma(dy, dz.mul(dz))), inverseSquare);
                    DoubleVector rhoJ = DoubleVector.fromArray(SPECIES, density, j);
                    DoubleVector rhoSum = rhoI.add(rhoJ);
                    DoubleVector volumeJ = DoubleVector.fromArray(SPECIES, volume, j);
                    DoubleVector share = volumeJ.fma(volumeJ, squareVolumeI).mul(weight).mul(Quintic.slope(q)).div(q.mul(rhoSum));
                    DoubleVector g = share.mul(rhoSum);
                    DoubleVector push = rhoJ.fma(pi, rhoI.mul(DoubleVector.fromArray(SPECIES, pressure, j))).mul(share);
                    DoubleVector eta = DoubleVector.fromArray(SPECIES, viscosity, j & fold);
                    DoubleVector ofI = dx.fma(sxi, dy.fma(syi, dz.fma(szi, eta))).mul(g);
                    DoubleVector ofJ = dx.fma(DoubleVector.fromArray(SPECIES, sx, j), dy.fma(DoubleVector.fromArray(SPECIES, sy, j), dz.mul(DoubleVector.fromArray(SPECIES, sz, j)))).sub(eta).mul(g);
                    DoubleVector forceX = uxi.fma(ofI, DoubleVector.fromArray(SPECIES, ux, j).mul(ofJ)).sub(push.mul(dx));
                    fxi = fxi.add(forceX);
                    DoubleVector.fromArray(SPECIES, fx, j).sub(forceX).intoArray(fx, j);
                    DoubleVector gradientX = g.mul(dx);
                    bxi = bxi.add(gradientX);
                    DoubleVector.fromArray(SPECIES, bx, j).sub(gradientX).intoArray(bx, j);
                    DoubleVector forceY = uyi.fma(ofI, DoubleVector.fromArray(SPECIES, uy, j).mul(ofJ)).sub(push.mul(dy));
                    fyi = fyi.add(forceY);
                    DoubleVector.fromArray(SPECIES, fy, j).sub(forceY).intoArray(fy, j);
                    DoubleVector gradientY = g.mul(dy);
                    byi = byi.add(gradientY);
                    DoubleVector.fromArray(SPECIES, by, j).sub(gradientY).intoArray(by, j);
                    DoubleVector forceZ = uzi.fma(ofI, DoubleVector.fromArray(SPECIES, uz, j).mul(ofJ)).sub(push.mul(dz));
                    fzi = fzi.add(forceZ);
                    DoubleVector.fromArray(SPECIES, fz, j).sub(forceZ).intoArray(fz, j);
                    DoubleVector gradientZ = g.mul(dz);
                    bzi = bzi.add(gradientZ);
                    DoubleVector.fromArray(SPECIES, bz, j).sub(gradientZ).intoArray(bz, j);
                    weight = scale;
                }
                fxi.intoArray(sums, Lanes.sumAt(0, lane));
                fyi.intoArray(sums, Lanes.sumAt(1, lane));
                fzi.intoArray(sums, Lanes.sumAt(2, lane));
                bxi.intoArray(sums, Lanes.sumAt(3, lane));
                byi.intoArray(sums, Lanes.sumAt(4, lane));
                bzi.intoArray(sums, Lanes.sumAt(5, lane));
            }
            Lanes.addTotals(sums, 0, fx, cluster);
            Lanes.addTotals(sums, 1, fy, cluster);
            Lanes.addTotals(sums, 2, fz, cluster);
            Lanes.addTotals(sums, 3, bx, cluster);
            Lanes.addTotals(sums, 4, by, cluster);
            Lanes.addTotals(sums, 5, bz, cluster);
        }
    }
}
