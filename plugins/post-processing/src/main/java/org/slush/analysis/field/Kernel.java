package org.slush.analysis.field;

/** The quintic spline with the smoothing length h; it reaches to 3 h. */
public final class Kernel {
    private final double length;
    private final double inverseLength;
    private final double factor;

    public Kernel(int dimension, double length) {
        this.length = length;
        this.inverseLength = 1 / length;
        double normalisation = dimension == 1 ? 1.0 / 120 : dimension == 2 ? 7 / (478 * Math.PI) : 1 / (120 * Math.PI);
        this.factor = normalisation / Math.pow(length, dimension);
    }

    public double reach() {
        return 3 * length;
    }

    /** W = s / h^d ([3 - q]^5 - 6 [2 - q]^5 + 15 [1 - q]^5), with q = r / h and [z] = max(z, 0). */
    public double atSquared(double distanceSquared) {
        double q = Math.sqrt(distanceSquared) * inverseLength;
        return factor * (fifth(3 - q) - 6 * fifth(2 - q) + 15 * fifth(1 - q));
    }

    private static double fifth(double z) {
        double positive = 0.5 * (z + Math.abs(z));
        double square = positive * positive;
        return square * square * positive;
    }
}
