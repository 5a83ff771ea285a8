package org.slush.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slush.analysis.field.Run;
import org.slush.analysis.table.Table;
import org.slush.files.BadInputException;
import org.slush.files.Suggestions;
import org.slush.solver.results.RunFolder;
import org.slush.solver.results.Snapshot;
import org.slush.workflow.api.NodeContext;
import org.slush.workflow.api.NodeException;

/** A choice of times as a setting gives it: {@code all}, or a list of {@code first}, {@code last}, numbers and shares. */
final class Times {
    private static final String SETTING = "times";

    private final Settings settings;
    private final List<String> items;

    /** Refuses text that could choose nothing in any run. */
    Times(String text, NodeContext context) {
        settings = new Settings(context);
        items = Settings.list(text);
        if (!isAll()) {
            items.forEach(item -> when(item, 0, 1));
        }
    }

    boolean isAll() {
        return items.isEmpty() || (items.size() == 1 && items.get(0).equalsIgnoreCase("all"));
    }

    /** The places of the chosen times among the rising ones that there are, each once and in order. */
    List<Integer> among(List<Double> times) {
        if (times.isEmpty()) {
            throw NodeException.badInput("The run has no output yet.");
        }
        if (isAll()) {
            return IntStream.range(0, times.size()).boxed().toList();
        }
        try {
            return items.stream()
                    .map(item -> RunFolder.indexOfTime(times, when(item, times.get(0), times.get(times.size() - 1))))
                    .distinct()
                    .sorted()
                    .toList();
        } catch (BadInputException e) {
            throw NodeException.badSetting(SETTING, String.valueOf(e.getMessage()));
        }
    }

    List<Snapshot> of(Run run) throws IOException {
        List<Snapshot> snapshots = run.folder().snapshots();
        return among(snapshots.stream().map(Snapshot::time).toList()).stream()
                .map(snapshots::get)
                .toList();
    }

    /** The rows at the chosen times. */
    Table of(Table table) {
        if (isAll() || table.rowCount() == 0) {
            return table;
        }
        double[] column = table.numbers("time");
        List<Double> times = DoubleStream.of(column).distinct().sorted().boxed().toList();
        Set<Double> chosen = among(times).stream().map(times::get).collect(Collectors.toSet());
        return table.where(row -> chosen.contains(column[row]));
    }

    private String when(String item, double first, double last) {
        if (item.equalsIgnoreCase("first") || item.equalsIgnoreCase("last")) {
            return item;
        }
        if (item.endsWith("%")) {
            double percent = settings.number(SETTING, item.substring(0, item.length() - 1));
            Settings.requireWithin(SETTING, percent, 0, 100);
            return Double.toString(first + percent / 100 * (last - first));
        }
        if (!item.matches(".*\\d.*") && !settings.knows(item)) {
            throw NodeException.badSetting(
                    SETTING,
                    Suggestions.quote(item) + " is not a time. Give \"all\", or a list of \"first\", \"last\", numbers"
                            + " and shares such as 50%.");
        }
        return Double.toString(settings.number(SETTING, item));
    }
}
