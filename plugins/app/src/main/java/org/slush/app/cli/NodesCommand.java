package org.slush.app.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;
import org.slush.files.BadInputException;
import org.slush.workflow.api.Subcommand;
import org.slush.workflow.api.Terminal;
import org.slush.workflow.registry.NodeRegistry;
import org.slush.workflow.registry.NodeType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code slush nodes}. */
@Plugin(type = Subcommand.class, name = "nodes")
@Command(description = "Lists the installed nodes, or describes one.")
public final class NodesCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "The node whose inputs, settings and outputs to print.")
    private @Nullable String name;

    @Option(names = "--markdown", description = "Print the whole reference in Markdown.")
    private boolean markdown;

    @Override
    public int run(Terminal terminal) {
        NodeRegistry registry = NodeRegistry.of(terminal.context());
        registry.broken()
                .keySet()
                .forEach(className -> terminal.err().println("Warning: " + registry.whyMissing(className)));
        String wanted = name;
        List<NodeType> types = wanted == null
                ? registry.types()
                : List.of(registry.find(wanted).orElseThrow(() -> new BadInputException(registry.whyMissing(wanted))));
        if (markdown) {
            terminal.out().print(NodeReference.markdown(types));
        } else {
            terminal.out().print(wanted == null ? NodeReference.list(types) : NodeReference.details(types.get(0)));
        }
        return 0;
    }
}
