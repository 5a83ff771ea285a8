package org.slush.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.scijava.Context;
import org.slush.workflow.api.Monitor;
import org.slush.workflow.api.Terminal;
import org.slush.workflow.run.Cancellation;
import sun.misc.Signal;

/** The process's own terminal: its two streams, the progress bar, and signals. */
final class Console implements Terminal, Monitor {
    private static final int INTERRUPTED = 130;

    private final Context context;
    private final ProgressBar bar = new ProgressBar(writer(FileDescriptor.err), columns(), System::nanoTime);
    private final PrintWriter out = new PrintWriter(bar.beside(writer(FileDescriptor.out)), true);
    private final PrintWriter err = new PrintWriter(bar.beside(writer(FileDescriptor.err)), true);
    private final Cancellation cancellation = new Cancellation();
    private boolean catchesSignals;

    Console(Context context) {
        this.context = context;
    }

    /** What a signal cancels, for the commands that run workflows. Their host is always this class. */
    static Cancellation cancellationOf(Terminal terminal) {
        return ((Console) terminal.monitor()).cancellation;
    }

    @Override
    public PrintWriter out() {
        return out;
    }

    @Override
    public PrintWriter err() {
        return err;
    }

    @Override
    public Context context() {
        return context;
    }

    @Override
    public synchronized Monitor monitor() {
        if (!catchesSignals) {
            catchesSignals = true;
            boolean windows = System.getProperty("os.name", "").startsWith("Windows");
            // A shutdown hook could not let the command finish and still exit with the command's own status.
            for (String name : windows ? List.of("INT", "TERM") : List.of("INT", "TERM", "HUP")) {
                Signal.handle(new Signal(name), this::onSignal);
            }
        }
        return this;
    }

    @Override
    public void progress(double fraction, String text) {
        bar.show(fraction, text);
    }

    @Override
    public void warn(String message) {
        err.println("Warning: " + message);
    }

    @Override
    public boolean isCanceled() {
        return cancellation.isCanceled();
    }

    @Override
    public boolean isHostQuitting() {
        return cancellation.isQuitting();
    }

    void close() {
        out.flush();
        err.flush();
        bar.clear();
    }

    private void onSignal(Signal signal) {
        boolean keyboard = signal.getName().equals("INT");
        if (!cancellation.isCanceled()) {
            cancellation.quit();
            err.println(keyboard ? "Stopping. Press Ctrl-C again to quit at once." : "Stopping.");
        } else if (keyboard) {
            System.exit(INTERRUPTED);
        }
    }

    /** The launcher gives the width if standard error is a terminal, which Java cannot find out. */
    private static int columns() {
        return Integer.getInteger("slush.columns", 0);
    }

    private static Writer writer(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), UTF_8);
    }
}
