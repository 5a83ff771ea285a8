package org.slush.analysis.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.slush.files.BadInputException;
import org.slush.files.Suggestions;
import org.slush.solver.expression.Expression;
import org.slush.solver.expression.Expressions;

/** An expression of a table's columns and a workflow's parameters, in which {@code t} stands for {@code time}. */
public record ColumnFormula(String text, Map<String, Double> parameters) {
    /** Finds what is wrong with the expression whatever the table. */
    public void checkSyntax() {
        Map<String, Double> known = new HashMap<>();
        Expressions.names(text).stream()
                .filter(name -> !Expressions.RESERVED.contains(name))
                .forEach(name -> known.put(name, 1.0));
        parse(known);
    }

    /** The value in each row. It is missing where a cell that it uses is. */
    public double[] over(TableFile table) {
        Map<String, double[]> columns = new HashMap<>();
        for (String name : Expressions.names(text)) {
            String column = name.equals("t") && !table.has("t") ? "time" : name;
            if (!name.equals("pi") && (table.has(column) || !parameters.containsKey(name))) {
                columns.put(name, table.numbers(column));
            }
        }
        // The expressions of cases know four variables, so other columns go in as constants, row by row.
        boolean perRow = !Expressions.RESERVED.containsAll(columns.keySet());
        Map<String, Double> constants = new HashMap<>(parameters);
        Expression expression = null;
        double[] values = new double[table.rowCount()];
        for (int row = 0; row < values.length; row++) {
            Map<String, Double> cells = new HashMap<>();
            for (Map.Entry<String, double[]> column : columns.entrySet()) {
                cells.put(column.getKey(), column.getValue()[row]);
            }
            if (expression == null || perRow) {
                constants.putAll(cells);
                constants.keySet().removeAll(Expressions.RESERVED);
                expression = parse(constants);
            }
            Function<String, Double> cell = name -> cells.getOrDefault(name, 0.0);
            double value = expression.at(cell.apply("x"), cell.apply("y"), cell.apply("z"), cell.apply("t"));
            values[row] = Double.isFinite(value) && !cells.containsValue(Double.NaN) ? value : Double.NaN;
        }
        return values;
    }

    private Expression parse(Map<String, Double> constants) {
        try {
            return Expressions.parse(text, constants);
        } catch (BadInputException e) {
            throw new BadInputException("In " + Suggestions.quote(text) + ": " + e.getMessage());
        }
    }
}
