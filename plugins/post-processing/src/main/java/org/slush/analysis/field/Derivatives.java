package org.slush.analysis.field;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Fields made of differences: central ones, across periodic borders too, and one-sided ones beside an edge or a missing
 * value. A frame's channels are the components along x, y and z, as far as it has them.
 */
public final class Derivatives {
    private Derivatives() {}

    /** The axes about which a grid shows the rotation: all for a volume, the normal for a plane, none for a line. */
    public static List<Integer> vorticityAxes(Grid grid) {
        return IntStream.range(0, 3)
                .filter(axis -> grid.step()[(axis + 1) % 3] > 0 && grid.step()[(axis + 2) % 3] > 0)
                .boxed()
                .toList();
    }

    public static Frame vorticity(Frame velocity) {
        Grid grid = velocity.grid();
        List<Integer> axes = vorticityAxes(grid);
        float[][] channels = new float[axes.size()][grid.count()];
        for (int channel = 0; channel < channels.length; channel++) {
            int a = (axes.get(channel) + 1) % 3;
            int b = (axes.get(channel) + 2) % 3;
            for (int i = 0; i < grid.count(); i++) {
                channels[channel][i] = (float) (slope(velocity, b, a, i) - slope(velocity, a, b, i));
            }
        }
        return new Frame(grid, channels);
    }

    /** Within the grid's line, plane or volume. */
    public static Frame divergence(Frame velocity) {
        int[] axes = velocity.grid().axes();
        float[] values = new float[velocity.grid().count()];
        for (int i = 0; i < values.length; i++) {
            double sum = 0;
            for (int axis : axes) {
                sum += slope(velocity, axis, axis, i);
            }
            values[i] = (float) sum;
        }
        return new Frame(velocity.grid(), new float[][] {values});
    }

    /** sqrt(2 D : D), where D is the rate of strain within the grid's line, plane or volume. */
    public static Frame shearRate(Frame velocity) {
        int[] axes = velocity.grid().axes();
        float[] values = new float[velocity.grid().count()];
        for (int i = 0; i < values.length; i++) {
            double sum = 0;
            for (int a : axes) {
                for (int b : axes) {
                    double strain = (slope(velocity, a, b, i) + slope(velocity, b, a, i)) / 2;
                    sum += strain * strain;
                }
            }
            values[i] = (float) Math.sqrt(2 * sum);
        }
        return new Frame(velocity.grid(), new float[][] {values});
    }

    /** The length of the gradient of {@link Frame#scalar}. */
    public static Frame gradientMagnitude(Frame field) {
        Frame scalar = new Frame(field.grid(), new float[][] {field.scalar()});
        int[] axes = field.grid().axes();
        float[] values = new float[field.grid().count()];
        for (int i = 0; i < values.length; i++) {
            double sum = 0;
            for (int axis : axes) {
                double slope = slope(scalar, 0, axis, i);
                sum += slope * slope;
            }
            values[i] = (float) Math.sqrt(sum);
        }
        return new Frame(field.grid(), new float[][] {values});
    }

    private static double slope(Frame frame, int channel, int axis, int index) {
        Grid grid = frame.grid();
        float[] values = frame.channels()[channel];
        int stride = grid.stride(axis);
        int last = grid.size()[axis] - 1;
        int at = index / stride % (last + 1);
        boolean wraps = grid.wraps()[axis];
        double here = values[index];
        double before = at > 0 ? values[index - stride] : wraps ? values[index + last * stride] : Double.NaN;
        double after = at < last ? values[index + stride] : wraps ? values[index - last * stride] : Double.NaN;
        if (Double.isNaN(here)) {
            return here;
        }
        double rise = Double.isNaN(before) ? after - here : Double.isNaN(after) ? here - before : (after - before) / 2;
        return rise / grid.step()[axis];
    }
}
