package org.slush.app.dispatch;

import static org.slush.solver.results.RunTable.TOTALS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The answers of {@code test-data/cases/melt-pool} that are worked out from a run. The liquid is each case's first fluid. */
record MeltPoolAnswers(Results results) {
    List<Answer> of(String name) throws IOException {
        return switch (name) {
            case "melt-pool/marangoni-layers" -> rolls();
            case "melt-pool/oscillating-drop" -> rayleigh();
            case "melt-pool/powder-track" -> energy();
            case "melt-pool/resting-drop" -> laplace();
            case "melt-pool/rising-bubble" -> hysing();
            case "melt-pool/sessile-drops" -> List.of(cap(0, 60), cap(3, 120));
            default -> List.of();
        };
    }

    /**
     * In Stokes flow the stream function at a height s is sinh ks - ks cosh ks + b s sinh ks, which is 0 at the surface.
     * A capillary wave rides on that flow, so the velocities are projected on it at six times.
     */
    private List<Answer> rolls() throws IOException {
        double k = Math.PI;
        double kh = k / 2;
        double b = 2 * (kh / Math.tanh(kh) - 1);
        ToDoubleFunction<Double> stream = s -> (1 + b * s) * Math.sinh(k * s) - k * s * Math.cosh(k * s);
        ToDoubleFunction<Double> slope = s -> (b - k * k * s) * Math.sinh(k * s) + b * k * s * Math.cosh(k * s);
        double atSurface =
                0.1 * (Math.pow(Math.sinh(kh), 2) - kh * kh) / (0.102 * Math.cosh(kh) * (Math.sinh(2 * kh) - 2 * kh));
        double scale = atSurface / slope.applyAsDouble(0.5);
        double product = 0;
        double square = 0;
        for (double time : List.of(1.5, 1.8, 2.1, 2.4, 2.7, 3.0)) {
            for (Map<String, Double> each : Particles.of(results, time, 0).all()) {
                double height = each.get("y") + 0.5;
                double u = scale * slope.applyAsDouble(height) * Math.sin(k * each.get("x"));
                double v = -scale * k * stream.applyAsDouble(height) * Math.cos(k * each.get("x"));
                product += u * each.get("vx") + v * each.get("vy");
                square += u * u + v * v;
            }
        }
        return List.of(new Answer("speed over the exact one", product / square, 1, 0.1));
    }

    /** The drop stands still after a quarter of a period, and again one period later. */
    private List<Answer> rayleigh() throws IOException {
        double radius = Math.sqrt(Curve.of(results, TOTALS, "liquid", "mass").values()[0] / Math.PI);
        double period = 2 * Math.PI * Math.sqrt(1.001 * Math.pow(radius, 3) / 6);
        Curve energy = Curve.of(results, TOTALS, "liquid", "kinetic_energy");
        double measured = stillNear(energy, 1.25 * period, period / 4) - stillNear(energy, 0.25 * period, period / 4);
        return List.of(new Answer("period over Rayleigh's", measured / period, 1, 0.06));
    }

    /** Returns the centroid of the part of a trough that lies under a quarter of its range. */
    private static double stillNear(Curve energy, double time, double reach) {
        double least = energy.between(time - reach, time + reach).min().orElseThrow();
        double level = least + (energy.between(time - reach, time + reach).max().orElseThrow() - least) / 4;
        double moment = 0;
        double weight = 0;
        for (int row = 0; row < energy.times().length; row++) {
            double depth = Math.abs(energy.times()[row] - time) < reach ? Math.max(0, level - energy.values()[row]) : 0;
            moment += depth * energy.times()[row];
            weight += depth;
        }
        return moment / weight;
    }

    private List<Answer> energy() throws IOException {
        double absorbed = gainOfAll("absorbed_energy");
        return List.of(
                new Answer("absorbed energy", absorbed, 0.35 * 1.5e6 * 1.6e-4, 0.4),
                new Answer(
                        "heat gained and lost, over that",
                        (gainOfAll("thermal_energy") + gainOfAll("lost_energy")) / absorbed,
                        1,
                        1e-3));
    }

    private double gainOfAll(String column) throws IOException {
        double gain = 0;
        for (String material : List.of("steel", "melt", "gas")) {
            double[] values = Curve.of(results, TOTALS, material, column).values();
            gain += values[values.length - 1] - values[0];
        }
        return gain;
    }

    private List<Answer> laplace() throws IOException {
        double jump = 0;
        for (int sixth = 0; sixth < 6; sixth++) {
            double time = 4.5e-5 + sixth * 3e-6;
            jump += Particles.of(results, time, 0)
                                    .where(each -> Math.hypot(each.get("x"), each.get("y")) < 18e-6)
                                    .mean("pressure")
                            / 6
                    - Particles.of(results, time, 1).mean("pressure") / 6;
        }
        return List.of(new Answer("pressure over Laplace's", jump * 25e-6 / 1.8, 1, 0.05));
    }

    /** Hysing et al. (2009), case 1: the finest results of MooNMD, read second hand. */
    private List<Answer> hysing() throws IOException {
        double[] heights = {0.6696, 0.8887, 1.0817};
        List<Answer> answers = new ArrayList<>();
        for (int time = 1; time <= heights.length; time++) {
            answers.add(new Answer(
                    "centroid at t = " + time,
                    Particles.of(results, time, 1).mean("y"),
                    heights[time - 1],
                    0.008 * time));
        }
        return answers;
    }

    /** A circular cap's angle follows from its area and the height of its centroid. */
    private Answer cap(double wall, double degrees) throws IOException {
        Particles drop = Particles.of(results, "last", 0).where(each -> Math.abs(each.get("y") - wall) < 1.5);
        double area =
                drop.values(each -> each.get("mass") / each.get("density")).sum();
        double height = drop.mean(each -> Math.abs(each.get("y") - wall));
        double angle = 0.1;
        for (double centroid = 0; centroid < height; angle += 1e-3) {
            double shape = angle - Math.sin(2 * angle) / 2;
            centroid = Math.sqrt(area / shape) * (2 * Math.pow(Math.sin(angle), 3) / (3 * shape) - Math.cos(angle));
        }
        return new Answer("contact angle", Math.toDegrees(angle), degrees, 5);
    }
}
