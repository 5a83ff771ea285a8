package org.slush.solver.boundary;

import static org.slush.solver.kernel.Lanes.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.kernel.Quintic;
import org.slush.solver.math.Ints;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.particles.Fluids;

/** The pressure of the fluid f at a buffer particle: p = sum V_f p_f W / sum V_f W, or 0 where no fluid is near. */
final class BufferPressure {
    private final Neighborhood near;
    private final Quintic kernel;
    private final double radius;
    private final Ints[] clusters;
    private final double[][] sums;

    BufferPressure(Neighborhood near, Quintic kernel, double spacing) {
        this.near = near;
        this.kernel = kernel;
        radius = Quintic.SUPPORT * spacing;
        clusters = new Ints[near.team.size()];
        Arrays.setAll(clusters, worker -> new Ints());
        sums = new double[near.team.size()][Lanes.newSums().length];
    }

    double at(int worker, int slot) {
        Fluids fluids = near.fluids;
        Ints found = clusters[worker];
        near.fluidClusters.near(fluids, slot, radius, found);
        double[] x = fluids.position.values(0);
        double[] y = fluids.position.values(1);
        double[] z = fluids.position.values(2);
        double[] volume = fluids.interiorVolume.values();
        double[] pressure = fluids.pressure.values();
        DoubleVector inverseSquare = DoubleVector.broadcast(SPECIES, kernel.inverseSquare());
        DoubleVector weights = DoubleVector.zero(SPECIES);
        DoubleVector weighted = DoubleVector.zero(SPECIES);
        for (int k = 0; k < found.size(); k++) {
            int j = found.get(k);
            DoubleVector dx = DoubleVector.fromArray(SPECIES, x, j).sub(x[slot]);
            DoubleVector dy = DoubleVector.fromArray(SPECIES, y, j).sub(y[slot]);
            DoubleVector dz = DoubleVector.fromArray(SPECIES, z, j).sub(z[slot]);
            DoubleVector w = Quintic.shape(Quintic.distance(dx.fma(dx, dy.fma(dy, dz.mul(dz))), inverseSquare))
                    .mul(DoubleVector.fromArray(SPECIES, volume, j));
            weights = weights.add(w);
            weighted = w.fma(DoubleVector.fromArray(SPECIES, pressure, j), weighted);
        }
        weights.intoArray(sums[worker], Lanes.sumAt(0, 0));
        weighted.intoArray(sums[worker], Lanes.sumAt(1, 0));
        double total = Lanes.total(sums[worker], 0, 0);
        return total > 0 ? Lanes.total(sums[worker], 1, 0) / total : 0;
    }
}
