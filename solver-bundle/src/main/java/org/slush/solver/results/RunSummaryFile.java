package org.slush.solver.results;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.slush.files.AtomicFiles;
import org.slush.files.BadInputException;
import org.slush.files.TextFiles;

/** Writes and reads {@code run.json}. */
public final class RunSummaryFile {
    public static final String NAME = "run.json";

    /** The format of the whole run folder. */
    public static final int FORMAT = 1;

    private static final Gson GSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .registerTypeAdapter(double.class, (JsonSerializer<Double>) (value, type, context) -> finite(value))
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>) (value, type, context) -> finite(value))
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create();

    private RunSummaryFile() {}

    public static void write(Path run, RunSummary summary) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        GSON.toJsonTree(summary).getAsJsonObject().asMap().forEach(json::add);
        json.addProperty("status", summary.status().word());
        AtomicFiles.writeString(run.resolve(NAME), GSON.toJson(json) + "\n");
    }

    /** A file that is damaged, or from a later version, is bad input. */
    public static RunSummary read(Path run) throws IOException {
        Path file = run.resolve(NAME);
        String text = TextFiles.unicode(TextFiles.decode(Files.readAllBytes(file), file.toString()));
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            int format = required(json, "format").getAsInt();
            if (format > FORMAT) {
                throw new BadInputException(
                        file.toString(),
                        0,
                        "this run has format " + format + ", but this version of Slush reads only format " + FORMAT
                                + ". Use a newer Slush.");
            }
            String status = required(json, "status").getAsString();
            json.addProperty(
                    "status",
                    Arrays.stream(RunStatus.values())
                            .filter(candidate -> candidate.word().equals(status))
                            .findFirst()
                            .orElseThrow(() -> new JsonParseException("Unknown status."))
                            .name());
            json.asMap().values().removeIf(JsonElement::isJsonNull);
            json.asMap().putIfAbsent("message", new JsonPrimitive(""));
            json.asMap().putIfAbsent("rank_figures", new JsonArray());
            json.asMap().putIfAbsent("warnings", new JsonArray());
            for (String key : List.of("particles", "corrections", "sound_speeds", "timers", "versions")) {
                json.asMap().putIfAbsent(key, new JsonObject());
            }
            return GSON.fromJson(json, RunSummary.class);
        } catch (JsonParseException | IllegalStateException | NumberFormatException | UnsupportedOperationException e) {
            throw new BadInputException(file.toString(), 0, "the file is damaged, or was not written by Slush.");
        }
    }

    private static JsonElement required(JsonObject json, String key) {
        if (!json.has(key)) {
            throw new JsonParseException("No " + key + ".");
        }
        return json.get(key);
    }

    /** JSON cannot spell an infinite estimate or the rate of no steps; 0 stands for "not known". */
    private static JsonPrimitive finite(double value) {
        return new JsonPrimitive(Double.isFinite(value) ? value : 0);
    }
}
