package org.slush.analysis.picture;

import org.slush.analysis.field.Grid;

/**
 * The part of a grid's plane that a panel shows. Places in it are shares of its width and height, from the lower left.
 *
 * @param plane a grid with one axis, which is shown as a strip, or with two
 * @param margins how far the window reaches beyond the grid, on the left, right, lower and upper side
 */
record Window(Grid plane, double[] margins) {
    private static final double STRIP_ASPECT = 10;

    boolean isStrip() {
        return plane.axes().length == 1;
    }

    /** The lower end in direction 0, which is horizontal, or 1. */
    double from(int direction) {
        return plane.from()[plane.axes()[direction]] - margins[2 * direction];
    }

    double to(int direction) {
        return plane.to(plane.axes()[direction]) + margins[2 * direction + 1];
    }

    double aspect() {
        return isStrip() ? STRIP_ASPECT : (to(0) - from(0)) / (to(1) - from(1));
    }

    /** The window as a grid of pixels. A strip has one row. */
    Grid pixels(int width, int height) {
        int[] size = plane.size().clone();
        double[] from = plane.from().clone();
        double[] step = plane.step().clone();
        int[] axes = plane.axes();
        for (int direction = 0; direction < axes.length; direction++) {
            int axis = axes[direction];
            size[axis] = direction == 0 ? width : height;
            from[axis] = from(direction);
            step[axis] = (to(direction) - from(direction)) / size[axis];
        }
        return new Grid(size, from, step, new boolean[3]);
    }

    /** Interpolates between the samples that are not missing. */
    Sampler sampler(float[] values) {
        int width = plane.width();
        int height = plane.height();
        double columnAtZero = -margins[0] / step(0) - 0.5;
        double columnsAcross = (to(0) - from(0)) / step(0);
        double rowAtZero = isStrip() ? 0 : -margins[2] / step(1) - 0.5;
        double rowsUp = isStrip() ? 0 : (to(1) - from(1)) / step(1);
        return (across, up) ->
                interpolate(values, width, height, columnAtZero + across * columnsAcross, rowAtZero + up * rowsUp);
    }

    /** A field at any place in the window; NaN where it is missing. */
    @FunctionalInterface
    interface Sampler {
        double at(double across, double up);
    }

    private double step(int direction) {
        return plane.step()[plane.axes()[direction]];
    }

    private static double interpolate(float[] values, int width, int height, double column, double row) {
        if (!(column >= -0.5 && column <= width - 0.5 && row >= -0.5 && row <= height - 0.5)) {
            return Double.NaN;
        }
        int left = (int) Math.floor(column);
        int lower = (int) Math.floor(row);
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            int i = left + (corner & 1);
            int j = lower + (corner >> 1);
            float value = values[Math.max(0, Math.min(height - 1, j)) * width + Math.max(0, Math.min(width - 1, i))];
            if (!Float.isNaN(value)) {
                double weight = (1 - Math.abs(column - i)) * (1 - Math.abs(row - j));
                sum += weight * value;
                weights += weight;
            }
        }
        return weights >= 0.5 ? sum / weights : Double.NaN;
    }
}
