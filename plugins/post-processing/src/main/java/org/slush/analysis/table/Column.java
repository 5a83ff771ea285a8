package org.slush.analysis.table;

import java.util.List;
import java.util.stream.IntStream;
import org.slush.files.Numbers;

/** A named column of numbers or of text. */
public sealed interface Column {
    String name();

    int size();

    /** A cell at full precision. */
    String text(int row);

    /** A cell for reading, with a number rounded to so many digits. */
    String brief(int row, int digits);

    /** The given rows, in that order. */
    Column select(int[] rows);

    /** Numbers, of which missing ones are NaN. */
    record Numeric(String name, double[] values) implements Column {
        @Override
        public int size() {
            return values.length;
        }

        @Override
        public String text(int row) {
            return Numbers.exact(values[row]);
        }

        @Override
        public String brief(int row, int digits) {
            return rounded(values[row], digits);
        }

        /** Whole numbers, such as counts and ids, are not rounded. */
        public static String rounded(double value, int digits) {
            boolean whole = value == Math.rint(value) && Math.abs(value) < 1e12;
            return whole ? Numbers.exact(value) : Numbers.rounded(value, digits);
        }

        @Override
        public Column select(int[] rows) {
            return new Numeric(
                    name, IntStream.of(rows).mapToDouble(row -> values[row]).toArray());
        }
    }

    /** Names and other words. */
    record Text(String name, List<String> values) implements Column {
        @Override
        public int size() {
            return values.size();
        }

        @Override
        public String text(int row) {
            return values.get(row);
        }

        @Override
        public String brief(int row, int digits) {
            return text(row);
        }

        @Override
        public Column select(int[] rows) {
            return new Text(name, IntStream.of(rows).mapToObj(values::get).toList());
        }
    }
}
