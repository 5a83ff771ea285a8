package org.slush.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** Times Shepard Field from snapshot to TIFF file, on made-up runs. docs/analysis.md has the command. */
public final class ShepardBenchmark {
    private static final int ROUNDS = 5;
    private static final String SQUARE = """
            format: 1
            dimension: 2
            spacing: 1 / 224
            domain: {min: [0, 0], max: [1, 1], periodic: [x, y]}
            time: {end: 1}
            materials:
              liquid: {type: fluid, density: 1, kinematic_viscosity: 0.01, sound_speed: 10}
              unused: {type: wall}
            regions: [{material: liquid, jitter: 0.3}]
            """;

    private ShepardBenchmark() {}

    /** Takes an empty folder, with room for 400 MB, and the settling-spheres case. */
    public static void main(String[] arguments) throws IOException {
        Bench bench = new Bench(Path.of(arguments[0]));
        String square = bench.results(new MadeUpRun(SQUARE).with("vx", "sin(6 * y)"), 0);
        time(
                "50,176 particles, 1024 x 1024, velocity",
                () -> bench.field(square, "velocity", node -> node.pixels = 1024));
        String spheres = bench.results(new MadeUpRun(Files.readString(Path.of(arguments[1]))).with("vz", "sin(x)"), 0);
        for (int pixels : new int[] {0, 1024}) {
            time(
                    "3,796,416 particles, slice, velocity, pixels = " + pixels,
                    () -> bench.field(spheres, "velocity", node -> {
                        node.slice = "y";
                        node.pixels = pixels;
                    }));
        }
        time("3,796,416 particles, 150^3 volume, speed", () -> bench.field(spheres, "speed", node -> {}));
    }

    /** The CPU time is the whole process's, with the compiler's and the collector's. */
    private static void time(String name, Runnable work) {
        StringBuilder line = new StringBuilder(name + ", CPU seconds of each round:");
        for (int round = 0; round < ROUNDS; round++) {
            Duration before = cpuTime();
            work.run();
            line.append(
                    String.format(Locale.ROOT, " %.2f", cpuTime().minus(before).toMillis() / 1000.0));
        }
        System.out.println(line);
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
