package org.slush.analysis.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.slush.solver.results.RunFolder;
import org.slush.solver.results.RunTable;

/** Loads the tables of a run. */
public final class RunTables {
    private RunTables() {}

    /** Loads the rows that are wanted, which are offered as the cells of {@link RunTable#columns}. */
    public static Table load(RunFolder run, RunTable table, Predicate<List<String>> wanted) throws IOException {
        List<String> columns = table.columns();
        TableBuilder builder = new TableBuilder();
        columns.forEach(column -> builder.declare(column, RunTable.isText(column)));
        try {
            run.scan(table, cells -> {
                if (wanted.test(cells)) {
                    addRow(builder, columns, cells);
                }
            });
        } catch (NumberFormatException e) {
            throw new IOException(run.path().resolve(table.fileName()) + " is damaged: a cell is not a number.", e);
        }
        return builder.build();
    }

    private static void addRow(TableBuilder builder, List<String> columns, List<String> cells) {
        for (int index = 0; index < cells.size(); index++) {
            if (RunTable.isText(columns.get(index))) {
                builder.add(columns.get(index), cells.get(index));
            } else {
                builder.add(columns.get(index), Double.parseDouble(cells.get(index)));
            }
        }
    }
}
