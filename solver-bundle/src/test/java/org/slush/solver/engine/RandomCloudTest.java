package org.slush.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.slush.solver.model.Case;
import org.slush.solver.model.Vector3;
import org.slush.solver.results.BodyState;

/** The vector loops, lists, ghosts and threads against plain sums over all pairs. */
class RandomCloudTest {
    @Property(tries = 24, seed = "20", shrinking = ShrinkingMode.OFF)
    void stepsAgreeWithAllPairs(
            @ForAll @IntRange(min = 1, max = 3) int dimension,
            @ForAll @IntRange(min = 1, max = 4) int ranks,
            @ForAll @IntRange(min = 1, max = 3) int threads,
            @ForAll long seed) {
        Case setup = cloud(dimension, new Random(seed), "fixed: true");
        try (Run run = Run.of(setup, ranks, threads)) {
            AllPairs reference = new AllPairs(setup, run.particles());
            for (int step = 0; step < (dimension == 3 ? 2 : 12); step++) {
                reference.step(setup.step().orElseThrow());
                run.steps(1);
            }
            assertThat(Measured.difference(reference.particles(), run.particles()))
                    .isLessThan(1e-10);
            assertClose(run.body("block").fluidForce(), reference.bodyForce());
        }
    }

    @Property(tries = 8, seed = "21", shrinking = ShrinkingMode.OFF)
    void loadsOnASpinningBodyAgreeWithAllPairs(@ForAll @IntRange(min = 2, max = 3) int dimension, @ForAll long seed) {
        Case setup = cloud(dimension, new Random(seed), "angular_velocity: " + (dimension == 2 ? "3" : "[1, -2, 3]"));
        try (Run run = Run.of(setup, 2, 1)) {
            AllPairs reference = new AllPairs(setup, run.particles());
            BodyState body = run.body("block");
            assertClose(body.fluidForce(), reference.bodyForce());
            assertClose(
                    body.fluidTorque(),
                    reference.bodyTorque(Vector3.of(body.position(), 0), Vector3.of(body.angularVelocity(), 0)));
        }
    }

    private static void assertClose(double[] actual, Vector3 expected) {
        assertThat(expected.length()).isPositive();
        assertThat(Vector3.of(actual, 0).minus(expected).length()).isLessThan(1e-9 * expected.length());
    }

    /** Two fluids, much disordered, round a block; each axis is periodic or has a hot wall and a slip wall. */
    private static Case cloud(int dimension, Random random, String block) {
        List<String> axes = List.of("x", "y", "z").subList(0, dimension);
        List<String> periodic =
                axes.stream().filter(axis -> random.nextBoolean()).toList();
        List<String> upper = axes.stream()
                .filter(axis -> !periodic.contains(axis))
                .map(axis -> axis + "+")
                .toList();
        String walls = upper.isEmpty() ? "" : """
                  - {material: hot, shape: {enclosure: all}, fixed_temperature: "2 + x"}
                  - {material: smooth, shape: {enclosure: %s}}
                """.formatted(upper);
        int most = dimension == 3 ? 2 : 14;
        IntFunction<Object> any = axis -> 2 * random.nextDouble() - 1;
        return Run.parse(
                """
                dimension: %s
                spacing: 0.1
                domain: {min: %s, max: %s, periodic: %s}
                time: {end: 1, step: 0.002}
                gravity: %s
                materials:
                  a: {type: fluid, density: 1, dynamic_viscosity: 0.05, sound_speed: 8, heat_capacity: 2, conductivity: 0.3}
                  b: {type: fluid, density: 2, dynamic_viscosity: %s, sound_speed: 6, background_pressure: 30,
                      heat_capacity: 1, conductivity: 0.1, body_force: %s}
                  stone: {type: solid, density: 3, heat_capacity: 1, conductivity: 0.5}
                  hot: {type: wall, conductivity: 0.2}
                  smooth: {type: wall, slip: true}
                regions:
                %s
                  - {material: a, jitter: 0.4, seed: %s, velocity: %s, temperature: "sin(9 * x)"}
                  - {material: b, shape: {where: "sin(37 * x + 59 * y + 23 * z) > 0.3"}, jitter: 0.3, velocity: %s}
                  - {name: block, material: stone, shape: {box: {min: %s, max: %s}}, temperature: 1, %s}
                """,
                dimension,
                vector(dimension, axis -> 0),
                vector(dimension, axis -> (7 + random.nextInt(most)) / 10.0),
                periodic,
                vector(dimension, any),
                random.nextBoolean() ? 0 : 0.2,
                vector(dimension, any),
                walls,
                random.nextInt(1000),
                vector(dimension, axis -> "\"2 + sin(7 * " + axes.get(dimension - 1 - axis) + ")\""),
                vector(dimension, any),
                vector(dimension, axis -> 0.2),
                vector(dimension, axis -> axis == 0 ? 0.5 : 0.4),
                block);
    }

    private static String vector(int dimension, IntFunction<Object> entry) {
        return IntStream.range(0, dimension)
                .mapToObj(entry)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
