package org.slush.app.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.slush.solver.results.RunStatus;
import org.slush.solver.results.RunSummary;
import org.slush.solver.results.RunSummaryFile;

/** A run folder, as a test sees it from outside. */
record Run(Path folder) {
    RunSummary summary() throws IOException {
        return RunSummaryFile.read(folder);
    }

    /** Waits until ranks are taking steps, and returns the id of their launch. */
    String awaitSteps(Client client) throws Exception {
        Await.until("the run takes steps", () -> {
            assertThat(client.process().isAlive()).as(client.output()).isTrue();
            if (!Files.exists(folder.resolve("run.json"))) {
                return false;
            }
            RunSummary summary = summary();
            return summary.status() == RunStatus.RUNNING && summary.message().isEmpty() && summary.steps() > 0;
        });
        return launch();
    }

    /** The id of the launch in progress, or nothing. */
    String launch() throws IOException {
        return folders(".launch").stream().findFirst().orElse("");
    }

    /** The names of the complete checkpoints, oldest first. */
    List<String> checkpoints() throws IOException {
        return folders("checkpoints").stream()
                .filter(name -> name.matches("step-\\d+"))
                .toList();
    }

    /** The processes of a launch, on whichever side of ssh or Slurm: all have its id on their command line. */
    static List<ProcessHandle> processesOf(String launch) {
        assertThat(launch).isNotEmpty();
        return ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains(launch))
                .toList();
    }

    static ProcessHandle rank(String launch, int rank) {
        return processesOf(launch).stream()
                .filter(process -> process.info().commandLine().orElse("").contains(".Rank " + rank + " " + launch))
                .findFirst()
                .orElseThrow();
    }

    Run copyTo(Path target) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path entry : tree.toList()) {
                Files.copy(entry, target.resolve(folder.relativize(entry)));
            }
        }
        return new Run(target);
    }

    /** The tables, the snapshots and their index must be the same to the byte, with no file more or less. */
    void assertSameOutputAs(Run expected) throws IOException {
        List<String> names = expected.outputs();
        assertThat(outputs()).isEqualTo(names).hasSizeGreaterThan(5);
        for (String name : names) {
            assertThat(Files.mismatch(folder.resolve(name), expected.folder.resolve(name)))
                    .as("the first byte of %s that differs", name)
                    .isEqualTo(-1);
        }
    }

    private List<String> outputs() throws IOException {
        List<String> names =
                new ArrayList<>(List.of("bodies.csv", "totals.csv", "walls.csv", "events.csv", "particles.pvd"));
        try (Stream<Path> files = Files.list(folder.resolve("snapshots"))) {
            files.sorted().forEach(file -> names.add("snapshots/" + file.getFileName()));
        }
        return names;
    }

    private List<String> folders(String parent) throws IOException {
        if (!Files.isDirectory(folder.resolve(parent))) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder.resolve(parent))) {
            return entries.filter(Files::isDirectory)
                    .map(entry -> entry.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }
}
