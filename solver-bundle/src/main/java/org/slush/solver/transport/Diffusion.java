package org.slush.solver.transport;

import static org.slush.solver.kernel.Lanes.COUNT;
import static org.slush.solver.kernel.Lanes.FIRST;
import static org.slush.solver.kernel.Lanes.SPECIES;
import static org.slush.solver.neighbors.Pairs.OWN_BITS;

import jdk.incubator.vector.DoubleVector;
import org.slush.solver.neighbors.Pairs;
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

    private Diffusion() {}

    /** Adds the flows of a batch of pairs, given their slopes. */
    static void add(Pairs pairs, Side own, Side other) {
        exchange(pairs, own, other);
        pairs.addTotals(0, own.inflow().values());
    }

    private static void exchange(Pairs pairs, Side own, Side other) {
        double[] ownValue = own.value().values();
        double[] ownConductivity = own.conductivity().values();
        double[] ownVolume = own.volume().values();
        double[] value = other.value().values();
        double[] conductivity = other.conductivity().values();
        double[] volume = other.volume().values();
        double[] inflow = other.inflow().values();
        double[] kernel = pairs.kernel();
        double[] sums = pairs.sums();
        int[] entries = pairs.entries();
        int[] ends = pairs.ends();
        int from = pairs.from();
        int to = pairs.to();
        int entry = pairs.first();
        int at = FIRST;
        for (int i = from; i < to; i++) {
            DoubleVector valueI = DoubleVector.broadcast(SPECIES, ownValue[i]);
            // For an insulator the numerator is 0, and any denominator serves but 0.
            DoubleVector ki = DoubleVector.broadcast(SPECIES, ownConductivity[i] > 0 ? ownConductivity[i] : 1);
            DoubleVector scale = DoubleVector.broadcast(SPECIES, 4 * ownVolume[i] * ownConductivity[i]);
            DoubleVector sum = DoubleVector.zero(SPECIES);
            for (int last = ends[i]; entry < last; entry++, at += COUNT) {
                int j = FIRST + (entries[entry] >> OWN_BITS) * COUNT;
                DoubleVector kj = DoubleVector.fromArray(SPECIES, conductivity, j);
                DoubleVector flow = valueI.sub(DoubleVector.fromArray(SPECIES, value, j))
                        .mul(DoubleVector.fromArray(SPECIES, volume, j)
                                .mul(DoubleVector.fromArray(SPECIES, kernel, at)))
                        .mul(kj.mul(scale).div(ki.add(kj)));
                sum = sum.add(flow);
                DoubleVector.fromArray(SPECIES, inflow, j).sub(flow).intoArray(inflow, j);
            }
            sum.intoArray(sums, FIRST + (i - from) * COUNT);
        }
    }
}
