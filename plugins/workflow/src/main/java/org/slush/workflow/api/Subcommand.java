package org.slush.workflow.api;

import java.io.IOException;
import org.scijava.plugin.SciJavaPlugin;

/**
 * Adds a command to {@code slush}: {@code @Plugin(type = Subcommand.class, name = "check")}, with picocli's
 * {@code @Command}, {@code @Option} and {@code @Parameters} for its arguments. {@code --help} is added for it. Commands
 * nested with picocli's {@code subcommands} implement this interface too, without being plugins.
 */
public interface Subcommand extends SciJavaPlugin {
    /**
     * Runs after the arguments have been parsed into this object. The program ends when it returns.
     *
     * @return the exit status: 0 for success, 1 for a failed run, 2 for bad input
     * @throws NodeException to end with a message
     */
    int run(Terminal terminal) throws IOException, InterruptedException;
}
