package org.slush.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slush.solver.model.Formula;
import org.slush.solver.model.Kind;
import org.slush.solver.results.MaterialTotals;

/** Conduction, diffusion and moving fronts against exact solutions. */
class HeatTest {
    private static final Formula ERF = Formula.parse("erf(x)", Map.of());

    private static double erf(double x) {
        return ERF.at(x, 0, 0, 0);
    }

    @Test
    void twoSlabsInContactMeetAtTheTemperatureOfTheirEffusivities() {
        try (Run run = Run.of(Run.parse("""
                dimension: 2
                spacing: 0.01
                domain: {min: [-1, 0], max: [1, 0.08], periodic: [y]}
                time: {end: 0.02, step: auto}
                materials:
                  left: {type: solid, density: 2, heat_capacity: 2, conductivity: 4}
                  right: {type: fluid, density: 1, kinematic_viscosity: 0.1, sound_speed: 1, heat_capacity: 2, conductivity: 0.5}
                  wall: {type: wall}
                regions:
                  - {material: wall, shape: {enclosure: all}}
                  - {material: right, temperature: 0}
                  - {material: left, shape: {where: "x < 0"}, temperature: 1, fixed: true}
                """))) {
            double heat = run.total(MaterialTotals::thermalEnergy);
            double time = run.toEnd().time();
            double contact = 4.0 / (4 + 1);
            DoubleUnaryOperator exact = x -> x < 0
                    ? contact + (1 - contact) * erf(-x / (2 * Math.sqrt(time)))
                    : contact * (1 - erf(x / (2 * Math.sqrt(0.25 * time))));
            double error = Measured.largest(
                    run.particles(),
                    p -> p.kind() == Kind.WALL
                            ? 0
                            : p.temperature() - exact.applyAsDouble(p.position().x()));
            Measured.error("two slabs in contact, over the first difference", error, 0.02);
            Measured.error(
                    "two slabs between adiabatic walls, relative heat",
                    run.total(MaterialTotals::thermalEnergy) / heat - 1,
                    1e-13);
        }
    }

    /** A wall at 1 melts a solid that starts at 0, its melting point, or below. The solid has half the diffusivity. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void stefanFrontsConverge(double undercooling) {
        String name = (undercooling == 0 ? "one" : "two") + "-phase Stefan front, relative, at ";
        double coarse = frontError(50, undercooling);
        double middle = frontError(100, undercooling);
        double fine = frontError(200, undercooling);
        Measured.error(name + "100 particles", middle, Math.abs(coarse));
        Measured.error(name + "200 particles", fine, Math.min(0.02, Math.abs(middle)));
    }

    /** Returns the relative error of the melted length, partly melted particles included, when it is about 0.6. */
    private static double frontError(int particles, double undercooling) {
        double diffusivity = 0.5;
        double rate = root(guess -> Math.exp(-guess * guess) / erf(guess)
                - 0.4
                        * undercooling
                        / Math.sqrt(diffusivity)
                        * Math.exp(-guess * guess / diffusivity)
                        / (1 - erf(guess / Math.sqrt(diffusivity)))
                - guess * Math.sqrt(Math.PI));
        // The far wall follows Neumann's solution, so that the solid acts as if it had no end.
        try (Run run =
                Run.of(Run.parse("""
                parameters: {cold: %s, rate: %s}
                dimension: 1
                spacing: %s
                domain: {min: [0], max: [1]}
                time: {end: (0.3 / rate)^2, step: auto}
                materials:
                  ice: {type: solid, density: 1, heat_capacity: 0.8, conductivity: 0.4}
                  water: {type: fluid, density: 1, kinematic_viscosity: 0.1, sound_speed: 1, heat_capacity: 1, conductivity: 1}
                  heater: {type: wall, conductivity: 1}
                  beyond: {type: wall, conductivity: 0.4}
                regions:
                  - {material: heater, shape: {enclosure: [x-]}, fixed_temperature: 1}
                  - material: beyond
                    shape: {enclosure: [x+]}
                    fixed_temperature: "cold * (1 - (1 - erf(x / sqrt(2 * t + 1.0e-12))) / (1 - erf(rate / sqrt(0.5))))"
                  - {material: ice, temperature: cold, fixed: true}
                transitions: [{below: ice, above: water, field: temperature, at: 0, latent_heat: 1}]
                """, -undercooling, rate, 1.0 / particles)).toEnd()) {
            double sensible = run.particles(Kind.RIGID).stream()
                    .mapToDouble(p -> 0.8 * p.mass() * p.temperature())
                    .sum();
            List<MaterialTotals> totals = run.history().totals();
            double melted = totals.get(1).mass() + totals.get(0).thermalEnergy() - sensible;
            return melted / (2 * rate * Math.sqrt(run.time())) - 1;
        }
    }

    private static double root(DoubleUnaryOperator falling) {
        double low = 0.01;
        double high = 2;
        while (high - low > 1e-12) {
            double middle = (low + high) / 2;
            if (falling.applyAsDouble(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Test
    void soluteDiffusesWithoutHeatAndIsConserved() {
        try (Run run = Run.of(Run.parse("""
                dimension: 3
                spacing: 0.025
                domain: {min: [0, 0, 0], max: [0.175, 0.175, 1], periodic: [x, y, z]}
                time: {end: 0.02, step: auto}
                materials: {brine: {type: fluid, density: 1000, kinematic_viscosity: 0.1, sound_speed: 1, diffusivity: 0.5}}
                regions: [{material: brine, concentration: "1 + sin(2 * pi * z)"}]
                """), 2, 1)) {
            double solute = run.total(MaterialTotals::solute);
            double amplitude =
                    Math.exp(-0.5 * 4 * Math.PI * Math.PI * run.toEnd().time());
            double error = Measured.largest(
                    run.particles(),
                    p -> p.concentration()
                            - 1
                            - amplitude * Math.sin(2 * Math.PI * p.position().z()));
            Measured.error("decaying wave of solute, over its first amplitude", error, 0.01);
            Measured.error(
                    "decaying wave of solute, relative amount", run.total(MaterialTotals::solute) / solute - 1, 1e-13);
        }
    }

    private static double heatOver(String heater, int ranks) {
        try (Run run = Run.of(Run.parse("""
                dimension: 2
                spacing: 0.025
                domain: {min: [0, 0], max: [1, 1]}
                time: {end: 0.05, step: 2.5e-4}
                materials:
                  liquid: {type: fluid, density: 2, kinematic_viscosity: 0.1, sound_speed: 10, heat_capacity: 3, conductivity: 1}
                  stone: {type: solid, density: 2, heat_capacity: 1, conductivity: 0.2}
                  wall: {type: wall}
                regions:
                  - {material: wall, shape: {enclosure: all}}
                  - {material: liquid, jitter: 0.1}
                  - {material: stone, shape: {box: {min: [0, 0], max: [0.2, 0.1]}}, fixed: true}
                  - {material: wall, shape: %s, heat_flux: "200 * t"}
                """, heater), ranks, 1).toEnd()) {
            return run.total(MaterialTotals::thermalEnergy) / (100 * 0.05 * 0.05);
        }
    }

    @Test
    void aWallHandsOverItsFluxTimesItsArea() {
        Measured.error("heat flux of a floor, relative", heatOver("{enclosure: [y-]}", 1) - 1, 1e-12);
        Measured.error("heat flux of a box on 3 ranks, relative", heatOver("{enclosure: all}", 3) / 4 - 1, 1e-12);
        Measured.error(
                "heat flux of a block, relative", heatOver("{box: {min: [0.4, 0.4], max: [0.7, 0.6]}}", 2) - 1, 1e-12);
        Measured.error(
                "heat flux of a cylinder, relative",
                heatOver("{sphere: {center: [0.5, 0.5], diameter: 0.6}}", 2) / (0.6 * Math.PI) - 1,
                0.02);
    }

    @Test
    void aHeldTemperatureFollowsItsFormulaAtTheInitialPosition() {
        try (Run run = Run.of(Run.parse("""
                dimension: 2
                spacing: 0.1
                domain: {min: [0, 0], max: [1, 1], periodic: [x, y]}
                time: {end: 0.7, step: auto}
                materials: {gas: {type: fluid, density: 1, kinematic_viscosity: 0.01, sound_speed: 10, heat_capacity: 1, conductivity: 0.1}}
                regions: [{material: gas, velocity: [1, 0], fixed_temperature: "x + t"}]
                """), 2, 1).toEnd()) {
            double error =
                    Measured.largest(run.particles(), p -> p.temperature() - run.time() - (p.id() % 10 + 0.5) / 10);
            assertThat(error).isLessThan(1e-14);
        }
    }
}
