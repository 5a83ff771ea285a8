package org.slush.files;

import java.util.List;

/**
 * One line of a table.
 *
 * @param cells trimmed, and without empty ones at the end
 * @param span the number of cells with those empty ones
 */
record CsvRow(List<String> cells, int line, int span, boolean comment) {
    static CsvRow header(List<String> names, int line) {
        return new CsvRow(List.copyOf(names), line, names.size(), false);
    }

    long numbers() {
        return cells.stream()
                .filter(cell -> DecimalMark.parse(cell).isPresent())
                .count();
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(cell -> DecimalMark.parse(cell).isPresent());
    }
}
