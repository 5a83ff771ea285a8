package org.slush.app.dispatch;

import static java.lang.Math.PI;
import static org.slush.solver.results.RunTable.BODIES;
import static org.slush.solver.results.RunTable.TOTALS;
import static org.slush.solver.results.RunTable.WALLS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** The answers of {@code test-data/cases/real-fluids} that are worked out from a run, and not read off it. */
record RealFluidAnswers(Results results, List<String> materials) {
    private static final double GRAVITY = 9.81;
    private static final double WATER = 1000;
    private static final double AIR = 1.2;

    /** Both channels: a slit of 1 by 2 mm, and the greatest difference in pressure between its ends. */
    private static final double SLIT_WIDTH = 1e-3;

    private static final double SLIT_LENGTH = 2e-3;
    private static final double SLIT_DROP = 0.2;
    private static final double WATER_VISCOSITY = 1e-3;

    List<Answer> of(String name) throws IOException {
        return switch (name) {
            case "real-fluids/air-on-water" -> tankAtRest();
            case "real-fluids/cylinder-in-channel" -> cylinder();
            case "real-fluids/pressure-channel" -> poiseuille();
            case "real-fluids/pulsing-channel" -> womersley();
            case "real-fluids/sinking-disk" -> faxen();
            case "real-fluids/standing-wave" -> standingWave();
            case "real-fluids/steel-film" -> heatBalance();
            default -> List.of();
        };
    }

    // p = p_air + rho g (H - y)
    private List<Answer> tankAtRest() throws IOException {
        double depth = 0.05;
        List<Answer> answers = new ArrayList<>();
        for (String when : List.of("first", "last")) {
            double above = meanPressure(particles(when, "air"), "y", y -> true);
            double worst = particles(when, "water").stream()
                    .mapToDouble(each -> each.get("pressure") - above - WATER * GRAVITY * (depth - each.get("y")))
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            answers.add(new Answer(
                    "worst " + when + " pressure, over that at the floor", worst / (WATER * GRAVITY * depth), 0, 0.02));
        }
        // 2 s in steps of 1.2 dx / c, with c = 10 sqrt(2 g H).
        answers.add(new Answer("steps", (double) results.run().summary().steps(), 6640, 660));
        return answers;
    }

    // C = 2 F / (rho U^2 D), with the mean speed U of the inflow
    private List<Answer> cylinder() throws IOException {
        double perForce = 2 / (0.2 * 0.2 * 0.1);
        return List.of(
                new Answer(
                        "drag coefficient",
                        perForce * Curve.of(results, WALLS, "cylinder", "fx").meanAfter(5),
                        5.58,
                        0.45),
                new Answer(
                        "lift coefficient",
                        perForce * Curve.of(results, WALLS, "cylinder", "fy").meanAfter(5),
                        0.011,
                        0.1));
    }

    // U = dp H^2 / (12 eta L), and the pressure falls in a straight line
    private List<Answer> poiseuille() throws IOException {
        double speed = SLIT_DROP * SLIT_WIDTH * SLIT_WIDTH / (12 * WATER_VISCOSITY * SLIT_LENGTH);
        List<Answer> answers = new ArrayList<>();
        answers.add(new Answer("mean speed", meanSpeed().meanAfter(0.7), speed, 0.02 * speed));
        List<Map<String, Double>> water = particles("last", "water");
        for (double share : new double[] {0.25, 0.75}) {
            double pressure = meanPressure(water, "x", x -> Math.abs(x / SLIT_LENGTH - share) < 0.1);
            answers.add(new Answer(
                    "pressure above the outlet's at " + share + " of the length",
                    pressure - 101_325,
                    SLIT_DROP * (1 - share),
                    0.015));
        }
        return answers;
    }

    private List<Answer> womersley() throws IOException {
        Curve speed = meanSpeed();
        double[] exact =
                Arrays.stream(speed.times()).map(RealFluidAnswers::pulsingSpeed).toArray();
        double peak = Arrays.stream(exact).map(Math::abs).max().orElseThrow();
        double worst = IntStream.range(0, exact.length)
                .mapToDouble(row -> Math.abs(speed.values()[row] - exact[row]))
                .max()
                .orElseThrow();
        return List.of(new Answer("worst mean speed, over the peak", worst / peak, 0, 0.03));
    }

    // Each odd sine mode n obeys u' + r u = 8 a cos(w t) / (n pi)^2 from rest, with r = nu (n pi / H)^2 and a = dp /
    // (rho L)
    private static double pulsingSpeed(double time) {
        double w = 2 * PI;
        double sum = 0;
        for (int n = 1; n < 200; n += 2) {
            double r = WATER_VISCOSITY / WATER * Math.pow(n * PI / SLIT_WIDTH, 2);
            double response =
                    (r * (Math.cos(w * time) - Math.exp(-r * time)) + w * Math.sin(w * time)) / (r * r + w * w);
            sum += 8 / Math.pow(n * PI, 2) * response;
        }
        return sum * SLIT_DROP / (WATER * SLIT_LENGTH);
    }

    // The weight less buoyancy meets the drag 4 pi eta U / f(k), where k is the radius over half the slot's width
    private List<Answer> faxen() throws IOException {
        double area = Curve.of(results, BODIES, "disk", "mass").values()[0] / 1250;
        double k = Math.sqrt(area / PI) / 5e-3;
        double s = k * k;
        double f = -Math.log(k) - 0.9157 + s * (1.7244 + s * (-1.7302 + s * (2.4056 - s * 4.5913)));
        double speed = (1250 - WATER) * area * GRAVITY * f / (4 * PI * 0.1);
        List<Map<String, Double>> oil = particles("last", "oil");
        // The middles of the two end zones lie 22.5 mm apart.
        double head = WATER * GRAVITY * 0.0225;
        return List.of(
                new Answer(
                        "sinking speed",
                        -Curve.of(results, BODIES, "disk", "vy").meanAfter(0.1),
                        speed,
                        0.04 * speed),
                new Answer(
                        "pressure between the ends",
                        meanPressure(oil, "y", y -> y < -0.01) - meanPressure(oil, "y", y -> y > 0.01),
                        head,
                        0.02 * head));
    }

    // w^2 = g k tanh(k H) (rho1 - rho2) / (rho1 + rho2)
    private List<Answer> standingWave() throws IOException {
        double k = PI / 0.1;
        double period = 2 * PI / Math.sqrt(GRAVITY * k * Math.tanh(k * 0.05) * (WATER - AIR) / (WATER + AIR));
        Curve momentum = Curve.of(results, TOTALS, "water", "momentum_x");
        double[] zeros = momentum.zeros();
        double late = momentum.between(3.75 * period, 4.25 * period)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return List.of(
                new Answer("period", (zeros[6] - zeros[0]) / 3, period, 0.015 * period),
                // A real wave keeps nearly all, but this spacing damps it.
                new Answer(
                        "share of the swing left after four periods", late / Math.abs(momentum.values()[0]), 0.8, 0.2));
    }

    // The flux, whose cosine averages out over the floor, is full for 60 us and fades within 10 more
    private List<Answer> heatBalance() throws IOException {
        double given = 2e9 * 60e-6 * (60e-6 + 10e-6 / 2);
        double gained = 0;
        for (String material : List.of("steel", "melt", "argon")) {
            double[] heat =
                    Curve.of(results, TOTALS, material, "thermal_energy").values();
            gained += heat[heat.length - 1] - heat[0];
        }
        return List.of(new Answer("heat gained", gained, given, 0.003 * given));
    }

    private Curve meanSpeed() throws IOException {
        return Curve.of(
                results,
                TOTALS,
                "water",
                row -> Double.parseDouble(row.get("momentum_x")) / Double.parseDouble(row.get("mass")));
    }

    private List<Map<String, Double>> particles(String when, String material) throws IOException {
        return Particles.of(results, when, materials.indexOf(material)).all();
    }

    private static double meanPressure(List<Map<String, Double>> particles, String axis, DoublePredicate where) {
        return particles.stream()
                .filter(particle -> where.test(particle.get(axis)))
                .mapToDouble(particle -> particle.get("pressure"))
                .average()
                .orElseThrow();
    }
}
