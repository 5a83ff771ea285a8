package org.slush.app.cli;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.scijava.Context;
import org.scijava.InstantiableException;
import org.scijava.plugin.PluginIndex;
import org.scijava.plugin.PluginInfo;
import org.slush.files.Suggestions;
import org.slush.workflow.api.NodeException;
import org.slush.workflow.api.Subcommand;
import org.slush.workflow.check.Failure;
import org.slush.workflow.registry.CodeVersions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Parses the command line, runs the {@link Subcommand} that it names, and turns exceptions into messages. */
public final class CommandLineHost implements ToIntBiFunction<PluginIndex, String[]> {
    private static final int HELP_WIDTH = 100;
    private static final List<String> ORDER = List.of(
            "edit", "run", "check", "solve", "export", "reproduce", "nodes", "node", "status", "cancel", "cluster");

    @Override
    public int applyAsInt(PluginIndex plugins, String[] arguments) {
        Console console = new Console(new Context(List.of(), plugins));
        try {
            return dispatch(parser(plugins, arguments), arguments, console);
        } catch (CommandLine.ParameterException e) {
            console.err().println(String.valueOf(e.getMessage()).replace("option option", "option"));
            CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
            console.err().println("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
            return 2;
        } catch (IOException
                | InterruptedException
                | InstantiableException
                | RuntimeException
                | LinkageError
                | VirtualMachineError e) {
            Failure failure = Failure.of(e);
            console.err().println(failure.message());
            return failure.status();
        } finally {
            console.close();
        }
    }

    private static int dispatch(CommandLine parser, String[] arguments, Console console)
            throws IOException, InterruptedException {
        List<CommandLine> named = parser.parseArgs(arguments).asCommandLineList();
        CommandLine last = named.get(named.size() - 1);
        if (parser.isVersionHelpRequested()) {
            console.out().println("Slush " + CodeVersions.RELEASE);
            return 0;
        }
        if (named.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            last.usage(console.out());
            return 0;
        }
        Object command = last.getCommand();
        if (command instanceof Subcommand subcommand) {
            return subcommand.run(console);
        }
        last.usage(console.err());
        return 2;
    }

    /** Loads only the command that is named, unless all are needed for the help. */
    private static CommandLine parser(PluginIndex plugins, String[] arguments) throws InstantiableException {
        List<PluginInfo<Subcommand>> all = plugins.getPlugins(Subcommand.class).stream()
                .sorted(Comparator.comparing((PluginInfo<Subcommand> plugin) -> !ORDER.contains(plugin.getName()))
                        .thenComparing(plugin -> ORDER.indexOf(plugin.getName()))
                        .thenComparing(PluginInfo::getName))
                .toList();
        List<String> names = all.stream().map(PluginInfo::getName).toList();
        String wanted = arguments.length == 0 || arguments[0].startsWith("-") ? "" : arguments[0];
        if (!wanted.isEmpty() && !names.contains(wanted)) {
            throw NodeException.badInput("Slush has no command " + Suggestions.quote(wanted) + "."
                    + Suggestions.remedy(wanted, names) + " See \"slush --help\".");
        }
        CommandSpec root = CommandSpec.create().name("slush");
        root.usageMessage()
                .description("Particle simulation of rigid bodies in flowing liquids and gases, as workflows.")
                .footer("%nStatus 0 is success, 1 a failed run, 2 bad input. \"slush COMMAND --help\" says more.");
        root.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        CommandLine parser = new CommandLine(root);
        for (PluginInfo<Subcommand> plugin : all) {
            if ((wanted.isEmpty() || wanted.equals(plugin.getName()))
                    && !parser.getSubcommands().containsKey(plugin.getName())) {
                parser.addSubcommand(plugin.getName(), plugin.createInstance());
            }
        }
        addHelp(parser);
        // A file name may start with "@".
        return parser.setExpandAtFiles(false).setUsageHelpWidth(HELP_WIDTH);
    }

    private static void addHelp(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        if (spec.findOption("--help") == null) {
            spec.addOption(OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Print this help.")
                    .build());
        }
        command.getSubcommands().values().forEach(CommandLineHost::addHelp);
    }
}
