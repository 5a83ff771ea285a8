package org.slush.solver.kernel;

import static org.slush.solver.kernel.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The quintic spline kernel, with the smoothing length h equal to the lattice spacing.
 *
 * <pre>
 * W  = s / h^d     * (   [3-q]^5 -  6 [2-q]^5 + 15 [1-q]^5 )      q = r / h,  [z] = max(z, 0)
 * W' = s / h^(d+1) * ( -5[3-q]^4 + 30 [2-q]^4 - 75 [1-q]^4 )
 * </pre>
 *
 * <p>The vector forms clamp with {@code z + |z|}, which is 2 [z] and much cheaper than Java's {@code max}; the scales
 * make up for it. They must be inlined, or their vectors are boxed: ranks ask the compiler to.
 */
public final class Quintic {
    /** The radius of the support, in spacings. */
    public static final double SUPPORT = 3;

    /** Added to q squared, so that coincident particles divide by no zero. Their W' is exactly 0. */
    private static final double LEAST_SQUARE = 1e-60;

    private final double spacing;
    private final double normal;

    public Quintic(int dimension, double spacing) {
        this.spacing = spacing;
        this.normal = switch (dimension) {
            case 1 -> 1 / (120 * spacing);
            case 2 -> 7 / (478 * Math.PI * spacing * spacing);
            default -> 1 / (120 * Math.PI * spacing * spacing * spacing);
        };
    }

    /** Returns W at a distance. */
    public double value(double distance) {
        double q = distance / spacing;
        return normal * (fifth(3 - q) - 6 * fifth(2 - q) + 15 * fifth(1 - q));
    }

    private static double fifth(double z) {
        return z > 0 ? z * z * z * z * z : 0;
    }

    /** Returns 1 / h^2, for {@link #distance}. */
    public double inverseSquare() {
        return 1 / (spacing * spacing);
    }

    /** Returns the factor that turns {@link #shape} into W. */
    public double shapeScale() {
        return normal / 32;
    }

    /** Returns the factor that turns {@link #slope} divided by q into W' / r. */
    public double slopeScale() {
        return -5 * normal / (16 * spacing * spacing);
    }

    /** Returns q, which is never 0, from r^2 and 1 / h^2. */
    public static DoubleVector distance(DoubleVector square, DoubleVector inverseSquare) {
        return square.fma(inverseSquare, DoubleVector.broadcast(SPECIES, LEAST_SQUARE))
                .sqrt();
    }

    /** Returns W up to {@link #shapeScale}. */
    public static DoubleVector shape(DoubleVector q) {
        DoubleVector a = clamped(3, q);
        DoubleVector b = clamped(2, q);
        DoubleVector c = clamped(1, q);
        return fourth(c).fma(c.mul(15), fourth(b).fma(b.mul(-6), fourth(a).mul(a)));
    }

    /** Returns W' up to {@link #slopeScale}. */
    public static DoubleVector slope(DoubleVector q) {
        DoubleVector inner = fourth(clamped(2, q)).fma(DoubleVector.broadcast(SPECIES, -6), fourth(clamped(3, q)));
        return fourth(clamped(1, q)).fma(DoubleVector.broadcast(SPECIES, 15), inner);
    }

    private static DoubleVector clamped(double knot, DoubleVector q) {
        DoubleVector z = DoubleVector.broadcast(SPECIES, knot).sub(q);
        return z.add(z.abs());
    }

    private static DoubleVector fourth(DoubleVector z) {
        DoubleVector square = z.mul(z);
        return square.mul(square);
    }
}
