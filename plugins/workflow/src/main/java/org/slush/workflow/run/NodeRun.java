package org.slush.workflow.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slush.files.InputFiles;
import org.slush.files.TextFiles;
import org.slush.files.Yaml;
import org.slush.workflow.api.NodeContext;
import org.slush.workflow.api.NodeException;
import org.slush.workflow.check.InputFolder;
import org.slush.workflow.check.Step;
import org.slush.workflow.hash.FileHashes;
import org.slush.workflow.hash.FileStamp;
import org.slush.workflow.registry.NodeInstance;
import org.slush.workflow.registry.Port;

/** One run of one node: it is the node's context, and notes what the node reads and writes. */
final class NodeRun implements NodeContext {
    private final Step step;
    private final String key;
    private final InputFolder inputs;
    private final RunOptions options;
    private final FileHashes hashes;
    private final @Nullable ResultStore store;
    private final Map<String, Receipt.Read> reads = new TreeMap<>();
    private final Set<Path> written = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Without a store, the node has no work folder and leaves no trace. */
    NodeRun(
            Step step,
            String key,
            InputFolder inputs,
            RunOptions options,
            FileHashes hashes,
            @Nullable ResultStore store) {
        this.step = step;
        this.key = key;
        this.inputs = inputs;
        this.options = options;
        this.hashes = hashes;
        this.store = store;
    }

    /** Runs the node, and gives the receipt of its finished result. */
    Receipt run(NodeInstance node, Map<String, String> wired) throws IOException {
        if (store != null) {
            // Work that resumes still depends on what its first part read.
            store.receipt(step.id()).ifPresent(unfinished -> reads.putAll(unfinished.reads()));
        }
        saveUnfinished();
        Map<String, String> values = new HashMap<>(step.settings());
        step.given()
                .forEach((name, text) ->
                        values.put(name, given(step.type().input(name).orElseThrow(), text)));
        values.putAll(wired);
        Map<String, String> outputs = new LinkedHashMap<>(node.run(values, this));
        // A node may return normally with half a result when it is cancelled.
        checkCanceled();
        return finish(outputs);
    }

    private String given(Port port, String text) {
        if (port.carriesPath()) {
            return text.lines().map(name -> inputFile(name).toString()).collect(Collectors.joining("\n"));
        }
        return Step.isContent(port, text) ? text : TextFiles.read(inputFile(text), Yaml.MOST_BYTES);
    }

    private synchronized Receipt finish(Map<String, String> outputs) throws IOException {
        Predicate<Path> dispensable = file -> false;
        for (Port port : step.type().outputs()) {
            String value = outputs.get(port.name());
            if (port.carriesPath() && value != null) {
                Path path = options.out().resolve(step.id()).resolve(value).normalize();
                if (!Files.exists(path)) {
                    throw NodeException.failed(
                            "the output \"" + port.name() + "\" names " + path + ", which is missing.");
                }
                written.add(path);
                dispensable = dispensable.or(file -> Port.matches(port.dispensable(), path, file));
                outputs.put(port.name(), Folders.relative(options.out(), path));
            }
        }
        Map<String, FileStamp> files = new TreeMap<>();
        Set<String> spare = new LinkedHashSet<>();
        for (Path path : written) {
            for (Path file : FileHashes.filesAt(path)) {
                String name = Folders.relative(options.out(), file);
                if (dispensable.test(file)) {
                    spare.add(name);
                } else if (!files.containsKey(name)) {
                    files.put(name, hashes.stamp(file));
                }
            }
        }
        return new Receipt(
                key,
                step.type().className(),
                true,
                reads,
                outputs,
                files,
                new ArrayList<>(spare),
                new ArrayList<>(warnings));
    }

    private void saveUnfinished() throws IOException {
        if (store != null) {
            store.write(step.id(), Receipt.unfinished(key, step.type().className(), reads));
        }
    }

    @Override
    public String name() {
        return step.id();
    }

    @Override
    public synchronized Path workFolder() {
        if (store == null) {
            throw new IllegalStateException("A node that is marked as instant has no work folder");
        }
        try {
            Path folder = Files.createDirectories(store.folder(step.id()));
            written.add(folder);
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Path baseFolder() {
        return inputs.base();
    }

    @Override
    public synchronized Path inputFile(String name) {
        Path path = inputs.find(name);
        if (options.out().startsWith(path)) {
            throw NodeException.badInput(
                    "the input " + path + " holds the folder for the results. Choose another --out.");
        }
        if (!reads.containsKey(name)) {
            try {
                reads.put(name, Receipt.Read.of(path, hashes));
            } catch (IOException e) {
                throw InputFiles.unreadable(path, e);
            }
            try {
                saveUnfinished();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return path;
    }

    @Override
    public synchronized Path outputFile(String name) {
        Path path = NodeContext.super.outputFile(name);
        if (options.confined() && !path.startsWith(workFolder())) {
            path = workFolder().resolve(String.valueOf(path.getFileName()));
        }
        written.add(path);
        return path;
    }

    @Override
    public Map<String, Double> parameters() {
        return step.parameters();
    }

    @Override
    public int processors() {
        return options.processors();
    }

    @Override
    public boolean wantsImages() {
        return false;
    }

    @Override
    public void preview(String output, String value) {
        options.listener().preview(step.id(), output, value);
    }

    @Override
    public void progress(double fraction, String text) {
        options.listener().progress(step.id(), fraction, text);
    }

    @Override
    public synchronized void warn(String message) {
        if (warnings.add(message)) {
            options.listener().warned(step.id(), message);
        }
    }

    @Override
    public boolean isCanceled() {
        return options.cancellation().isCanceled();
    }

    @Override
    public boolean isHostQuitting() {
        return options.cancellation().isQuitting();
    }
}
