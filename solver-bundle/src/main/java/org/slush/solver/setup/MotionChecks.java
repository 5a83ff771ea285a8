package org.slush.solver.setup;

import java.util.List;
import java.util.stream.IntStream;
import org.slush.files.Numbers;
import org.slush.solver.model.Case;
import org.slush.solver.model.Domain;
import org.slush.solver.model.Formula;
import org.slush.solver.model.Material;
import org.slush.solver.model.Opening;
import org.slush.solver.model.Region;
import org.slush.solver.model.Vector3;
import org.slush.solver.model.VectorFormula;

/** Follows what a case prescribes through the run, at sample places and times, for trouble that can be foreseen. */
final class MotionChecks {
    /** A prime, so that the samples do not all fall on the zeros of an oscillation. */
    private static final int INTERVALS = 97;
    /** The density varies by about the square of this. */
    private static final double HIGHEST_MACH_NUMBER = 0.25;

    private final Case model;
    private final Tally tally;
    private final Findings findings;
    private double expectedSpeed;
    private String cause = "the initial velocity";

    MotionChecks(Case model, Tally tally, Findings findings) {
        this.model = model;
        this.tally = tally;
        this.findings = findings;
        expectedSpeed = tally.topSpeed();
    }

    void run() {
        for (int index = 0; index < model.regions().size(); index++) {
            checkRegion(
                    findings.region(index),
                    model.regions().get(index),
                    tally.regions.get(index).points());
        }
        for (int index = 0; index < model.openings().size(); index++) {
            checkOpening(
                    findings.opening(index),
                    model.openings().get(index),
                    tally.openings.get(index).points());
        }
        for (Material material : model.materials()) {
            peak(Findings.material(material), "body force", material.bodyForce(), List.of(Vector3.ZERO));
            if (material instanceof Material.Fluid fluid) {
                checkSoundSpeed(fluid);
            }
        }
    }

    private void checkRegion(Findings.Part part, Region region, List<Vector3> points) {
        region.fixedTemperature().ifPresent(formula -> peak(part, "\"fixed_temperature\"", formula, points));
        region.fixedConcentration().ifPresent(formula -> peak(part, "\"fixed_concentration\"", formula, points));
        region.heatFlux().ifPresent(formula -> peak(part, "\"heat_flux\"", formula, points));
        region.surfaceVelocity()
                .ifPresent(velocity -> expect(peak(part, "\"surface_velocity\"", velocity, points), part.name()));
        region.displacement().ifPresent(displacement -> {
            if (!Double.isNaN(peak(part, "\"displacement\"", displacement, points))) {
                expect(peak(part, "\"displacement\" with a speed", displacement.timeDerivative(), points), part.name());
                checkPath(part, displacement, points);
            }
        });
    }

    private void checkOpening(Findings.Part part, Opening opening, List<Vector3> points) {
        opening.temperature().ifPresent(formula -> peak(part, "\"temperature\"", formula, points));
        opening.concentration().ifPresent(formula -> peak(part, "\"concentration\"", formula, points));
        if (opening.type() == Opening.Type.VELOCITY) {
            expect(peak(part, "\"inflow\"", opening.value(), points), part.name());
        } else {
            double pressure = peak(part, "\"pressure\"", opening.value(), points);
            expect(
                    Math.sqrt(pressure / model.material(opening.material()).density()),
                    "the pressure of " + part.name());
        }
    }

    private void expect(double speed, String source) {
        if (speed > expectedSpeed) {
            expectedSpeed = speed;
            cause = source;
        }
    }

    private void checkPath(Findings.Part part, VectorFormula displacement, List<Vector3> points) {
        for (int interval = 0; interval <= INTERVALS; interval++) {
            VectorFormula now = displacement.atTime(time(interval));
            for (Vector3 start : points) {
                Vector3 place = start.plus(now.at(start.x(), start.y(), start.z(), 0));
                if (beyondDomain(place) > beyondDomain(start) + Domain.LAYERS * model.spacing()) {
                    findings.warn(
                            part,
                            "is a moving wall that leaves the domain: by t = " + Numbers.brief(time(interval))
                                    + " it reaches " + place.describe(model.dimension())
                                    + ". Widen the domain, make that axis"
                                    + " periodic, or use \"surface_velocity\" for a wall that only slides.");
                    return;
                }
            }
        }
    }

    private double beyondDomain(Vector3 point) {
        Domain domain = model.domain();
        return IntStream.range(0, model.dimension())
                .filter(axis -> !domain.periodic(axis))
                .mapToDouble(axis -> Math.max(
                        domain.min().get(axis) - point.get(axis),
                        point.get(axis) - domain.max().get(axis)))
                .reduce(0, Math::max);
    }

    private void checkSoundSpeed(Material.Fluid fluid) {
        // A column of height H is squeezed by g H / c^2, as by a flow at sqrt(g H).
        double head = 0;
        for (int interval = 0; interval <= INTERVALS; interval++) {
            Vector3 force = fluid.bodyForce().at(0, 0, 0, time(interval));
            head = Math.max(
                    head,
                    IntStream.range(0, model.dimension())
                            .filter(axis -> !model.domain().periodic(axis))
                            .mapToDouble(axis ->
                                    Math.abs(force.get(axis)) * model.domain().length(axis))
                            .sum());
        }
        double speed = Math.max(expectedSpeed, Math.sqrt(head));
        if (speed > HIGHEST_MACH_NUMBER * fluid.soundSpeed()) {
            findings.warn(
                    Findings.material(fluid),
                    "has a sound speed of " + Numbers.brief(fluid.soundSpeed()) + ", too low for the speed of "
                            + Numbers.brief(speed) + " expected from "
                            + (speed > expectedSpeed ? "its own weight" : cause)
                            + ": it will be squeezed. Raise \"sound_speed\" to about " + Numbers.rounded(10 * speed, 2)
                            + ".");
        }
    }

    private double peak(Findings.Part part, String what, Formula formula, List<Vector3> points) {
        return peak(part, what, new VectorFormula(formula, Formula.ZERO, Formula.ZERO), points);
    }

    /** Returns the greatest magnitude, or NaN after reporting one that is not finite. */
    private double peak(Findings.Part part, String what, VectorFormula formula, List<Vector3> points) {
        double peak = 0;
        for (int interval = 0; interval <= (formula.dependsOnTime() ? INTERVALS : 0); interval++) {
            VectorFormula now = formula.atTime(time(interval));
            for (Vector3 point : points) {
                peak = Math.max(peak, now.at(point.x(), point.y(), point.z(), 0).length());
                if (!Double.isFinite(peak)) {
                    findings.fault(
                            part,
                            "has a " + what + " that is not a finite number at "
                                    + (formula.dependsOnPosition() ? point.describe(model.dimension()) + ", " : "")
                                    + "t = " + Numbers.brief(time(interval)) + ".");
                    return Double.NaN;
                }
            }
        }
        return peak;
    }

    private double time(int interval) {
        return model.end() * interval / INTERVALS;
    }
}
