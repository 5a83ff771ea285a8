package org.slush.workflow.batch;

import static org.slush.files.Suggestions.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.slush.files.BadInputException;
import org.slush.files.CsvTable;
import org.slush.files.CsvWriter;
import org.slush.files.Numbers;
import org.slush.files.Problems;
import org.slush.workflow.check.Overrides;
import org.slush.workflow.graph.Workflow;
import org.slush.workflow.hash.Sha256;
import org.slush.workflow.registry.NodeRegistry;

/**
 * The rows of a sweep.
 *
 * @param columns what the rows override, spelled as the workflow does
 */
public record SweepTable(String file, List<String> columns, List<Row> rows) {
    public static final int MOST_ROWS = 100_000;

    private static final String NAME_COLUMN = "name";
    private static final int LONGEST_NAME = 100;

    /**
     * One run.
     *
     * @param name of its folder. It follows from the row's content, so rows can be added and sorted between runs
     * @param values without the empty cells, which keep the workflow's own values
     */
    public record Row(String name, int line, Map<String, String> values) {}

    /** Any problem is a {@link BadInputException}. Whether each value fits is a matter for its row alone. */
    public static SweepTable read(Path file, Workflow workflow, NodeRegistry registry) {
        List<String> known = new ArrayList<>(Overrides.names(workflow, registry));
        boolean namesRows = !known.contains(NAME_COLUMN);
        if (namesRows) {
            known.add(NAME_COLUMN);
        }
        CsvTable table = CsvTable.read(file, known);
        List<String> columns = columns(table, known, workflow, registry);
        List<Row> rows = new ArrayList<>();
        Set<String> folders = new HashSet<>(Set.of(SweepSummary.NAME));
        for (int row = 0; row < table.rowCount(); row++) {
            Map<String, String> values = new LinkedHashMap<>();
            for (int column = 0; column < columns.size(); column++) {
                String name = columns.get(column);
                boolean text = (namesRows && name.equals(NAME_COLUMN))
                        || workflow.parameter(name)
                                .filter(p -> p.number().isEmpty())
                                .isPresent();
                values.put(name, CsvWriter.original(text ? table.text(row, column) : table.value(row, column)));
            }
            values.values().removeIf(String::isEmpty);
            String given = namesRows ? values.remove(NAME_COLUMN) : null;
            rows.add(new Row(
                    unique(folderName(given == null ? describe(values) : given), folders), table.line(row), values));
        }
        return new SweepTable(
                table.file(),
                columns.stream()
                        .filter(name -> !(namesRows && name.equals(NAME_COLUMN)))
                        .toList(),
                rows);
    }

    private static List<String> columns(CsvTable table, List<String> known, Workflow workflow, NodeRegistry registry) {
        Problems problems = new Problems(table.file());
        if (table.headerLine() == 0) {
            throw new BadInputException(
                    table.file(), 1, "a sweep needs a header that names the workflow's parameters.");
        }
        if (table.rowCount() == 0 || table.rowCount() > MOST_ROWS) {
            problems.add(
                    table.headerLine(),
                    "a sweep needs from 1 to " + Numbers.count(MOST_ROWS) + " rows under its header, but has "
                            + Numbers.count(table.rowCount()) + ".");
        }
        List<String> columns = new ArrayList<>();
        for (String header : table.header()) {
            int column = columns.size();
            List<String> meant = known.contains(header)
                    ? List.of(header)
                    : known.stream()
                            .filter(name -> table.column(name).orElse(-1) == column)
                            .toList();
            if (meant.isEmpty()) {
                problems.add(table.headerLine(), Overrides.unknown(header, workflow, registry));
            } else if (meant.size() > 1) {
                problems.add(
                        table.headerLine(),
                        "the column " + quote(header) + " could mean " + String.join(" or ", meant)
                                + ". Spell it as the workflow does.");
            } else if (columns.contains(meant.get(0))) {
                problems.add(table.headerLine(), "the column " + quote(header) + " is repeated. Keep one.");
            }
            columns.add(meant.isEmpty() ? header : meant.get(0));
        }
        problems.throwIfAny();
        return columns;
    }

    private static String describe(Map<String, String> values) {
        return values.isEmpty()
                ? "defaults"
                : new TreeMap<>(values)
                        .entrySet().stream()
                                .map(entry -> entry.getKey() + "=" + canonical(entry.getValue()))
                                .collect(Collectors.joining(","));
    }

    private static String canonical(String value) {
        OptionalDouble number = Numbers.parse(value);
        return number.isPresent() && Double.isFinite(number.getAsDouble())
                ? Numbers.exact(number.getAsDouble())
                : value;
    }

    /** Safe on every system. A name that had to be changed gets a hash, so that different rows stay apart. */
    private static String folderName(String wanted) {
        String safe = wanted.replaceAll("[^A-Za-z0-9\\u00C0-\\u024F=,._+ -]|^[. -]|[. ]$", "_");
        return safe.equals(wanted) && safe.length() <= LONGEST_NAME
                ? safe
                : safe.substring(0, Math.min(safe.length(), LONGEST_NAME)) + "-"
                        + Sha256.of(List.of(wanted)).substring(0, 8);
    }

    private static String unique(String name, Set<String> taken) {
        String candidate = name;
        for (int count = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); count++) {
            candidate = name + "+" + count;
        }
        return candidate;
    }
}
