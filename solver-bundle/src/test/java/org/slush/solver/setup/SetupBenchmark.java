package org.slush.solver.setup;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slush.solver.casefile.CaseFile;

/** Measures reading and counting a case at a usual size and at ten times that. It runs only when named. */
class SetupBenchmark {
    private static final String HEAD = """
            format: 1
            dimension: 3
            spacing: %s
            domain: {min: [0, 0, 0], max: [1, 1, 1]}
            time: {end: 1}
            materials:
              liquid: {type: fluid, density: 1, kinematic_viscosity: 0.01, sound_speed: 10}
              stone: {type: solid, density: 2}
              glass: {type: wall}
            regions:
              - {material: glass, shape: {enclosure: all}}
              - {material: liquid}
              - {material: stone, shape: %s}
            """;

    @TempDir
    Path folder;

    @Test
    void measure() throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (String kind : List.of("repeat", "pack", "spheres", "stl", "image")) {
            // The first round only warms up the compiler.
            for (int size : new int[] {1, 1, 10}) {
                String text = HEAD.formatted(1.0 / Math.round(100 * Math.cbrt(size)), shape(kind, size));
                long time = threads.getCurrentThreadCpuTime();
                long bytes = threads.getCurrentThreadAllocatedBytes();
                Census census = Census.of(CaseFile.parse(text, kind, folder, Map.of()), Long.MAX_VALUE);
                System.out.printf(
                        Locale.ROOT,
                        "%-8s x%-2d %,11d particles %,7d bodies %6.2f s CPU %,6d MB allocated%n",
                        kind,
                        size,
                        census.total(),
                        census.bodies(),
                        (threads.getCurrentThreadCpuTime() - time) / 1e9,
                        (threads.getCurrentThreadAllocatedBytes() - bytes) / 1_000_000);
                assertThat(census.bodies()).isPositive();
            }
        }
    }

    private String shape(String kind, int size) throws IOException {
        double diameter = Math.cbrt(0.45 * 6 / Math.PI / (2000 * size));
        long across = Math.round(Math.cbrt(2000 * size));
        return switch (kind) {
            case "repeat" ->
                "{repeat: {count: [N, N, N], pitch: 1 / N, shape: {sphere: {center: [0.5 / N, 0.5 / N, 0.5 / N], diameter: 0.9 / N}}}}"
                        .replace("N", Long.toString(across));
            case "pack" -> "{pack: {count: " + 2000 * size + ", diameter: " + diameter + "}}";
            case "spheres" -> table(2000 * size, diameter);
            case "stl" -> ball((int) Math.sqrt(50_000.0 * size));
            default -> stack((int) Math.round(128 * Math.cbrt(size)), across);
        };
    }

    private String table(int count, double diameter) throws IOException {
        Random random = new Random(1);
        Files.writeString(
                folder.resolve("s.csv"),
                Stream.generate(() -> random.nextDouble() + "," + random.nextDouble() + "," + random.nextDouble() + ","
                                + diameter)
                        .limit(count)
                        .collect(Collectors.joining("\n", "x,y,z,diameter\n", "\n")));
        return "{spheres: s.csv}";
    }

    /** A ball of 2 n^2 triangles. */
    private String ball(int n) throws IOException {
        ByteBuffer file = ByteBuffer.allocate(84 + 100 * n * n)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(80, 2 * n * n);
        for (int triangle = 0; triangle < 2 * n * n; triangle++) {
            file.position(84 + 50 * triangle + 12);
            for (int corner : triangle % 2 == 0 ? new int[] {0, 1, 3} : new int[] {0, 3, 2}) {
                double around = 2 * Math.PI * ((triangle / 2 + corner % 2) % n) / n;
                double down = Math.PI * (triangle / 2 / n + corner / 2) / n;
                file.putFloat((float) (0.5 + 0.45 * Math.sin(down) * Math.cos(around)))
                        .putFloat((float) (0.5 + 0.45 * Math.sin(down) * Math.sin(around)))
                        .putFloat((float) (0.5 + 0.45 * Math.cos(down)));
            }
        }
        Files.write(folder.resolve("b.stl"), file.array());
        return "{stl: b.stl}";
    }

    /** A mask of n^3 pixels with so many cubes along each axis. */
    private String stack(int n, long cubes) throws IOException {
        IntPredicate solid = index -> (double) index * cubes / n % 1 < 0.7;
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        Files.deleteIfExists(folder.resolve("m.tif"));
        try (var out = ImageIO.createImageOutputStream(folder.resolve("m.tif").toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int z = 0; z < n; z++) {
                BufferedImage slice = new BufferedImage(n, n, BufferedImage.TYPE_BYTE_GRAY);
                for (int pixel = 0; solid.test(z) && pixel < n * n; pixel++) {
                    slice.getRaster()
                            .setSample(
                                    pixel % n, pixel / n, 0, solid.test(pixel % n) && solid.test(pixel / n) ? 255 : 0);
                }
                writer.writeToSequence(new IIOImage(slice, null, null), null);
            }
            writer.endWriteSequence();
        }
        return "{image: {file: m.tif, pixel_size: 1 / " + n + "}}";
    }
}
