package org.slush.analysis.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Collects a table cell by cell. Columns stand in the order of their first cells. */
public final class TableBuilder {
    private final Map<String, DoubleStream.Builder> numbers = new LinkedHashMap<>();
    private final Map<String, List<String>> texts = new LinkedHashMap<>();
    private final List<Supplier<Column>> columns = new ArrayList<>();

    public TableBuilder add(String column, double value) {
        numbers(column).add(value);
        return this;
    }

    public TableBuilder add(String column, String value) {
        texts(column).add(value);
        return this;
    }

    /** Makes a column exist even if it gets no cell. */
    public void declare(String column, boolean text) {
        if (text) {
            texts(column);
        } else {
            numbers(column);
        }
    }

    /** Can be called once. */
    public Table build() {
        return new Table(columns.stream().map(Supplier::get).toList());
    }

    private DoubleStream.Builder numbers(String column) {
        return numbers.computeIfAbsent(column, name -> {
            DoubleStream.Builder cells = DoubleStream.builder();
            columns.add(() -> new Column.Numeric(name, cells.build().toArray()));
            return cells;
        });
    }

    private List<String> texts(String column) {
        return texts.computeIfAbsent(column, name -> {
            List<String> cells = new ArrayList<>();
            columns.add(() -> new Column.Text(name, cells));
            return cells;
        });
    }
}
