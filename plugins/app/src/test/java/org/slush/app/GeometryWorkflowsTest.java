package org.slush.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slush.files.CsvTable;
import org.slush.testing.Program;
import org.slush.testing.Project;

/** The examples that take their bodies from an STL file and from an image, run coarsely and briefly. */
class GeometryWorkflowsTest {
    @TempDir
    Path out;

    private CsvTable bodies(String workflow, String dx, String end) {
        Path file = Project.root().resolve("workflows/" + workflow + ".slush.yaml");
        Program.slush()
                .run("run", file, "--out", out, "--set", "dx=" + dx, "--set", "end=" + end)
                .succeeded();
        assertThat(out.resolve("preview/preview.png")).isNotEmptyFile();
        assertThat(out.resolve("velocity/velocity.png")).isNotEmptyFile();
        return CsvTable.read(out.resolve("solve/bodies.csv"));
    }

    private static double[] column(CsvTable table, String name) {
        return table.numbers(table.requireColumn(name));
    }

    @Test
    @Tag("long")
    void theRingHasTheMassOfATorusAndSinks() {
        CsvTable ring = bodies("stl-ring", "1.5e-3", "0.01");
        double volume = 2 * Math.PI * Math.PI * 5.5e-3 * 2.5e-3 * 2.5e-3;
        // Its tube is little over three particles thick at this spacing.
        assertThat(column(ring, "mass")[0]).isCloseTo(2700 * volume, withinPercentage(10));
        assertThat(column(ring, "vz")[ring.rowCount() - 1]).isNegative();
    }

    @Test
    @Tag("long")
    void eachGrainIsABodyWithTheLargeOnesOnTopAndTheRunReproduces() {
        CsvTable grains = bodies("image-powder", "4e-5", "1e-3");
        assertThat(Arrays.stream(column(grains, "time")).filter(time -> time == 0))
                .hasSize(16);
        assertThat(column(grains, "y")[0]).isGreaterThan(column(grains, "y")[15]);
        assertThat(column(grains, "mass")[0]).isGreaterThan(1.5 * column(grains, "mass")[15]);
        Program.slush().run("reproduce", out).succeeded();
    }
}
