package org.slush.app.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.slush.workflow.api.Terminal;
import org.slush.workflow.batch.RowResult;
import org.slush.workflow.batch.Sweep;
import org.slush.workflow.batch.SweepTable;
import org.slush.workflow.run.RunListener;

/** One bar for a whole sweep, with the words of its oldest running row, and a line as each row ends. */
final class SweepLog implements Sweep.Listener {
    private final Terminal terminal;
    private final int rows;
    private final Map<String, Double> running = new LinkedHashMap<>();
    private int ended;

    SweepLog(Terminal terminal, int rows) {
        this.terminal = terminal;
        this.rows = rows;
    }

    @Override
    public RunListener started(SweepTable.Row row) {
        return new RunListener() {
            @Override
            public void progress(String node, double fraction, String text) {
                advance(row.name(), fraction, text);
            }

            @Override
            public void warned(String node, String message) {
                terminal.monitor().warn(row.name() + ": " + node + ": " + message);
            }
        };
    }

    @Override
    public synchronized void ended(SweepTable.Row row, RowResult result) {
        running.remove(row.name());
        ended++;
        terminal.err().println(row.name() + ": " + result.status() + " (" + ended + " of " + rows + ")");
        result.message().lines().forEach(line -> terminal.err().println("  " + line));
    }

    private synchronized void advance(String row, double fraction, String text) {
        // Each node of a row counts from 0 again, but the bar must not go back.
        running.merge(row, Double.isNaN(fraction) ? 0 : fraction, Math::max);
        if (running.keySet().iterator().next().equals(row)) {
            double partial =
                    running.values().stream().mapToDouble(Double::doubleValue).sum();
            terminal.monitor().progress((ended + partial) / rows, row + ": " + text);
        }
    }
}
