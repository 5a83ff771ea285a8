package org.slush.solver.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slush.files.Numbers;
import org.slush.solver.model.Case;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Material;
import org.slush.solver.model.Physics;
import org.slush.solver.model.RobustLimits;
import org.slush.solver.model.SmoothContact;
import org.slush.solver.model.StepLimit;

/** The bounds on the time step, and the contact constants, which depend on the first step and bound the later ones. */
public final class StepBounds {
    /** The most spacings that a solid may move in a step, so that none passes another between two looks. */
    public static final double TRAVEL = 0.2;

    /** The share of its end by which a run may pass that end without a word. */
    private static final double OVERSHOOT = 0.05;

    private final Case model;
    private final Spring spring;
    private final StepLimit steady;
    private final boolean dry;
    private final List<Material> bounding;

    /**
     * The constants of contact between particles.
     *
     * @param mass of the lightest particle that is or may become rigid; 0 if there is none
     */
    public record Spring(double stiffness, double damping, double mass) {
        /** Returns the longest step that resolves it. */
        public double step() {
            return mass > 0 ? 0.22 * Math.sqrt(mass / stiffness) : Double.POSITIVE_INFINITY;
        }
    }

    /** Takes a case whose sound speeds are all known, and the spring that its run started with. */
    public StepBounds(Case model, Spring spring) {
        this.model = model;
        this.spring = spring;
        bounding = bounding(model);
        StepLimit limit = model.isRobust() ? StepLimit.NONE : diffusion(model);
        for (Physics physics : model.physics()) {
            limit = physics.limit(model, limit);
        }
        dry = isSmooth(model) && model.fluidsInUse().isEmpty();
        if (dry) {
            // Dry bodies at rest bound nothing, though a wall or a force may yet move them.
            limit = limit.or(model.output().historyEvery(), "output", "");
        }
        steady = hasSubsteps(model) ? limit : limit.or(spring.step(), "contact", "");
    }

    /** Returns the bounds of a run that starts. Contact is as stiff in either scheme, however long its step. */
    public static StepBounds of(Case model, double initialTopSpeed) {
        List<Material> materials = bounding(model);
        double published = forces(model, materials, sound(model, materials, diffusion(model), initialTopSpeed), 0)
                .step();
        double first = hasSubsteps(model)
                ? Math.min(published, model.step().orElse(published))
                : model.step().orElse(published);
        double mass = lightestRigidMass(model);
        double stiffness = model.contact().stiffness().orElse(0.04 * mass / (first * first));
        double damping = model.contact().damping().orElse(0.3 * Math.sqrt(stiffness * mass));
        return new StepBounds(model, new Spring(stiffness, damping, mass));
    }

    /** Whether contact takes short steps of its own within each step, and so does not bound it. */
    public static boolean hasSubsteps(Case model) {
        return isSmooth(model) || (model.isRobust() && !model.fluidsInUse().isEmpty());
    }

    /**
     * Returns a warning if automatic steps have taken a run well past its end. No step is cut to fit, for a run whose end is
     * raised later would then differ from an unbroken one.
     */
    public static Optional<String> overshoot(Case model, double time) {
        return model.format() > 1 && model.step().isEmpty() && time > (1 + OVERSHOOT) * model.end()
                ? Optional.of("The run ended at t = " + Numbers.brief(time) + ", well past its \"end\" of "
                        + Numbers.brief(model.end()) + ", as the automatic step is long beside so short a run."
                        + " To end on time, give \"time\" a shorter \"step\" that divides \"end\".")
                : Optional.empty();
    }

    /** A material that no particle is or may become bounds nothing, but for the published scheme, whose steps must stay. */
    public static List<Material> bounding(Case model) {
        return model.isRobust() ? model.materialsInUse() : model.materials();
    }

    private static boolean isSmooth(Case model) {
        return model.physics(SmoothContact.class).isPresent();
    }

    /** Returns the tightest bound, whether or not the case gives its own step. */
    public StepLimit limit(double maxSpeed, double time) {
        StepLimit limit = dry ? steady.or(TRAVEL * model.spacing() / maxSpeed, "contact", "") : steady;
        if (!model.isRobust()) {
            return forces(model, bounding, sound(model, bounding, limit, maxSpeed), time);
        }
        for (Material material : bounding) {
            if (material.kind() != Kind.WALL) {
                limit = RobustLimits.of(model, material, material.density(), maxSpeed, limit);
            }
        }
        return forces(model, bounding, limit, time);
    }

    /** Returns the step to take: the case's own, or else the tightest bound. */
    public double step(double maxSpeed, double time) {
        return model.step().orElseGet(() -> limit(maxSpeed, time).step());
    }

    public Spring spring() {
        return spring;
    }

    /** Returns the published scheme's viscous, thermal and diffusive bounds. */
    private static StepLimit diffusion(Case model) {
        double square = model.spacing() * model.spacing();
        StepLimit limit = StepLimit.NONE;
        for (Material material : bounding(model)) {
            if (material instanceof Material.Fluid fluid) {
                limit = limit.or(0.125 * square / fluid.kinematicViscosity(), "viscous", fluid.name());
            }
            if (material.kind() != Kind.WALL) {
                double capacity = material.density() * material.heatCapacity();
                limit = limit.or(0.1 * capacity * square / material.conductivity(), "thermal", material.name())
                        .or(0.1 * square / material.diffusivity(), "diffusive", material.name());
            }
        }
        return limit;
    }

    /** Adds the published scheme's acoustic bound. */
    private static StepLimit sound(Case model, List<Material> materials, StepLimit others, double maxSpeed) {
        StepLimit limit = others;
        for (Material material : materials) {
            if (material instanceof Material.Fluid fluid) {
                limit = limit.or(0.25 * model.spacing() / (fluid.soundSpeed() + maxSpeed), "acoustic", fluid.name());
            }
        }
        return limit;
    }

    private static StepLimit forces(Case model, List<Material> materials, StepLimit others, double time) {
        StepLimit limit = others;
        for (Material material : materials) {
            double force = material.bodyForce().at(0, 0, 0, time).length();
            limit = limit.or(0.25 * Math.sqrt(model.spacing() / force), "body force", material.name());
        }
        return limit;
    }

    /** Particles keep their mass, so all that can become rigid by transitions count with their first density. */
    private static double lightestRigidMass(Case model) {
        return model.particleVolume()
                * IntStream.range(0, model.materials().size())
                        .filter(index -> model.material(index).kind() == Kind.RIGID)
                        .flatMap(model::sourcesOf)
                        .mapToDouble(index -> model.material(index).density())
                        .min()
                        .orElse(0);
    }
}
