package org.slush.dispatch.cluster;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.slush.files.AtomicFiles;
import org.slush.files.BadInputException;
import org.slush.solver.run.Launch;

/**
 * Says that a run folder has a job elsewhere whose results are still to be fetched. It holds no host, path or command:
 * those come from the profile of that name in the reader's own configuration.
 */
public record JobRecord(String profile, String launch, int ranks) {
    private static final int FORMAT = 1;

    public static Optional<JobRecord> read(Path run) throws IOException {
        Path file = file(run);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            if (JsonParser.parseString(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                            instanceof JsonObject json
                    && new JsonPrimitive(FORMAT).equals(json.get("format"))
                    && json.get("profile") instanceof JsonPrimitive profile
                    && json.get("launch") instanceof JsonPrimitive launch
                    && json.get("ranks") instanceof JsonPrimitive ranks
                    && launch.getAsString().matches("\\d{8}-\\d{6}-\\p{XDigit}{8}")
                    && ranks.getAsString().matches("[1-9]\\d{0,4}")) {
                return Optional.of(new JobRecord(profile.getAsString(), launch.getAsString(), ranks.getAsInt()));
            }
        } catch (JsonParseException damaged) {
            // Reported below.
        }
        throw new BadInputException(
                file.toString(),
                0,
                "this record of a job is damaged, or from a newer Slush. If the job has ended, delete the file.");
    }

    public static void delete(Path run) throws IOException {
        Files.deleteIfExists(file(run));
    }

    void write(Path run) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("profile", profile);
        json.addProperty("launch", launch);
        json.addProperty("ranks", ranks);
        AtomicFiles.writeDurably(file(run), out -> out.write((json + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    private static Path file(Path run) {
        return run.resolve(Launch.FOLDER).resolve("job.json");
    }
}
