package org.slush.analysis.field;

import java.util.DoubleSummaryStatistics;

/** Figures of one frame of a field, over the samples that are not missing. */
public record Statistics(long count, double min, double max, double mean, double deviation, int placeOfMax) {
    public static Statistics of(float[] values) {
        DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
        int placeOfMax = -1;
        for (int i = 0; i < values.length; i++) {
            if (!Float.isNaN(values[i])) {
                placeOfMax = values[i] > summary.getMax() ? i : placeOfMax;
                summary.accept(values[i]);
            }
        }
        if (summary.getCount() == 0) {
            return new Statistics(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, -1);
        }
        // A second pass, since the spread of a density is tiny beside its mean.
        double mean = summary.getAverage();
        double squares = 0;
        for (float value : values) {
            squares += Float.isNaN(value) ? 0 : (value - mean) * (value - mean);
        }
        double deviation = Math.sqrt(squares / summary.getCount());
        return new Statistics(summary.getCount(), summary.getMin(), summary.getMax(), mean, deviation, placeOfMax);
    }

    public double rms() {
        return Math.hypot(mean, deviation);
    }

    /** A coordinate of the greatest value. */
    public double coordinateOfMax(Grid grid, int axis) {
        return placeOfMax < 0 ? Double.NaN : grid.coordinate(axis, placeOfMax / grid.stride(axis) % grid.size()[axis]);
    }
}
