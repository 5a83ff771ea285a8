package org.slush.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.slush.solver.results.BodyEvent.Type.BIRTH;
import static org.slush.solver.results.BodyEvent.Type.END;
import static org.slush.solver.results.BodyEvent.Type.SPLIT;
import static org.slush.solver.results.BodyEvent.Type.WELD;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slush.solver.model.Case;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Vector3;
import org.slush.solver.results.BodyState;
import org.slush.solver.results.MaterialTotals;

/** What melting and freezing do to bodies, and what they conserve. */
class PhaseChangeTest {
    /** Ice and water in a gas that takes no part, periodic along x and with a wall below. */
    private static Case inGas(String transition, String regions) {
        return Run.parse("""
                dimension: 2
                spacing: 0.025
                domain: {min: [0, 0], max: [1, 0.75], periodic: [x]}
                time: {end: 0.3, step: auto}
                materials:
                  ice: {type: solid, density: 1, heat_capacity: 1, conductivity: 0.05}
                  water: {type: fluid, density: 1, kinematic_viscosity: 0.05, sound_speed: 10, heat_capacity: 1, conductivity: 0.05}
                  gas: {type: fluid, density: 1, kinematic_viscosity: 0.05, sound_speed: 10, heat_capacity: 1, conductivity: 0.01}
                  steel: {type: wall, conductivity: 0.5}
                regions:
                  - {material: steel, shape: {enclosure: all}}
                %s
                transitions: [{below: ice, above: water, field: temperature, at: 0, latent_heat: 0.2%s}]
                """, regions.indent(2), transition);
    }

    private static final String DUMBBELL = """
            - {material: gas, temperature: 0, velocity: [1, 0]}
            - {material: gas, shape: {where: "abs(x - 0.75) < 0.06"}, temperature: 12, velocity: [1, 0]}
            - name: dumbbell
              material: ice
              shape: {where: "hypot(abs(x - 0.75) - 0.15, y - 0.4) < 0.09 || abs(x - 0.75) < 0.15 && abs(y - 0.4) < 0.025"}
              temperature: "if(abs(x - 0.75) < 0.06, -0.01, -1)"
              velocity: [1, 0]
            """;

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aDumbbellWhoseNeckMeltsBecomesTwoBodies(int ranks) {
        try (Run run = Run.of(inGas("", DUMBBELL), ranks, 1).steps(150)) {
            assertThat(run.eventTypes()).containsExactly(SPLIT);
            List<BodyState> bodies = run.history().bodies();
            assertThat(bodies).extracting(BodyState::name).containsExactly("dumbbell", "dumbbell#1");
            assertThat(Math.abs(bodies.get(0).position()[0] - bodies.get(1).position()[0]))
                    .as("a knob each")
                    .isBetween(0.2, 0.4);
            assertThat(bodies).allSatisfy(body -> assertThat(body.velocity()[0]).isCloseTo(1, within(0.05)));
        }
    }

    @Test
    void withoutSplitTheHalvesStayOneBody() {
        try (Run run = Run.of(inGas(", split: false", DUMBBELL)).steps(150)) {
            assertThat(run.particles(Kind.FLUID)).anyMatch(p -> p.material() == 1);
            assertThat(run.history().bodies()).hasSize(1);
        }
    }

    /** The bridge lies across the periodic border. */
    private static final String BRIDGE = """
            - {material: gas, temperature: -1}
            - {material: water, shape: {where: "abs(x - 0.5) > 0.45 && abs(y - 0.4) < 0.05"}, temperature: 0.01}
            - {name: left, material: ice, shape: {box: {min: [0.8, 0.3], max: [0.95, 0.5]}}, temperature: -3}
            - {name: right, material: ice, shape: {box: {min: [0.05, 0.3], max: [0.2, 0.5]}}, temperature: -3}
            """;

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void twoGrainsBridgedByFreezingMeltBecomeOne(int ranks) {
        try (Run run = Run.of(inGas("", BRIDGE), ranks, 1).toEnd()) {
            assertThat(run.eventTypes()).containsExactly(WELD);
            BodyState body = run.history().bodies().get(0);
            assertThat(body.particles()).isEqualTo(2 * 48 + 16);
            assertThat(Math.IEEEremainder(body.position()[0], 1)).isCloseTo(0, within(1e-3));
            assertThat(body.inertia()[8] / body.mass())
                    .as("it is whole across the border")
                    .isLessThan(0.02);
        }
    }

    @Test
    void withoutWeldTheGrainsOnlyGrowAndDoNotPushEachOtherAway() {
        try (Run run = Run.of(inGas(", weld: false", BRIDGE)).toEnd()) {
            assertThat(run.history().bodies()).extracting(BodyState::particles).containsExactly(56L, 56L);
            assertThat(Measured.largest(run.history().bodies(), body -> body.velocity()[0]))
                    .isLessThan(1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aDropThatFreezesAloneBecomesANewBody(int ranks) {
        try (Run run = Run.of(inGas("", """
                - {material: gas, temperature: -3}
                - {material: water, shape: {sphere: {center: [0.5, 0.4], diameter: 0.2}}, temperature: 0.1}
                """), ranks, 1)) {
            long drop = run.particles().stream().filter(p -> p.material() == 1).count();
            assertThat(run.toEnd().eventTypes()).startsWith(BIRTH).doesNotContain(SPLIT, END);
            assertThat(run.history().bodies()).singleElement().satisfies(body -> {
                assertThat(body.particles()).isEqualTo(drop);
                assertThat(body.name()).startsWith("ice#");
            });
            assertThat(run.simulations[0].bodyCount()).isEqualTo(1);
        }
    }

    @Test
    void meltThatFreezesOnAColdWallIsNotThrownOffIt() {
        try (Run run = Run.of(inGas("", """
                - {material: steel, shape: {enclosure: [y-]}, fixed_temperature: -60}
                - {material: gas}
                - {material: water, shape: {box: {min: [0.3, 0], max: [0.7, 0.1]}}, temperature: 0.01, jitter: 0.2}
                """))) {
            assertThat(run.steps(2).particles(Kind.RIGID))
                    .as("some froze within a spacing of the wall")
                    .anyMatch(p -> p.position().y() < 0.011);
            assertThat(run.toEnd().particles(Kind.RIGID)).hasSize(64);
            Measured.error(
                    "melt frozen on a wall, lift in spacings",
                    run.particles(Kind.RIGID).stream()
                                            .mapToDouble(p -> p.position().y())
                                            .average()
                                            .orElseThrow()
                                    / 0.025
                            - 2,
                    0.25);
        }
    }

    @Test
    void aBodyThatSticksFollowsItsWallUntilTheLinkMelts() {
        try (Run run = Run.of(inGas(", stick: true", """
                - material: steel
                  shape: {enclosure: [y-]}
                  fixed_temperature: "if(t < 0.15, -5, 5)"
                  displacement: ["5 * min(t, 0.15)^2", 0]
                - {material: gas}
                - {material: water, shape: {box: {min: [0.3, 0], max: [0.6, 0.2]}}, temperature: 0.01}
                """), 2, 1)) {
            BodyState held = run.steps(200).history().bodies().get(0);
            assertThat(run.time()).isLessThan(0.15);
            assertThat(held.velocity()).containsExactly(new double[] {10 * run.time(), 0, 0}, within(1e-12));
            assertThat(run.steps(150).particles(Kind.RIGID))
                    .isNotEmpty()
                    .allMatch(p -> p.position().y() > 0.025);
            assertThat(run.history().bodies().get(0).velocity()[0])
                    .as("free of the wall, which stands")
                    .isGreaterThan(0.01);
        }
    }

    @Test
    void hysteresisDelaysBothWaysAndAnIrreversibleChangeStays() {
        String text = """
                dimension: 1
                spacing: 0.1
                domain: {min: [0], max: [1], periodic: [x]}
                time: {end: 4, step: 0.01}
                materials:
                  cold: {type: fluid, density: 1, kinematic_viscosity: 0.01, sound_speed: 1, heat_capacity: 1, conductivity: 0.01}
                  warm: {type: fluid, density: 1, kinematic_viscosity: 0.02, sound_speed: 1, heat_capacity: 1, conductivity: 0.01}
                regions: [{material: cold, fixed_temperature: "2 - abs(t - 2)"}]
                transitions: [{below: cold, above: warm, field: temperature, at: 1, hysteresis: 0.41, reversible: %s}]
                """;
        try (Run run = Run.of(Run.parse(text, true));
                Run once = Run.of(Run.parse(text, false))) {
            assertThat(run.steps(120).particles()).allMatch(p -> p.material() == 0);
            assertThat(run.steps(1).particles()).allMatch(p -> p.material() == 1);
            assertThat(run.steps(199).particles()).allMatch(p -> p.material() == 1);
            assertThat(run.steps(1).particles()).allMatch(p -> p.material() == 0);
            assertThat(once.toEnd().particles()).allMatch(p -> p.material() == 1);
        }
    }

    /** The gyroscopic term, unequal heat capacities and hysteresis all take part. */
    static Case slush(int dimension) {
        boolean deep = dimension == 3;
        return Run.parse(
                """
                dimension: %s
                spacing: 0.05
                domain: {min: %s, max: %s, periodic: %s}
                time: {end: 0.25, step: auto}
                materials:
                  ice: {type: solid, density: 1, heat_capacity: 0.6, conductivity: 0.04}
                  water: {type: fluid, density: 1, kinematic_viscosity: 0.03, sound_speed: 15, heat_capacity: 1, conductivity: 0.05}
                regions:
                  - {material: water, jitter: 0.05, velocity: %s, temperature: "0.2 + 2 * sin(2 * pi * x / 1.2) * cos(2 * pi * y / 0.9)"}
                  - material: ice
                    shape: {where: "abs(y - 0.45) < 0.05 && x > 0.1 && x < 1.15 && z < 0.1"}
                    temperature: "-0.1 - 0.4 * (1 + sin(20 * x))"
                    velocity: %s
                  - {material: ice, shape: {where: "hypot(x - 0.3, y - 0.05) < 0.06 && z < 0.1"}, temperature: -0.1}
                  - {material: ice, shape: {where: "abs(x - 0.8) < 0.05 && y < 0.1 && z < 0.1"}, temperature: -1}
                  - {material: ice, shape: {where: "abs(x - 1) < 0.05 && y < 0.1 && z < 0.1"}, temperature: -1}
                  - {material: water, shape: {where: "abs(x - 0.6) < 0.05 && abs(y - 0.7) < 0.05 && z < 0.1"}, temperature: -3}
                transitions: [{below: ice, above: water, field: temperature, at: 0, hysteresis: 0.04, latent_heat: 0.6}]
                """,
                dimension,
                deep ? "[0, 0, 0]" : "[0, 0]",
                deep ? "[1.2, 0.9, 0.4]" : "[1.2, 0.9]",
                deep ? "[x, y, z]" : "[x, y]",
                "[\"1 + 0.3 * sin(2 * pi * y / 0.9)\", 0.5" + (deep ? ", \"0.3 * cos(2 * pi * x / 1.2)\"]" : "]"),
                deep ? "[1, 0.4, 0.1]" : "[1, 0.4]");
    }

    @ParameterizedTest
    @CsvSource({"2,1", "2,3", "3,2"})
    void massMomentumAndEnthalpyAreConserved(int dimension, int ranks) {
        try (Run run = Run.of(slush(dimension), ranks, 1)) {
            List<Double> masses = run.particles().stream().map(Particle::mass).toList();
            Vector3 momentum = momentum(run);
            double enthalpy = run.total(MaterialTotals::thermalEnergy);
            assertThat(run.toEnd().eventTypes()).contains(BIRTH, SPLIT, WELD, END);
            assertThat(run.particles().stream().map(Particle::mass).toList()).isEqualTo(masses);
            assertThat(run.history().bodies().stream()
                            .mapToLong(BodyState::particles)
                            .sum())
                    .isEqualTo(run.particles(Kind.RIGID).size());
            String name = "melting and freezing in " + dimension + "D on " + ranks + " ranks, relative ";
            Measured.error(name + "momentum", momentum(run).minus(momentum).length() / momentum.length(), 1e-10);
            Measured.error(name + "enthalpy", run.total(MaterialTotals::thermalEnergy) / enthalpy - 1, 1e-13);
        }
    }

    private static Vector3 momentum(Run run) {
        return run.particles().stream().map(p -> p.velocity().times(p.mass())).reduce(Vector3.ZERO, Vector3::plus);
    }

    @Test
    void whatIsLeftOfAMeltingBodyKeepsItsVelocityField() {
        try (Run run = Run.of(Run.parse("""
                dimension: 2
                spacing: 0.1
                domain: {min: [0, 0], max: [2, 2]}
                time: {end: 1, step: 0.001}
                materials:
                  ice: {type: solid, density: 1, heat_capacity: 1, conductivity: 1}
                  water: {type: fluid, density: 1, kinematic_viscosity: 0.1, sound_speed: 1, heat_capacity: 1, conductivity: 1}
                regions:
                  - {name: bar, material: ice, shape: {box: {min: [0.5, 0.8], max: [1.5, 1.2]}}, temperature: "x - 1.1", angular_velocity: 2}
                transitions: [{below: ice, above: water, field: temperature, at: 0}]
                """))) {
            assertThat(run.body("bar").position()).containsExactly(new double[] {0.8, 1, 0}, within(1e-12));
            assertThat(run.body("bar").velocity()).containsExactly(new double[] {0, -0.4, 0}, within(1e-12));
            assertThat(run.body("bar").angularVelocity()[2]).isCloseTo(2, within(1e-12));
        }
    }
}
