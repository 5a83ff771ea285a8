package org.slush.solver.setup;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slush.files.Suggestions;
import org.slush.solver.model.Case;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Material;
import org.slush.solver.model.Opening;
import org.slush.solver.model.Region;
import org.slush.solver.model.Transition;

/** The bounds on the time step, and the contact constants, which depend on the first step and bound the later ones. */
public final class StepBounds {
    private static final Limit UNBOUNDED = new Limit(Double.POSITIVE_INFINITY, "none", "");

    private final Case model;
    private final Limit steady;
    private final double stiffness;
    private final double damping;

    /**
     * The longest stable step.
     *
     * @param name acoustic, viscous, body force, contact, thermal or diffusive; none if the step is infinite
     * @param material the material that sets it; empty for contact
     */
    public record Limit(double step, String name, String material) {
        private Limit or(double otherStep, String otherName, String otherMaterial) {
            return otherStep < step ? new Limit(otherStep, otherName, otherMaterial) : this;
        }

        /** Writes 'viscous limit of "gas"'. */
        public String describe() {
            return name + " limit" + (material.isEmpty() ? "" : " of " + Suggestions.quote(material));
        }
    }

    private StepBounds(Case model, double initialTopSpeed) {
        this.model = model;
        double square = model.spacing() * model.spacing();
        Limit limit = UNBOUNDED;
        for (Material material : model.materials()) {
            if (material instanceof Material.Fluid fluid) {
                limit = limit.or(0.125 * square / fluid.kinematicViscosity(), "viscous", fluid.name());
            }
            if (material.kind() != Kind.WALL) {
                double capacity = material.density() * material.heatCapacity();
                limit = limit.or(0.1 * capacity * square / material.conductivity(), "thermal", material.name())
                        .or(0.1 * square / material.diffusivity(), "diffusive", material.name());
            }
        }
        double first =
                model.step().orElse(varying(model, limit, initialTopSpeed, 0).step());
        double mass = lightestRigidMass(model);
        stiffness = model.contact().stiffness().orElse(0.04 * mass / (first * first));
        damping = model.contact().damping().orElse(0.3 * Math.sqrt(stiffness * mass));
        steady = mass > 0 ? limit.or(0.22 * Math.sqrt(mass / stiffness), "contact", "") : limit;
    }

    public static StepBounds of(Case model, double initialTopSpeed) {
        return new StepBounds(model, initialTopSpeed);
    }

    /** Returns the tightest bound, whether or not the case gives its own step. */
    public Limit limit(double maxSpeed, double time) {
        return varying(model, steady, maxSpeed, time);
    }

    /** Returns the step to take: the case's own, or else the tightest bound. */
    public double step(double maxSpeed, double time) {
        return model.step().isPresent()
                ? model.step().getAsDouble()
                : limit(maxSpeed, time).step();
    }

    /** The contact spring; with no rigid particle now or later, the automatic one is 0. */
    public double stiffness() {
        return stiffness;
    }

    public double damping() {
        return damping;
    }

    private static Limit varying(Case model, Limit steady, double maxSpeed, double time) {
        Limit limit = steady;
        for (Material material : model.materials()) {
            if (material instanceof Material.Fluid fluid) {
                limit = limit.or(0.25 * model.spacing() / (fluid.soundSpeed() + maxSpeed), "acoustic", fluid.name());
            }
            double force = material.bodyForce().at(0, 0, 0, time).length();
            limit = limit.or(0.25 * Math.sqrt(model.spacing() / force), "body force", material.name());
        }
        return limit;
    }

    /** Particles keep their mass, so all that can become rigid by transitions count with their first density. */
    private static double lightestRigidMass(Case model) {
        Set<Integer> rigid = IntStream.range(0, model.materials().size())
                .filter(index -> model.material(index).kind() == Kind.RIGID)
                .boxed()
                .collect(Collectors.toCollection(HashSet::new));
        for (int round = 0; round < model.transitions().size(); round++) {
            for (Transition transition : model.transitions()) {
                if (rigid.contains(transition.above())) {
                    rigid.add(transition.below());
                }
                if (rigid.contains(transition.below()) && transition.reversible()) {
                    rigid.add(transition.above());
                }
            }
        }
        return model.particleVolume()
                * Stream.concat(
                                model.regions().stream().map(Region::material),
                                model.openings().stream().map(Opening::material))
                        .filter(rigid::contains)
                        .mapToDouble(index -> model.material(index).density())
                        .min()
                        .orElse(0);
    }
}
