package org.slush.solver.transport;

import static org.slush.solver.kernel.Lanes.COUNT;
import static org.slush.solver.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.kernel.Quintic;
import org.slush.solver.neighbors.BlockList;
import org.slush.solver.particles.Column;
import org.slush.solver.particles.ParticleSet;

/**
 * The flow of heat or solute between particles of any kind, after Cleary and Monaghan (1999). What one particle gains
 * the other loses:
 *
 * <pre>
 * P_a += V_a V_b 4 k_a k_b / (k_a + k_b) (T_a - T_b) W' / r,   P_b -= the same
 * </pre>
 */
final class Diffusion {
    /** One set's columns of a field: its value T, the conductivity k, the volume V and the inflow P. */
    record Side(ParticleSet particles, Column value, Column conductivity, Column volume, Column inflow) {}

    private final Quintic kernel;

    Diffusion(Quintic kernel) {
        this.kernel = kernel;
    }

    /** Adds the flows of the pairs listed under one rod. */
    void add(BlockList list, Side own, Side other, int rod, double[] sums) {
        if (list.isEmpty(rod)) {
            return;
        }
        double[] ownX = own.particles().position.values(0);
        double[] ownY = own.particles().position.values(1);
        double[] ownZ = own.particles().position.values(2);
        double[] ownValue = own.value().values();
        double[] ownConductivity = own.conductivity().values();
        double[] ownVolume = own.volume().values();
        double[] x = other.particles().position.values(0);
        double[] y = other.particles().position.values(1);
        double[] z = other.particles().position.values(2);
        double[] value = other.value().values();
        double[] conductivity = other.conductivity().values();
        double[] volume = other.volume().values();
        double[] inflow = other.inflow().values();
        int[] blocks = list.blocks(rod);
        int[] ends = list.ends();
        double first = list.isHalf() ? 0.5 : 1;
        double factor = 4 * kernel.slopeScale();
        DoubleVector inverseSquare = DoubleVector.broadcast(SPECIES, kernel.inverseSquare());
        int entry = 0;
        int end = list.from().start(rod + 1);
        for (int cluster = list.from().start(rod); cluster < end; cluster += COUNT) {
            for (int lane = 0; lane < COUNT; lane++) {
                int i = cluster + lane;
                int last = ends[i];
                if (ownConductivity[i] == 0) {
                    entry = last;
                }
                DoubleVector xi = DoubleVector.broadcast(SPECIES, ownX[i]);
                DoubleVector yi = DoubleVector.broadcast(SPECIES, ownY[i]);
                DoubleVector zi = DoubleVector.broadcast(SPECIES, ownZ[i]);
                DoubleVector valueI = DoubleVector.broadcast(SPECIES, ownValue[i]);
                DoubleVector ki = DoubleVector.broadcast(SPECIES, ownConductivity[i]);
                DoubleVector scale = DoubleVector.broadcast(SPECIES, factor * ownVolume[i] * ownConductivity[i]);
                DoubleVector weight = scale.mul(first);
                DoubleVector sum = DoubleVector.zero(SPECIES);
                for (; entry < last; entry++) {
                    int j = blocks[entry];
                    DoubleVector dx = xi.sub(DoubleVector.fromArray(SPECIES, x, j));
                    DoubleVector dy = yi.sub(DoubleVector.fromArray(SPECIES, y, j));
                    DoubleVector dz = zi.sub(DoubleVector.fromArray(SPECIES, z, j));
                    DoubleVector q = Quintic.distance(dx.fma(dx, dy.fma(dy, dz.mul(dz))), inverseSquare);
                    DoubleVector kj = DoubleVector.fromArray(SPECIES, conductivity, j);
                    DoubleVector flow = valueI.sub(DoubleVector.fromArray(SPECIES, value, j))
                            .mul(DoubleVector.fromArray(SPECIES, volume, j).mul(kj).mul(weight))
                            .div(ki.add(kj).mul(q))
                            .mul(Quintic.slope(q));
                    sum = sum.add(flow);
                    DoubleVector.fromArray(SPECIES, inflow, j).sub(flow).intoArray(inflow, j);
                    weight = scale;
                }
                sum.intoArray(sums, Lanes.sumAt(0, lane));
            }
            Lanes.addTotals(sums, 0, own.inflow().values(), cluster);
        }
    }
}
