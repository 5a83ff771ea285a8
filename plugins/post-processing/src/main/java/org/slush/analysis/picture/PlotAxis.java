package org.slush.analysis.picture;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** What the user asked of one axis of a plot. */
public record PlotAxis(String title, boolean logarithmic, OptionalDouble min, OptionalDouble max) {
    /** A spread below this share of the values, as in a conserved sum, is drawn as a flat line. */
    private static final double LEAST_SPREAD = 1e-7;

    /**
     * The ends of an axis, in units of ten to the exponent. The chart library rounds ticks to ten decimals, so it must
     * not see small numbers.
     */
    record Range(double from, double to, int exponent) {
        double scaled(double value) {
            return value / Math.pow(10, exponent);
        }
    }

    boolean canShow(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    /** Leaves the share {@code padding} of the values' spread free at each end that the user left open. */
    Range fit(DoubleStream values, double padding) {
        DoubleSummaryStatistics seen = values.filter(this::canShow).summaryStatistics();
        double least = Math.min(seen.getCount() == 0 ? 1 : seen.getMin(), max.orElse(Double.POSITIVE_INFINITY));
        double most = Math.max(seen.getCount() == 0 ? 1 : seen.getMax(), min.orElse(Double.NEGATIVE_INFINITY));
        if (logarithmic) {
            // A hair beyond whole decades, or the outer ticks fall to round-off.
            return new Range(
                    min.orElse(0.98 * Math.pow(10, Math.floor(Math.log10(least) - 0.02))),
                    max.orElse(1.02 * Math.pow(10, Math.ceil(Math.log10(most) + 0.02))),
                    0);
        }
        double size = Math.max(Math.abs(least), Math.abs(most));
        double spread = max.orElse(most) - min.orElse(least);
        double pad = spread > LEAST_SPREAD * size ? padding * spread : size == 0 ? 1 : 0.01 * size;
        double from = min.orElse(least - pad);
        double to = max.orElse(most + pad);
        int exponent = Ticks.exponent(from, to);
        double unit = Math.pow(10, exponent);
        return new Range(from / unit, Math.max(to, from + LEAST_SPREAD * size) / unit, exponent);
    }
}
