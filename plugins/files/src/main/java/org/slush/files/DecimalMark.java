package org.slush.files;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Which decimal marks a table shows in numbers that can be read only one way. */
record DecimalMark(boolean point, boolean comma) {
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile(
            "[+-]?[1-9]\\d{0,2}([.,' \u00A0\u202F\u2019])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d++)?");

    static DecimalMark of(List<CsvRow> rows, char delimiter) {
        boolean point = false;
        boolean comma = false;
        for (CsvRow row : rows) {
            for (String cell : row.cells()) {
                int lastPoint = cell.lastIndexOf('.');
                int lastComma = cell.lastIndexOf(',');
                boolean news = lastPoint > lastComma ? !point : lastComma > lastPoint && !comma;
                if (news
                        && !EITHER.matcher(cell).matches()
                        && withPoint(cell).contains(".")
                        && parse(cell).isPresent()) {
                    point |= lastPoint > lastComma;
                    comma |= lastComma > lastPoint;
                }
            }
        }
        // Spreadsheets use semicolons because the comma is taken.
        return new DecimalMark(point, comma || (!point && delimiter == ';' && !hasPoint(rows)));
    }

    private static boolean hasPoint(List<CsvRow> rows) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.contains(".") && parse(cell).isPresent());
    }

    /** Whether a cell such as 1.234 or 1,234 has a mark that the rest of the table does not confirm as decimal. */
    boolean isAmbiguous(String cell) {
        boolean doubtful = cell.indexOf(',') >= 0 ? point || !comma : comma && !point;
        return doubtful && EITHER.matcher(cell).matches();
    }

    static OptionalDouble parse(String cell) {
        OptionalDouble plain = Numbers.parse(cell);
        return plain.isPresent() ? plain : Numbers.parse(withPoint(cell));
    }

    /** Rewrites a number with a decimal point, a plain minus and no grouping. */
    static String withPoint(String cell) {
        String number = cell.replace('\u2212', '-');
        var grouped = GROUPED.matcher(number);
        if (grouped.matches() && !EITHER.matcher(number).matches()) {
            number = number.replace(grouped.group(1), "");
        }
        // Fortran programs write 1.5D-03.
        return number.replace(',', '.').replace('D', 'e');
    }
}
