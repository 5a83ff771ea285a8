package org.slush.analysis;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.slush.analysis.table.RunTables;
import org.slush.analysis.table.Table;
import org.slush.solver.results.RunFolder;
import org.slush.solver.results.RunTable;

/** Loads those rows of a run's table that a setting names. */
final class NamedRows {
    private NamedRows() {}

    /** A name in the setting's text that no row has in the column is a fault, in whose message it is a {@code what}. */
    static Table load(RunFolder run, RunTable table, String column, String setting, String text, String what)
            throws IOException {
        int place = table.columns().indexOf(column);
        Predicate<String> wanted = Settings.anyOf(text);
        Map<String, Boolean> seen = new LinkedHashMap<>();
        Table rows = RunTables.load(run, table, cells -> seen.computeIfAbsent(cells.get(place), wanted::test));
        Settings.choose(setting, text, seen.keySet(), what);
        return rows;
    }
}
