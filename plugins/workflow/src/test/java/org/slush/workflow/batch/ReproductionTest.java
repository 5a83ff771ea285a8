package org.slush.workflow.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slush.workflow.Bench.REGISTRY;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slush.files.BadInputException;
import org.slush.workflow.Bench;
import org.slush.workflow.run.Manifest;
import org.slush.workflow.run.RunOptions;

class ReproductionTest {
    /** As {@code printf cube | sha256sum} prints it. */
    private static final String CUBE = "4f3c4172a4fe308cebc840da665171f534849b1fca101eaf635d68fb453393db";

    @TempDir
    Path scratch;

    private Bench bench;

    @BeforeEach
    void writeWorkflow() throws IOException {
        bench = Bench.in(scratch, Bench.CHAIN);
    }

    @Test
    void aManifestThatWasSavedInACodePageIsRefusedAndNotMisread() throws IOException {
        bench.run("size=3");
        Path file = bench.out().resolve("manifest.json");
        Files.writeString(file, Files.readString(file).replace("size", "Größe"), StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> Manifest.read(bench.out())).hasMessageContainingAll("manifest.json", "UTF-8");
    }

    @Test
    void theManifestRecordsParametersHashesVersionsAndSeeds() throws IOException {
        bench.run("size=3");
        Manifest manifest = Manifest.read(bench.out());

        assertThat(manifest.status()).isEqualTo("finished");
        assertThat(manifest.parameters()).containsEntry("size", "3");
        assertThat(manifest.versions()).containsEntry("java", Runtime.version().toString());
        assertThat(manifest.inputs())
                .containsExactly(new Manifest.Input(
                        bench.shape().toString(),
                        "manifest.files/shapes/shape.stl",
                        Map.of("manifest.files/shapes/shape.stl", CUBE)));
        assertThat(manifest.nodes().get("start").seeds()).containsExactly("7");
        assertThat(manifest.nodes().get("draw").sha256()).containsOnlyKeys("draw/picture.txt");
    }

    @Test
    void reproducesFromTheMovedFolderAlone() throws IOException {
        Path elsewhere = scratch.resolve("figure.txt");
        bench.run("size=3", "start.file=" + bench.shape(), "draw.file=" + elsewhere);
        Files.delete(bench.shape());
        Files.delete(bench.file());
        Files.writeString(elsewhere, "edited for the paper");

        Comparison comparison = reproduce(Files.move(bench.out(), scratch.resolve("archive")));

        assertThat(comparison.differences()).isEmpty();
        assertThat(comparison.expected()).containsExactly("work/time.log");
        assertThat(comparison.same()).isEqualTo(4);
        assertThat(scratch.resolve("again/draw/figure.txt")).hasContent("red size{size=3.0}cube");
        assertThat(elsewhere).hasContent("edited for the paper");
    }

    @Test
    void reportsResultsThatDiffer() throws IOException {
        bench.run("work.noisy=yes");

        assertThat(reproduce(bench.out()).differences())
                .containsExactly("work/data has other content", "draw/picture.txt has other content");
    }

    @Test
    void reportsResultsThatWereEdited() throws IOException {
        bench.run();
        Files.writeString(bench.out().resolve("draw/picture.txt"), "nicer");

        assertThat(reproduce(bench.out()).differences())
                .singleElement()
                .asString()
                .contains("draw/picture.txt", "changed since");
    }

    @Test
    void refusesAChangedInputAndADamagedOrLaterManifest() throws IOException {
        bench.run();
        Files.writeString(bench.out().resolve("manifest.files/shapes/shape.stl"), "cone");
        assertThatThrownBy(() -> reproduce(bench.out()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is not what the run read");

        Files.writeString(bench.out().resolve(Manifest.NAME), "{\"format\": 1}");
        assertThatThrownBy(() -> reproduce(bench.out()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");

        Files.writeString(bench.out().resolve(Manifest.NAME), "{\"format\": 2}");
        assertThatThrownBy(() -> reproduce(bench.out())).hasMessageContaining("Install a later release");
    }

    @Test
    void neverTakesResultsFromACache() throws IOException {
        bench.run();
        reproduce(bench.out());

        assertThatThrownBy(() -> reproduce(bench.out())).hasMessageContaining("not empty");
    }

    private Comparison reproduce(Path folder) throws IOException {
        return new Reproduction(folder, Map.of(), REGISTRY).run(RunOptions.into(scratch.resolve("again")));
    }
}
