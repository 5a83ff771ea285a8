package org.slush.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.slush.files.CsvTable;
import org.slush.files.Suggestions;

/** A result beside reference values. Norms are over the points at which there is a result. */
public record Comparison(String xColumn, List<Point> points) {
    /** The column of reference values in {@link #table}. */
    public static final String REFERENCE = "reference";

    public static final String TOLERANCE = "tolerance";
    public static final String SOURCE = "source";
    public static final String EXTREME = "extreme";

    /**
     * One reference value.
     *
     * @param result NaN where there is none, as beyond the end of a run
     * @param tolerance NaN where there is none
     * @param extreme "least" or "most" if the reference is for that value of the whole curve; otherwise empty
     */
    public record Point(double x, double reference, double result, double tolerance, String extreme, String source) {
        public double error() {
            return result - reference;
        }

        /** A result that is missing does not hold. */
        public boolean fallsShort() {
            return !Double.isNaN(tolerance) && !(Math.abs(error()) <= tolerance);
        }
    }

    /**
     * Interpolates the result at each row of a reference table.
     *
     * @param tolerance by reference value, for rows that give none
     */
    public static Comparison withTable(
            TableFile result, String x, String y, TableFile reference, DoubleUnaryOperator tolerance, String source) {
        Curve curve = Curve.of(result, x, y);
        CsvTable csv = reference.csv();
        // Digitisers save two bare columns.
        boolean bare = csv.headerLine() == 0 && csv.header().size() == 2;
        int places = bare ? 0 : csv.requireColumn(x);
        double[] values = reference.numbers(bare ? 1 : csv.requireColumn(y));
        Optional<double[]> tolerances =
                Optional.of(TOLERANCE).filter(reference::has).map(reference::numbers);
        OptionalInt sources = csv.column(SOURCE);
        List<Point> points = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                continue;
            }
            String word = csv.text(row, places).toLowerCase(Locale.ROOT);
            String extreme = word.equals("least") || word.equals("most") ? word : "";
            double place =
                    extreme.isEmpty() ? csv.number(row, places) : curve.placeOfLeast(word.equals("least") ? 1 : -1);
            double own = tolerances.isPresent() ? tolerances.get()[row] : Double.NaN;
            if (own < 0) {
                throw reference.problem(row, "the tolerance is negative.");
            }
            String credit = sources.isPresent() ? csv.text(row, sources.getAsInt()) : "";
            points.add(new Point(
                    place,
                    values[row],
                    curve.at(place),
                    Double.isNaN(own) ? tolerance.applyAsDouble(values[row]) : own,
                    extreme,
                    credit.isEmpty() ? source : credit));
        }
        if (points.isEmpty()) {
            throw reference.problem(-1, "column " + Suggestions.quote(y) + " has no values.");
        }
        return new Comparison(x, points);
    }

    /** Compares each row of the result at which the formula has a value. */
    public static Comparison withFormula(
            TableFile result, String x, String y, ColumnFormula formula, DoubleUnaryOperator tolerance, String source) {
        double[] places = result.numbers(x);
        double[] values = result.numbers(y);
        double[] exact = formula.over(result);
        List<Point> points = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(exact[row])) {
                points.add(new Point(
                        places[row], exact[row], values[row], tolerance.applyAsDouble(exact[row]), "", source));
            }
        }
        if (points.isEmpty()) {
            throw result.problem(-1, Suggestions.quote(formula.text()) + " has a value in no row of this table.");
        }
        return new Comparison(x, points);
    }

    public double maxError() {
        return errors().max().orElse(Double.NaN);
    }

    public double meanError() {
        return errors().average().orElse(Double.NaN);
    }

    public double rmsError() {
        return Math.sqrt(errors().map(error -> error * error).average().orElse(Double.NaN));
    }

    /** The Euclidean norm of the errors over that of the reference values. */
    public double relativeError() {
        double squares = points.stream()
                .filter(point -> !Double.isNaN(point.result()))
                .mapToDouble(point -> point.reference() * point.reference())
                .sum();
        return Math.sqrt(errors().map(error -> error * error).sum() / squares);
    }

    public Table table() {
        TableBuilder table = new TableBuilder();
        boolean anyExtreme = points.stream().anyMatch(point -> !point.extreme().isEmpty());
        for (Point point : points) {
            table.add(xColumn, point.x());
            if (anyExtreme) {
                table.add(EXTREME, point.extreme().isEmpty() ? "" : point.extreme() + " value");
            }
            double relative = Math.abs(point.error() / point.reference());
            table.add(REFERENCE, point.reference())
                    .add("result", point.result())
                    .add("error", point.error())
                    .add("relative_error", Double.isFinite(relative) ? relative : Double.NaN)
                    .add(TOLERANCE, point.tolerance())
                    .add("holds", verdict(point))
                    .add(SOURCE, point.source());
        }
        return table.build();
    }

    private static String verdict(Point point) {
        if (Double.isNaN(point.result())) {
            return "no result";
        }
        return Double.isNaN(point.tolerance()) ? "" : point.fallsShort() ? "no" : "yes";
    }

    private DoubleStream errors() {
        return points.stream().mapToDouble(point -> Math.abs(point.error())).filter(error -> !Double.isNaN(error));
    }
}
