package org.slush.solver.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slush.files.AtomicFiles;

class MirrorTest {
    @TempDir
    private Path there;

    @TempDir
    private Path here;

    @Test
    void onlyChangesTravelAndOnlyOldCheckpointsAreRemoved() throws IOException {
        write(there, "snapshots/a.vtp", "run.json", "checkpoints/step-2/rank-0.state", ".launch/job.json", "b.part");
        write(here, "checkpoints/step-1/rank-0.state", "notes.txt", "snapshots/old.vtp");
        receive(send(Mirror.Part.ALL));
        assertThat(new Mirror(here).listing())
                .containsOnlyKeys(
                        "snapshots/a.vtp",
                        "run.json",
                        "checkpoints/step-2/rank-0.state",
                        "notes.txt",
                        "snapshots/old.vtp");
        assertThat(here.resolve("checkpoints/step-1")).doesNotExist();
        assertThat(here.resolve(".launch")).doesNotExist();
        assertThat(here.resolve("snapshots/a.vtp")).hasContent("snapshots/a.vtp");
        assertThat(send(Mirror.Part.ALL)).hasSize(4);
    }

    @Test
    void aRunInProgressSendsItsSnapshotsAlone() throws IOException {
        write(there, "snapshots/a.vtp", "particles.pvd", "totals.csv", "run.json");
        receive(send(Mirror.Part.SNAPSHOTS));
        assertThat(new Mirror(here).listing()).containsOnlyKeys("snapshots/a.vtp", "particles.pvd");
    }

    @Test
    void aCopyThatIsCutShortLeavesNoHalfFileAndNoOutcome() throws IOException {
        write(there, "run.json", "totals.csv");
        byte[] cut = Arrays.copyOf(send(Mirror.Part.ALL), 33);
        assertThatThrownBy(() -> receive(cut)).hasMessageContaining("cut short");
        assertThat(here).isEmptyDirectory();
    }

    @Test
    void aNameOutsideTheFolderIsRefused() throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        Mirror.writeListing(Map.of("../" + there.getFileName() + "/x", new Mirror.Stamp(0, 0)), stream);
        assertThatThrownBy(() -> receive(stream.toByteArray())).hasMessageContaining("no part of a run folder");
        assertThat(there).isEmptyDirectory();
    }

    private byte[] send(Mirror.Part part) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        new Mirror(there).send(new Mirror(here).listing(), part, stream);
        return stream.toByteArray();
    }

    private void receive(byte[] bytes) throws IOException {
        new Mirror(here).receive(new ByteArrayInputStream(bytes));
    }

    private static void write(Path folder, String... names) throws IOException {
        for (String name : names) {
            AtomicFiles.writeString(folder.resolve(name), name);
        }
    }
}
