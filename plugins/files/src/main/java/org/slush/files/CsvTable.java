package org.slush.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A table as people save it: any encoding; commas, semicolons, tabs or spaces; decimal points or commas; a title above
 * the header; comments and empty rows. Cells are trimmed. Rows and columns count from 0.
 */
public final class CsvTable {
    public static final int MOST_BYTES = 256_000_000;

    private final String file;
    private final CsvRow header;
    private final List<CsvRow> rows;
    private final DecimalMark decimalMark;

    CsvTable(String file, CsvRow header, List<CsvRow> rows, DecimalMark decimalMark) {
        this.file = file;
        this.header = header;
        this.rows = rows;
        this.decimalMark = decimalMark;
    }

    public static CsvTable read(Path file) {
        return read(file, List.of());
    }

    /** Reads a file; {@code likelyColumns} tells the header from a title or a row of units. */
    public static CsvTable read(Path file, Collection<String> likelyColumns) {
        return parse(TextFiles.read(file, MOST_BYTES), file.toString(), likelyColumns);
    }

    public static CsvTable parse(String text, String file, Collection<String> likelyColumns) {
        return new CsvParser(TextFiles.normalize(text), file, likelyColumns).table();
    }

    public String file() {
        return file;
    }

    /** The column names as written. A table that has only numbers gets "1", "2" and so on. */
    public List<String> header() {
        return header.cells();
    }

    /** The header's line in the file, or 0 if the file has no header. */
    public int headerLine() {
        return header.line();
    }

    public int rowCount() {
        return rows.size();
    }

    public int line(int row) {
        return rows.get(row).line();
    }

    /**
     * Finds the first of these names that is a column: as written if possible, else ignoring letter case, spaces,
     * underscores and a unit in brackets.
     */
    public OptionalInt column(String... names) {
        for (String name : names) {
            int[] found = IntStream.range(0, header().size())
                    .filter(column -> header().get(column).equals(name))
                    .toArray();
            if (found.length == 0) {
                found = IntStream.range(0, header().size())
                        .filter(column -> key(header().get(column)).equals(key(name)))
                        .toArray();
            }
            if (found.length > 1) {
                throw new BadInputException(
                        file,
                        header.line(),
                        "columns " + (found[0] + 1) + " and " + (found[1] + 1) + " are both named "
                                + Suggestions.quote(name) + ". Rename one of them.");
            }
            if (found.length == 1) {
                return OptionalInt.of(found[0]);
            }
        }
        return OptionalInt.empty();
    }

    /** Like {@link #column}, but a missing column is bad input. */
    public int requireColumn(String name) {
        return column(name)
                .orElseThrow(() -> new BadInputException(
                        file,
                        header.line(),
                        "the table has no column " + Suggestions.quote(name) + "."
                                + Suggestions.remedy(name, header())));
    }

    /** Returns a cell's text, which is empty beyond the end of a short row. */
    public String text(int row, int column) {
        List<String> cells = rows.get(row).cells();
        return column < cells.size() ? CsvWriter.original(cells.get(column)) : "";
    }

    /** Returns a cell's number, or nothing if it holds none. A number that could be read two ways is bad input. */
    public OptionalDouble optionalNumber(int row, int column) {
        String cell = text(row, column);
        if (decimalMark.isAmbiguous(cell)) {
            throw problem(
                    row,
                    column,
                    "is " + Suggestions.quote(cell) + ", which may have a decimal mark or a thousands separator."
                            + " Use one decimal mark in the whole table, and no thousands separators.");
        }
        return DecimalMark.parse(cell);
    }

    /** Returns a cell's finite number; anything else is bad input. */
    public double number(int row, int column) {
        double value = optionalNumber(row, column).orElse(Double.NaN);
        if (!Double.isFinite(value)) {
            String cell = text(row, column);
            throw problem(
                    row,
                    column,
                    "must be a number, but is " + (cell.isEmpty() ? "empty" : Suggestions.quote(cell)) + ".");
        }
        return value;
    }

    /** Returns a cell as a setting: a number gets a decimal point whatever the table uses, and other text is kept. */
    public String value(int row, int column) {
        String cell = text(row, column);
        return optionalNumber(row, column).isPresent() ? DecimalMark.withPoint(cell) : cell;
    }

    /** Returns a whole column of finite numbers, or reports every cell that is not one. */
    public double[] numbers(int column) {
        Problems problems = new Problems(file);
        double[] values = new double[rows.size()];
        for (int row = 0; row < values.length && problems.size() < 1000; row++) {
            try {
                values[row] = number(row, column);
            } catch (BadInputException e) {
                problems.addAll(e);
            }
        }
        problems.throwIfAny();
        return values;
    }

    /** What is left of a column's name when spelling that does not matter is taken away. */
    static String key(String name) {
        return name.replaceFirst("(?<=.)(\\[[^\\[\\]]*]|\\([^()]*\\))$", "")
                .replace('\u0130', 'i')
                .replace('\u0131', 'i')
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_-]", "");
    }

    private BadInputException problem(int row, int column, String message) {
        return new BadInputException(
                file, line(row), "column " + Suggestions.quote(header().get(column)) + " " + message);
    }
}
