package org.slush.analysis.field;

import java.util.DoubleSummaryStatistics;

/**
 * A field at one time. Missing values are NaN.
 *
 * @param channels for each, one value per sample in the grid's order
 */
public record Frame(Grid grid, float[][] channels) {
    public static Frame of(Grid grid, double[][] values) {
        float[][] channels = new float[values.length][grid.count()];
        for (int channel = 0; channel < values.length; channel++) {
            for (int i = 0; i < grid.count(); i++) {
                channels[channel][i] = (float) values[channel][i];
            }
        }
        return new Frame(grid, channels);
    }

    /** The only channel, or the length of the vector. */
    public float[] scalar() {
        if (channels.length == 1) {
            return channels[0];
        }
        float[] lengths = new float[grid.count()];
        for (int i = 0; i < lengths.length; i++) {
            double sum = 0;
            for (float[] channel : channels) {
                sum += (double) channel[i] * channel[i];
            }
            lengths[i] = (float) Math.sqrt(sum);
        }
        return lengths;
    }

    /** Of those values of {@link #scalar} that are not missing. */
    public DoubleSummaryStatistics range() {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (float value : scalar()) {
            if (!Float.isNaN(value)) {
                range.accept(value);
            }
        }
        return range;
    }

    /** One layer of a volume. */
    public Frame slice(int axis, int index) {
        Grid plane = grid.slice(axis, index);
        int across = grid.stride(plane.axes()[0]);
        int up = grid.stride(plane.axes()[1]);
        int start = index * grid.stride(axis);
        int width = plane.width();
        float[][] cut = new float[channels.length][plane.count()];
        for (int channel = 0; channel < channels.length; channel++) {
            for (int i = 0; i < plane.count(); i++) {
                cut[channel][i] = channels[channel][start + i % width * across + i / width * up];
            }
        }
        return new Frame(plane, cut);
    }
}
