package org.slush.workflow.run;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.slush.files.AtomicFiles;
import org.slush.files.BadInputException;
import org.slush.files.TextFiles;

/**
 * The record of a run, from which it can be repeated. Paths inside the output folder are relative to it.
 *
 * @param status {@code running}, {@code finished}, {@code stopped} or {@code failed}
 * @param workflow the copy of the workflow as run, overrides included
 * @param nodes those that were asked for, by id
 */
public record Manifest(
        int format,
        String status,
        String workflow,
        Map<String, String> versions,
        Map<String, String> parameters,
        List<Input> inputs,
        Map<String, NodeEntry> nodes) {

    public static final String NAME = "manifest.json";

    /** The folder of the copies. A node's id has no dot, so no node's folder can have this name. */
    public static final String FILES = "manifest.files";

    static final int FORMAT = 1;

    private static final int MOST_BYTES = 500_000_000;

    public Manifest {
        List.of(status, workflow, versions, parameters, inputs, nodes).forEach(Objects::requireNonNull);
    }

    /**
     * A file or folder of the user's that a node read.
     *
     * @param path where it was
     * @param copy where its copy is
     * @param sha256 of each file of the copy, by path
     */
    public record Input(String path, String copy, Map<String, String> sha256) {
        public Input {
            List.of(path, copy, sha256).forEach(Objects::requireNonNull);
        }
    }

    /**
     * One node.
     *
     * @param settings all of them, with defaults filled in and parameters substituted
     * @param outputs scalars and paths; for text, such as a case, its hash
     * @param sha256 of each file that the node wrote, by path
     */
    public record NodeEntry(
            String type,
            String version,
            String state,
            String message,
            Map<String, String> settings,
            List<String> seeds,
            Map<String, String> outputs,
            Map<String, String> sha256) {
        public NodeEntry {
            List.of(type, version, state, message, settings, seeds, outputs, sha256)
                    .forEach(Objects::requireNonNull);
        }
    }

    /** Reads the manifest of an output folder; any problem is a {@link BadInputException}. */
    public static Manifest read(Path out) {
        Path file = out.resolve(NAME);
        if (!Files.exists(file)) {
            throw new BadInputException(
                    out.toString(),
                    0,
                    "there is no " + NAME + " here. Give the --out folder of a \"slush run\", or one row of a sweep.");
        }
        String text = TextFiles.unicode(TextFiles.load(file, MOST_BYTES));
        int format;
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            format = json.get("format").getAsInt();
            if (format == FORMAT) {
                return gson().fromJson(json, Manifest.class);
            }
        } catch (RuntimeException e) {
            throw new BadInputException(file.toString(), 0, "this is damaged, or is not the manifest of a Slush run.");
        }
        throw new BadInputException(
                file.toString(),
                0,
                "this has format " + format + ", but this Slush reads only format " + FORMAT
                        + ". Install a later release.");
    }

    void write(Path out) throws IOException {
        AtomicFiles.writeString(out.resolve(NAME), gson().toJson(this) + "\n");
    }

    private static Gson gson() {
        return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    }
}
