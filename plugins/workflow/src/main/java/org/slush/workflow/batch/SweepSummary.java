package org.slush.workflow.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.slush.files.AtomicFiles;
import org.slush.files.CsvWriter;
import org.slush.files.Numbers;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Parameter;
import org.slush.workflow.graph.Workflow;
import org.slush.workflow.registry.NodeRegistry;

/** The one table of a sweep: for each row, all parameters, its status, and the scalar outputs of all nodes. */
final class SweepSummary {
    static final String NAME = "summary.csv";

    private final Path file;
    private final SweepTable table;
    private final Map<String, String> defaults = new LinkedHashMap<>();
    private final List<String> scalars = new ArrayList<>();
    private final Map<String, RowResult> results = new LinkedHashMap<>();
    private long nextWrite = System.nanoTime();

    SweepSummary(Path out, SweepTable table, Workflow workflow, NodeRegistry registry) {
        this.file = out.resolve(NAME);
        this.table = table;
        table.columns().forEach(column -> defaults.put(column, ""));
        for (Parameter parameter : workflow.parameters()) {
            defaults.put(parameter.name(), parameter.value());
        }
        for (Node node : workflow.nodes()) {
            node.settings().forEach((name, text) -> defaults.replace(node.id() + "." + name, text));
            registry.find(node.type())
                    .ifPresent(type -> type.scalars().forEach(scalar -> scalars.add(node.id() + "." + scalar.name())));
        }
        table.rows().forEach(row -> results.put(row.name(), RowResult.WAITING));
    }

    /** Keeps the file up to date, but no more than once a second: rewriting it for each of many quick rows adds up. */
    synchronized void add(SweepTable.Row row, RowResult result) throws IOException {
        results.put(row.name(), result);
        if (System.nanoTime() - nextWrite >= 0) {
            write();
            nextWrite = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
        }
    }

    synchronized List<RowResult> results() {
        return List.copyOf(results.values());
    }

    synchronized void write() throws IOException {
        StringBuilder text = new StringBuilder();
        CsvWriter csv = new CsvWriter(text);
        List<String> header = new ArrayList<>(defaults.keySet());
        header.add("status");
        header.addAll(scalars);
        header.addAll(List.of("folder", "message"));
        csv.row(header);
        for (SweepTable.Row row : table.rows()) {
            RowResult result = results.getOrDefault(row.name(), RowResult.WAITING);
            for (Map.Entry<String, String> column : defaults.entrySet()) {
                cell(csv, row.values().getOrDefault(column.getKey(), column.getValue()));
            }
            csv.text(result.status());
            for (String scalar : scalars) {
                cell(csv, result.scalars().getOrDefault(scalar, ""));
            }
            csv.text(row.name())
                    .text(result.message().replaceAll("\\s*\\R\\s*", " "))
                    .endRow();
        }
        AtomicFiles.writeString(file, text.toString());
    }

    private static void cell(CsvWriter csv, String value) throws IOException {
        OptionalDouble number = Numbers.parse(value);
        if (value.matches("-?[1-9]\\d{0,17}")) {
            csv.number(Long.parseLong(value));
        } else if (number.isPresent() && !value.matches("0\\d+")) {
            csv.number(number.getAsDouble());
        } else {
            csv.text(value);
        }
    }
}
