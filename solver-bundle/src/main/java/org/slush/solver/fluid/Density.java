package org.slush.solver.fluid;

import static org.slush.solver.kernel.Lanes.COUNT;
import static org.slush.solver.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.kernel.Quintic;
import org.slush.solver.neighbors.BlockList;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.particles.ParticleSet;

/** Sums the kernel over the neighbours of every kind of each fluid particle, itself included. */
public final class Density {
    private final Neighborhood near;
    private final Quintic kernel;

    public Density(Neighborhood near, Quintic kernel) {
        this.near = near;
        this.kernel = kernel;
    }

    /** Leaves the sums in {@code kernelSum}, for the {@link EquationOfState}. */
    public void sum() {
        near.sweep().pairs((rod, sums) -> {
            sum(near.fluidPairs, rod, sums);
            sum(near.solidFluidPairs, rod, sums);
        });
    }

    // sum_i += W_ij,  sum_j += W_ij
    private void sum(BlockList list, int rod, double[] sums) {
        if (list.isEmpty(rod)) {
            return;
        }
        ParticleSet own = list.from().particles();
        double[] ownX = own.position.values(0);
        double[] ownY = own.position.values(1);
        double[] ownZ = own.position.values(2);
        double[] x = near.fluids.position.values(0);
        double[] y = near.fluids.position.values(1);
        double[] z = near.fluids.position.values(2);
        double[] total = near.fluids.kernelSum.values();
        int[] blocks = list.blocks(rod);
        int[] ends = list.ends();
        boolean half = list.isHalf();
        DoubleVector inverseSquare = DoubleVector.broadcast(SPECIES, kernel.inverseSquare());
        DoubleVector scale = DoubleVector.broadcast(SPECIES, kernel.shapeScale());
        DoubleVector firstScale = scale.mul(half ? 0.5 : 1);
        int entry = 0;
        int end = list.from().start(rod + 1);
        for (int cluster = list.from().start(rod); cluster < end; cluster += COUNT) {
            for (int lane = 0; lane < COUNT; lane++) {
                int i = cluster + lane;
                DoubleVector xi = DoubleVector.broadcast(SPECIES, ownX[i]);
                DoubleVector yi = DoubleVector.broadcast(SPECIES, ownY[i]);
                DoubleVector zi = DoubleVector.broadcast(SPECIES, ownZ[i]);
                DoubleVector sum = DoubleVector.zero(SPECIES);
                DoubleVector weight = firstScale;
                for (int last = ends[i]; entry < last; entry++) {
                    int j = blocks[entry];
                    DoubleVector dx = xi.sub(DoubleVector.fromArray(SPECIES, x, j));
                    DoubleVector dy = yi.sub(DoubleVector.fromArray(SPECIES, y, j));
                    DoubleVector dz = zi.sub(DoubleVector.fromArray(SPECIES, z, j));
                    DoubleVector w = Quintic.shape(Quintic.distance(dx.fma(dx, dy.fma(dy, dz.mul(dz))), inverseSquare));
                    sum = w.fma(weight, sum);
                    w.fma(weight, DoubleVector.fromArray(SPECIES, total, j)).intoArray(total, j);
                    weight = scale;
                }
                sum.intoArray(sums, Lanes.sumAt(0, lane));
            }
            if (half) {
                Lanes.addTotals(sums, 0, total, cluster);
            }
        }
    }
}
