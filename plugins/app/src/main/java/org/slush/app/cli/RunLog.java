package org.slush.app.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.slush.workflow.api.Terminal;
import org.slush.workflow.run.Folders;
import org.slush.workflow.run.NodeStatus;
import org.slush.workflow.run.RunListener;
import org.slush.workflow.run.RunOptions;

/** Tells the terminal what becomes of each node. Failures are told in full after the run, where they are seen. */
final class RunLog implements RunListener {
    private final Terminal terminal;
    private long started;

    private RunLog(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Options for a run that reports to the terminal and that signals cancel. */
    static RunOptions options(Path out, Terminal terminal) {
        return RunOptions.into(out).watchedBy(new RunLog(terminal), Console.cancellationOf(terminal));
    }

    /** Relative to the current folder where that is shorter. */
    static String shown(Path path) {
        String shown = Folders.relative(Path.of("").toAbsolutePath(), path);
        return shown.isEmpty() ? "." : shown;
    }

    @Override
    public void changed(String node, NodeStatus status) {
        switch (status.state()) {
            case RUNNING -> started = System.nanoTime();
            case DONE -> terminal.err().println(node + ": " + (status.reused() ? "reused" : "done" + duration()));
            case FAILED -> terminal.err().println(node + ": failed");
            case CANCELED -> terminal.err().println(node + ": stopped");
            default -> {}
        }
    }

    @Override
    public void progress(String node, double fraction, String text) {
        terminal.monitor().progress(fraction, node + ": " + text);
    }

    @Override
    public void warned(String node, String message) {
        terminal.monitor().warn(node + ": " + message);
    }

    private String duration() {
        double seconds = (System.nanoTime() - started) / 1e9;
        return seconds < 1 ? "" : String.format(Locale.ROOT, " in %.0f s", seconds);
    }
}
