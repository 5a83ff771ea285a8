package org.slush.solver.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slush.files.AtomicFiles;
import org.slush.files.BadInputException;
import org.slush.solver.parallel.Communicator;

class CheckpointsTest {
    private final List<String> warnings = new ArrayList<>();
    private Checkpoints checkpoints;
    private Path folder;
    private Path newest;

    @BeforeEach
    void writeThree(@TempDir Path run) throws IOException {
        checkpoints = new Checkpoints(run);
        folder = run.resolve("checkpoints");
        newest = folder.resolve("step-000000000003");
        for (int step = 1; step <= 3; step++) {
            int content = step;
            write(step, out -> out.write(content));
        }
    }

    @Test
    void theNewestTwoAreKeptAndAFailedWriteHarmsNeither() throws IOException {
        assertThatThrownBy(() -> write(4, out -> {
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(IOException.class);
        assertThat(recoveredContent()).isEqualTo(3);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("step-000000000002", "step-000000000003");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"changed piece", "missing piece", "changed index", "cut index", "missing index"})
    void damageFallsBackToTheOneBefore(String damage) throws IOException {
        Path piece = newest.resolve("rank-0.state");
        Path index = newest.resolve("checkpoint.json");
        switch (damage) {
            case "changed piece" -> Files.write(piece, new byte[] {9});
            case "missing piece" -> Files.delete(piece);
            case "changed index" ->
                Files.writeString(index, Files.readString(index).replace("1.5", "1.6"));
            case "cut index" -> Files.writeString(index, Files.readString(index).substring(0, 40));
            default -> Files.delete(index);
        }
        assertThat(recoveredContent()).isEqualTo(2);
        assertThat(warnings).singleElement().asString().contains("step-000000000003 is damaged");
    }

    @Test
    void otherLineEndsAreNoDamage() throws IOException {
        Path index = newest.resolve("checkpoint.json");
        Files.writeString(index, Files.readString(index).replace("\n", "\r\n"));
        assertThat(recoveredContent()).isEqualTo(3);
    }

    @Test
    void aLaterFormatIsRefusedAndKept() throws IOException {
        Files.writeString(newest.resolve("checkpoint.json"), "{\"format\": 2}");
        assertThatThrownBy(this::recoveredContent)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("format 2");
        assertThat(newest.resolve("rank-0.state")).exists();
    }

    private int recoveredContent() throws IOException {
        try (InputStream in = checkpoints.recover(warnings::add).orElseThrow().open(0)) {
            return in.read();
        }
    }

    private void write(int step, AtomicFiles.Content state) throws IOException {
        checkpoints.write(Communicator.single(), step, step / 2.0, new Checkpoint.Written("", 0, 0), state);
    }
}
