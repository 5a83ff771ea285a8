package org.slush.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;
import org.slush.workflow.api.Subcommand;
import org.slush.workflow.api.Terminal;
import org.slush.workflow.batch.Comparison;
import org.slush.workflow.batch.Reproduction;
import org.slush.workflow.batch.Sweep;
import org.slush.workflow.registry.NodeRegistry;
import org.slush.workflow.run.Folders;
import org.slush.workflow.run.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code slush reproduce}. */
@Plugin(type = Subcommand.class, name = "reproduce")
@Command(
        description = "Runs a workflow again from its output folder alone, and reports what differs.",
        sortOptions = false)
public final class ReproduceCommand implements Subcommand {
    @Parameters(paramLabel = "DIR", description = "The --out folder of a run or of a sweep.")
    private Path folder;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new folder for the second run (default: out/DIR-reproduced).")
    private @Nullable Path out;

    @Option(
            names = "--set",
            paramLabel = "name=value",
            description = "Override a parameter or a setting, such as the cluster profile.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Override
    public int run(Terminal terminal) throws IOException {
        NodeRegistry registry = NodeRegistry.of(terminal.context());
        Path target = out != null ? out : freshFolder();
        int status = 0;
        for (Path run : runs()) {
            Path place = target.resolve(folder.relativize(run));
            Comparison comparison = new Reproduction(run, overrides, registry).run(RunLog.options(place, terminal));
            terminal.monitor().checkCanceled();
            report(run, comparison, terminal.out());
            status = comparison.differences().isEmpty() ? status : 1;
        }
        terminal.err().println("The second run is in " + RunLog.shown(target.toAbsolutePath()));
        return status;
    }

    /** The folder itself, or the rows of a sweep. */
    private List<Path> runs() throws IOException {
        List<Path> rows = Folders.list(folder).stream()
                .filter(row -> Files.exists(row.resolve(Manifest.NAME)))
                .toList();
        return Files.exists(folder.resolve(Sweep.SUMMARY)) && !rows.isEmpty() ? rows : List.of(folder);
    }

    private static void report(Path run, Comparison comparison, PrintWriter out) {
        int differences = comparison.differences().size();
        out.println(
                run + (differences == 0 ? " is reproduced: " : " is NOT reproduced: " + differences + " differ and ")
                        + comparison.same() + " files and values are identical.");
        comparison.differences().forEach(line -> out.println("  Differs: " + line));
        if (!comparison.expected().isEmpty()) {
            out.println("  Not counted, as they record timings or places: " + String.join(", ", comparison.expected()));
        }
        comparison.notes().forEach(line -> out.println("  Note: " + line));
    }

    private Path freshFolder() {
        String name = folder.toAbsolutePath().normalize().getFileName() + "-reproduced";
        Path fresh = Path.of("out", name);
        for (int count = 2; Files.exists(fresh); count++) {
            fresh = Path.of("out", name + "-" + count);
        }
        return fresh;
    }
}
