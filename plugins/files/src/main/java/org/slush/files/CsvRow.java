package org.slush.files;

import java.util.List;

/** The trimmed cells of one line, without empty ones at its end. */
record CsvRow(List<String> cells, int line) {
    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(cell -> DecimalMark.parse(cell).isPresent());
    }
}
