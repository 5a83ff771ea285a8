package org.slush.solver.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The width of this processor's vectors, and how particles lie in arrays to suit it. */
public final class Lanes {
    /** The widest vector of doubles. It must be a constant, or the compiler cannot keep vectors in registers. */
    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    /** The number of particles in a cluster, which one vector holds. */
    public static final int COUNT = SPECIES.length();

    /**
     * The index of the first cluster. Array elements start 16 bytes into their object, so where objects are aligned to
     * 64 bytes, as in a rank, no cluster straddles a cache line.
     */
    public static final int FIRST = 6;

    private Lanes() {}

    /**
     * Adds up one stored vector. {@code reduceLanes} leaves the order of additions open, which would let results differ
     * between interpreted and compiled code, and so from run to run.
     */
    public static double total(double[] sums, int at) {
        if (COUNT == 8) {
            return ((sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]))
                    + ((sums[at + 4] + sums[at + 5]) + (sums[at + 6] + sums[at + 7]));
        }
        double total = sums[at];
        for (int k = 1; k < COUNT; k++) {
            total += sums[at + k];
        }
        return total;
    }
}
