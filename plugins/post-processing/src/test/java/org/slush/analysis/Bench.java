package org.slush.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.slush.analysis.table.Column;
import org.slush.analysis.table.Table;
import org.slush.analysis.table.TableFile;
import org.slush.workflow.api.NodeCommand;
import org.slush.workflow.api.NodeContext;

/** Runs nodes in a folder with an awkward name, and keeps their warnings. */
final class Bench {
    final Path folder;
    final List<String> warnings = new ArrayList<>();
    private int nodes;

    Bench(Path scratch) throws IOException {
        folder = Files.createDirectories(scratch.resolve("Jörg's runs/case 1"));
    }

    /** Writes a run, and returns the value of its wire. */
    String results(MadeUpRun run, double... times) throws IOException {
        return run.write(folder.resolve("run-" + ++nodes), times).toString();
    }

    String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    <N extends NodeCommand> N run(N node, Consumer<N> setUp) {
        setUp.accept(node);
        node.run(new Context(NodeContext.standalone(folder, folder.resolve("node-" + ++nodes)), warnings));
        return node;
    }

    ShepardField field(String results, String quantity, Consumer<ShepardField> setUp) {
        return run(new ShepardField(), setUp.andThen(node -> {
            node.results = results;
            node.quantity = quantity;
        }));
    }

    static Table table(String wire) {
        return TableFile.read(Path.of(wire), List.of()).table();
    }

    static List<String> texts(String wire, String column) {
        return ((Column.Text) table(wire).find(column).orElseThrow()).values();
    }

    private record Context(NodeContext plain, List<String> warnings) implements NodeContext {
        @Override
        public String name() {
            return plain.name();
        }

        @Override
        public Path workFolder() {
            return plain.workFolder();
        }

        @Override
        public Path baseFolder() {
            return plain.baseFolder();
        }

        @Override
        public void progress(double fraction, String text) {}

        @Override
        public void warn(String message) {
            warnings.add(message);
        }

        @Override
        public boolean isCanceled() {
            return false;
        }
    }
}
