package org.slush.analysis.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.slush.files.Numbers;

/** One column as a function of another, with straight lines between the rows. */
record Curve(double[] x, double[] y) {
    /** A run may end this share of its length short of the end that was asked for, by round-off. */
    private static final double END_SLACK = 1e-6;

    static Curve of(TableFile table, String xColumn, String yColumn) {
        double[] x = table.numbers(xColumn);
        double[] y = table.numbers(yColumn);
        int[] order = IntStream.range(0, x.length)
                .filter(row -> !Double.isNaN(x[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> x[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (order.length == 0) {
            throw table.problem(-1, "the table has no rows to compare.");
        }
        for (int i = 1; i < order.length; i++) {
            if (x[order[i]] == x[order[i - 1]]) {
                throw table.problem(
                        order[i],
                        "several rows have " + xColumn + " = " + Numbers.brief(x[order[i]])
                                + ". Choose one body, material, point or time in the node that makes this table.");
            }
        }
        return new Curve(
                IntStream.of(order).mapToDouble(row -> x[row]).toArray(),
                IntStream.of(order).mapToDouble(row -> y[row]).toArray());
    }

    /** NaN outside the rows, and beside a missing value. */
    double at(double place) {
        double slack = END_SLACK * (x[x.length - 1] - x[0]);
        double inside = Math.max(x[0], Math.min(x[x.length - 1], place));
        if (Math.abs(inside - place) > slack) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(x, inside);
        if (found >= 0) {
            return y[found];
        }
        int after = -found - 1;
        double share = (inside - x[after - 1]) / (x[after] - x[after - 1]);
        return y[after - 1] + share * (y[after] - y[after - 1]);
    }

    /** Where the least value lies, or for a sign of -1 the greatest. */
    double placeOfLeast(int sign) {
        return IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(y[i]))
                .boxed()
                .min(Comparator.comparingDouble(i -> sign * y[i]))
                .map(i -> x[i])
                .orElse(x[0]);
    }
}
