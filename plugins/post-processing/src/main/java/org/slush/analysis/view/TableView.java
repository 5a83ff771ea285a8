package org.slush.analysis.view;

import java.awt.Insets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;
import org.slush.analysis.table.Column;
import org.slush.analysis.table.Table;
import org.slush.analysis.table.TableFile;
import org.slush.files.Numbers;
import org.slush.workflow.api.Kinds;
import org.slush.workflow.api.OutputView;

/** Shows a table, whose columns sort at a click and whose cells copy at full precision. */
@Plugin(type = OutputView.class, name = Kinds.TABLE)
public final class TableView extends FileView<Table> {
    private static final int DIGITS = 6;
    private static final int ROWS_MEASURED = 60;
    private static final int PADDING = 5;

    private final JTable grid = new JTable();

    public TableView() {
        grid.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        grid.setAutoCreateRowSorter(true);
        grid.setCellSelectionEnabled(true);
        grid.setFillsViewportHeight(true);
        grid.setDefaultRenderer(Double.class, new Cell(SwingConstants.RIGHT));
        grid.setDefaultRenderer(String.class, new Cell(SwingConstants.LEFT));
        ((JComponent) grid.getTableHeader().getDefaultRenderer()).putClientProperty("html.disable", true);
        layOut(new JScrollPane(grid), "Open");
    }

    @Override
    Table read(Path path) {
        return TableFile.read(path, List.of()).table();
    }

    @Override
    String display(Table table) {
        grid.setModel(new Cells(table));
        for (int index = 0; index < table.columns().size(); index++) {
            grid.getColumnModel()
                    .getColumn(index)
                    .setPreferredWidth(width(table.columns().get(index)));
        }
        return ", " + Numbers.count(table.rowCount()) + (table.rowCount() == 1 ? " row" : " rows");
    }

    @Override
    void clear() {
        display(new Table(List.of()));
    }

    private int width(Column column) {
        int measured = Math.min(column.size(), ROWS_MEASURED);
        Stream<String> cells = IntStream.range(0, measured)
                .mapToObj(row -> column.brief((int) ((long) row * column.size() / measured), DIGITS));
        return 30
                + Stream.concat(Stream.of(column.name()), cells)
                        .mapToInt(grid.getFontMetrics(grid.getFont())::stringWidth)
                        .max()
                        .orElseThrow();
    }

    private static final class Cell extends DefaultTableCellRenderer {
        private static final long serialVersionUID = 1;

        Cell(int alignment) {
            setHorizontalAlignment(alignment);
            putClientProperty("html.disable", true);
        }

        @Override
        public Insets getInsets(Insets reused) {
            Insets insets = super.getInsets(reused);
            insets.left += PADDING;
            insets.right += PADDING;
            return insets;
        }

        @Override
        protected void setValue(@Nullable Object value) {
            setText(
                    value instanceof Double number
                            ? Column.Numeric.rounded(number, DIGITS)
                            : Objects.toString(value, ""));
        }
    }

    private static final class Cells extends AbstractTableModel {
        private static final long serialVersionUID = 1;

        private final transient Table table;

        Cells(Table table) {
            this.table = table;
        }

        @Override
        public int getRowCount() {
            return table.rowCount();
        }

        @Override
        public int getColumnCount() {
            return table.columns().size();
        }

        @Override
        public String getColumnName(int column) {
            return table.columns().get(column).name();
        }

        @Override
        public Class<?> getColumnClass(int column) {
            return table.columns().get(column) instanceof Column.Numeric ? Double.class : String.class;
        }

        @Override
        public Object getValueAt(int row, int column) {
            Column cells = table.columns().get(column);
            return cells instanceof Column.Numeric numeric ? Double.valueOf(numeric.values()[row]) : cells.text(row);
        }
    }
}
