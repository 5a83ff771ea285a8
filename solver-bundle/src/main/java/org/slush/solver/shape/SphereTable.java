package org.slush.solver.shape;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slush.files.BadInputException;
import org.slush.files.CsvTable;
import org.slush.files.Problems;
import org.slush.files.Suggestions;

/** Reads spheres from a table of centres and diameters or radii. */
public final class SphereTable {
    private static final List<String> DIAMETER = List.of("diameter", "diam", "dia", "d", "dp");
    private static final List<String> RADIUS = List.of("radius", "rad", "r");

    private SphereTable() {}

    /** Reads a table whose lengths are multiplied by {@code scale}. */
    public static Spheres read(Path file, double scale, Space space) {
        List<String> likely = Stream.of(names(0), names(1), names(2), DIAMETER, RADIUS)
                .flatMap(List::stream)
                .toList();
        CsvTable table = CsvTable.read(file, likely);
        int dimension = space.dimension();
        int[] columns = columns(table, dimension);
        boolean radii = table.headerLine() > 0 && find(table, DIAMETER).isEmpty();
        Problems problems = new Problems(table.file());
        if (table.rowCount() == 0) {
            problems.add(table.headerLine(), "the table has no sphere below its header.");
        }
        double[] centers = new double[3 * table.rowCount()];
        double[] diameters = new double[table.rowCount()];
        for (int row = 0; row < diameters.length && problems.size() < 1000; row++) {
            try {
                for (int axis = 0; axis < dimension; axis++) {
                    centers[3 * row + axis] = scale * table.number(row, columns[axis]);
                }
                diameters[row] = scale * (radii ? 2 : 1) * table.number(row, columns[dimension]);
                if (diameters[row] <= 0) {
                    problems.add(
                            table.line(row),
                            "the " + (radii ? "radius" : "diameter") + " must be above 0, but is "
                                    + table.text(row, columns[dimension]) + ".");
                }
            } catch (BadInputException e) {
                problems.addAll(e);
            }
        }
        problems.throwIfAny();
        refuseDepth(table, dimension);
        refuseTotal(table);
        return new Spheres(space, centers, diameters);
    }

    /** Returns the columns of the coordinates, then that of the size. */
    private static int[] columns(CsvTable table, int dimension) {
        String needed = String.join(", ", List.of("x", "y", "z").subList(0, dimension)) + " and diameter (or radius)";
        if (table.headerLine() == 0) {
            if (table.header().size() != dimension + 1) {
                throw new BadInputException(
                        table.file(),
                        1,
                        "the table has " + table.header().size() + " columns and no header. Add one that names "
                                + needed + ".");
            }
            return IntStream.rangeClosed(0, dimension).toArray();
        }
        int[] columns = new int[dimension + 1];
        for (int i = 0; i <= dimension; i++) {
            List<String> names =
                    i < dimension ? names(i) : find(table, DIAMETER).isPresent() ? DIAMETER : RADIUS;
            String name = i < dimension ? names.get(0) : "diameter";
            columns[i] = find(table, names)
                    .orElseThrow(() -> new BadInputException(
                            table.file(),
                            table.headerLine(),
                            "the table has no column \"" + name + "\". It needs " + needed + ", and has "
                                    + Suggestions.quote(String.join(", ", table.header())) + "."));
        }
        return columns;
    }

    /** Codes write a constant z for a plane; one that varies would be flattened unseen. */
    private static void refuseDepth(CsvTable table, int dimension) {
        for (int axis = dimension; axis < 3; axis++) {
            OptionalInt column = find(table, names(axis));
            for (int row = 1; column.isPresent() && row < table.rowCount(); row++) {
                if (!table.optionalNumber(row, column.getAsInt()).equals(table.optionalNumber(0, column.getAsInt()))) {
                    throw new BadInputException(
                            table.file(),
                            table.line(row),
                            "the spheres differ in " + names(axis).get(0) + ", but the case has dimension " + dimension
                                    + ". Remove that column, or raise the dimension.");
                }
            }
        }
    }

    /** A spreadsheet's last row of sums would become one huge sphere. */
    private static void refuseTotal(CsvTable table) {
        int last = table.rowCount() - 1;
        for (int column = 0; column < table.header().size(); column++) {
            if (table.text(last, column).matches("(?i)(grand )?(totals?|sum|summe|gesamt|mean|average):?")) {
                throw new BadInputException(
                        table.file(),
                        table.line(last),
                        "the row " + Suggestions.quote(table.text(last, column)) + " is no sphere. Delete it.");
            }
        }
    }

    private static OptionalInt find(CsvTable table, List<String> names) {
        return table.column(names.toArray(String[]::new));
    }

    private static List<String> names(int axis) {
        String name = String.valueOf("xyz".charAt(axis));
        return Stream.of(
                        "%",
                        "c%",
                        "%c",
                        "p%",
                        "%u",
                        "center%",
                        "centre%",
                        "pos%",
                        "position%",
                        "coordinate%",
                        "Points:" + axis)
                .map(pattern -> pattern.replace("%", name))
                .toList();
    }
}
