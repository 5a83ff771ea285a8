package org.slush.workflow.api;

import java.io.PrintWriter;
import org.scijava.Context;

/** What a {@link Subcommand} gets from the command line. */
public interface Terminal {
    /** Standard output, in UTF-8, for results alone. */
    PrintWriter out();

    /** Standard error, in UTF-8, for messages. Writing to it does not garble the progress bar. */
    PrintWriter err();

    /**
     * The progress bar. From the first call on, Ctrl-C, SIGTERM and SIGHUP no longer end the program at once: they
     * cancel this monitor, and the program ends when the command returns, with its status.
     */
    Monitor monitor();

    /** The SciJava context, whose plugin index holds the plugins of all installed bundles. */
    Context context();
}
