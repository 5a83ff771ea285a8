package org.slush.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slush.solver.model.Kind;

/** Inlets and outlets. */
class OpeningTest {
    @Test
    void aPressureDifferenceDrivesPoiseuilleFlow() {
        try (Run run = Run.of(Run.parse("""
                dimension: 2
                spacing: 0.05
                domain: {min: [0, 0], max: [3, 1]}
                time: {end: 2, step: auto}
                materials: {liquid: {type: fluid, density: 1, kinematic_viscosity: 0.4, sound_speed: 20}, wall: {type: wall}}
                regions: [{material: wall, shape: {enclosure: all}}, {material: liquid}]
                openings:
                  - {name: in, side: x-, material: liquid, inflow: "min(4 * t, 1) * 2 * y * (1 - y)"}
                  - {name: out, side: x+, material: liquid, pressure: 0}
                """), 2, 1).toEnd()) {
            List<Particle> middle = run.particles(Kind.FLUID).stream()
                    .filter(p -> Math.abs(p.position().x() - 1.5) < 0.5)
                    .toList();
            double error = Measured.largest(
                    middle,
                    p -> p.velocity().x()
                            - 2 * p.position().y() * (1 - p.position().y()));
            Measured.error("open channel, over the top speed", error / 0.5, 0.05);
            Measured.error(
                    "open channel, relative pressure drop",
                    (pressureAt(middle, 1.1) - pressureAt(middle, 1.9)) / (0.8 * 1.6) - 1,
                    0.05);
        }
    }

    private static double pressureAt(List<Particle> fluid, double x) {
        return fluid.stream()
                .filter(p -> Math.abs(p.position().x() - x) < 0.1)
                .mapToDouble(Particle::pressure)
                .average()
                .orElseThrow();
    }

    @Test
    void whatEntersIsTheOpeningsFluidAndAnyFluidMayLeave() {
        try (Run run = Run.of(Run.parse("""
                dimension: 3
                spacing: 0.1
                domain: {min: [0, 0, 0], max: [0.7, 0.7, 1], periodic: [x, y]}
                time: {end: 1.5, step: auto}
                materials:
                  old: {type: fluid, density: 1, kinematic_viscosity: 0.05, reference_pressure: 100}
                  fresh: {type: fluid, density: 2, kinematic_viscosity: 0.05, reference_pressure: 100}
                regions: [{material: old, velocity: [0, 0, -1], temperature: 5}]
                openings:
                  - {name: in, side: z+, material: fresh, inflow: 1, temperature: 20, concentration: "t"}
                  - {name: out, side: z-, material: old, inflow: -1}
                """), 3, 1).toEnd()) {
            assertThat(run.particles(Kind.FLUID)).hasSizeBetween(441, 539).allSatisfy(p -> {
                assertThat(p.material()).isEqualTo(1);
                assertThat(p.temperature()).isEqualTo(20);
                assertThat(Math.abs(p.concentration() - 0.5 - p.position().z())).isLessThan(0.05);
            });
            assertThat(run.particles()).extracting(Particle::id).doesNotHaveDuplicates();
        }
    }
}
