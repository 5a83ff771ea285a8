package org.slush.solver.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slush.files.BadInputException;

class RunWriterTest {
    private static final List<String> MATERIALS = List.of("water", "steel");
    private static final String NAME = "=disk, \"1\"";
    private static final RunSummary SUMMARY = new RunSummary(
            RunStatus.RUNNING,
            "",
            12,
            0.25,
            1,
            0.01,
            30,
            2,
            1,
            new RunSummary.Counts(4, 3, 2, 1),
            1,
            1.5e6,
            4,
            List.of("Too fast."),
            Map.of("put_back", 3L),
            Map.of("water", 10.0),
            Map.of("density", 0.5),
            List.of(Map.of("cpu_seconds", 2.0)),
            Map.of("slush", "1.0.0"));

    @TempDir
    Path scratch;

    @Test
    void putsEachValueUnderItsColumn() throws IOException {
        try (RunWriter writer = RunWriter.create(scratch, MATERIALS)) {
            output(writer, scratch, 3, 1);
        }

        assertThat(rows(RunTable.BODIES))
                .containsExactly(
                        "1.5|7|" + NAME
                                + "|120|2.5|1|2|3|4|5|6|7|8|9|1|0|0|0|11|22|33|12|13|23|10|11|12|13|14|15|16|17|18|19|20|21|steel");
        assertThat(rows(RunTable.TOTALS)).containsExactly("1.5|water|9|8|1|2|3|4|5|6|7|10|11");
        assertThat(rows(RunTable.WALLS)).containsExactly("1.5|lid|1|2|3|4|5|6");
        assertThat(rows(RunTable.EVENTS)).containsExactly("1.5|3|split|7|" + NAME + "|8|piece");
        assertThat(Files.readString(scratch.resolve("bodies.csv")))
                .startsWith("time,body,name,particles,mass,x,y,z,vx,vy,vz,wx,wy,wz,")
                .contains("\"'=disk, \"\"1\"\"\"");
    }

    @Test
    void readsOnlyWholeRowsAfterAKill() throws IOException {
        try (RunWriter writer = RunWriter.create(scratch, MATERIALS)) {
            output(writer, scratch, 3, 1);
        }
        Files.writeString(scratch.resolve("walls.csv"), "2,lid,1,2,3,4,5,6.12", StandardOpenOption.APPEND);

        assertThat(rows(RunTable.WALLS)).containsExactly("1.5|lid|1|2|3|4|5|6");
    }

    @Test
    void aResumedFolderEqualsAnUnbrokenOne() throws IOException {
        Path unbroken = scratch.resolve("unbroken");
        try (RunWriter writer = RunWriter.create(unbroken, MATERIALS)) {
            output(writer, unbroken, 0, 1);
            output(writer, unbroken, 4, 1);
        }
        Path broken = scratch.resolve("broken");
        String mark;
        try (RunWriter writer = RunWriter.create(broken, MATERIALS)) {
            output(writer, broken, 0, 1);
            mark = writer.mark().toString();
            output(writer, broken, 3, 2);
            output(writer, broken, 4, 2);
        }
        Files.writeString(broken.resolve("bodies.csv"), "2.5,7,\"half", StandardOpenOption.APPEND);
        Files.writeString(broken.resolve("snapshots/.1a.part"), "half");

        try (RunWriter writer = RunWriter.resume(broken, MATERIALS, RunWriter.Mark.parse(mark))) {
            output(writer, broken, 4, 1);
        }

        assertThat(contents(broken)).isEqualTo(contents(unbroken));
    }

    @Test
    void cutsNothingIfATableHasLostRows() throws IOException {
        RunWriter.Mark mark;
        try (RunWriter writer = RunWriter.create(scratch, MATERIALS)) {
            output(writer, scratch, 0, 1);
            mark = writer.mark();
            output(writer, scratch, 4, 1);
        }
        Files.writeString(scratch.resolve("walls.csv"), "time\n");
        Map<String, String> before = contents(scratch);

        assertThatThrownBy(() -> RunWriter.resume(scratch, MATERIALS, mark)).hasMessageContaining("walls.csv");
        assertThat(contents(scratch)).isEqualTo(before);
    }

    @Test
    void theSummaryReadsBackAndALaterFormatIsRefused() throws IOException {
        RunSummaryFile.write(scratch, SUMMARY);
        Path file = scratch.resolve("run.json");
        String json = Files.readString(file);

        assertThat(RunFolder.open(file).summary()).isEqualTo(SUMMARY);
        assertThat(json).contains("\"status\": \"running\"", "\"particle_steps_per_second\": 1500000.0");

        Files.writeString(file, json.replace("\"format\": 1", "\"format\": 2"));
        assertThatThrownBy(() -> RunFolder.open(scratch))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("newer Slush");
        Files.writeString(file, json.substring(0, 40));
        assertThatThrownBy(() -> RunFolder.open(scratch))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aRunThatWasSavedInACodePageIsRefusedAndNotMisread() throws IOException {
        try (RunWriter writer = RunWriter.create(scratch, MATERIALS)) {
            output(writer, scratch, 3, 1);
        }
        RunSummaryFile.write(scratch, SUMMARY);
        for (Path file : List.of(scratch.resolve("run.json"), scratch.resolve("walls.csv"))) {
            String text = Files.readString(file).replace("Too fast", "Übereilt").replace("lid", "Tür");
            Files.writeString(file, text, StandardCharsets.ISO_8859_1);
        }

        assertThatThrownBy(() -> RunSummaryFile.read(scratch)).hasMessageContainingAll("run.json", "UTF-8");
        assertThatThrownBy(() -> TableReader.scan(scratch, RunTable.WALLS, row -> {}))
                .hasMessageContainingAll("walls.csv", "UTF-8");
    }

    private static void output(RunWriter writer, Path run, long step, int ranks) throws IOException {
        double time = step / 2.0;
        BodyState body = new BodyState(
                7,
                NAME,
                1,
                120,
                2.5,
                from(1),
                from(4),
                from(7),
                new double[] {1, 0, 0, 0},
                new double[] {11, 12, 13, 12, 22, 23, 13, 23, 33},
                from(10),
                from(13),
                from(16),
                from(19));
        writer.append(new History(
                time,
                List.of(body),
                List.of(new MaterialTotals(0, 9, 8, from(1), 4, 5, 6, 7, 10, 11)),
                List.of(new WallLoad("lid", from(1), from(4)))));
        writer.appendEvents(List.of(new BodyEvent(time, step, BodyEvent.Type.SPLIT, 7, NAME, 8, "piece")));
        for (int rank = 0; rank < ranks; rank++) {
            SnapshotPiece.write(run, step, rank, time, new MadeUpParticles(100 + rank, 5));
        }
        writer.publishSnapshot(step, time, ranks);
    }

    private static double[] from(double first) {
        return new double[] {first, first + 1, first + 2};
    }

    private List<String> rows(RunTable table) throws IOException {
        List<String> rows = new ArrayList<>();
        TableReader.scan(scratch, table, cells -> rows.add(String.join("|", cells)));
        return rows;
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
