package org.slush.analysis;

import java.io.IOException;
import java.nio.file.Path;
import org.slush.analysis.table.Table;
import org.slush.files.Numbers;
import org.slush.workflow.api.Monitor;
import org.slush.workflow.api.NodeContext;

/** Places the files that nodes write. */
final class Outputs {
    private Outputs() {}

    /** A file in the node's own folder that is named after the node. */
    static Path file(NodeContext context, String extension) {
        return context.workFolder().resolve(context.name() + "." + extension);
    }

    /** A file's name without its ending, which for a node's file is the node's name. */
    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** Writes a node's table, and returns the value for its wire. */
    static String table(NodeContext context, Table table) throws IOException {
        Path file = file(context, "csv");
        table.write(file);
        return file.toString();
    }

    /** Reports that the work on one of several times begins, unless the node is cancelled. */
    static void progress(Monitor monitor, int index, int count, double time) {
        monitor.checkCanceled();
        monitor.progress((double) index / count, "t = " + Numbers.brief(time) + ", " + (index + 1) + " of " + count);
    }
}
