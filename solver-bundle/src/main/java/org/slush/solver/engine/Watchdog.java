package org.slush.solver.engine;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.slush.files.Numbers;
import org.slush.files.Suggestions;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.math.Message;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Material;
import org.slush.solver.model.Vector3;
import org.slush.solver.particles.Column;
import org.slush.solver.particles.ParticleSet;
import org.slush.solver.particles.Tag;
import org.slush.solver.setup.StepBounds;

/** Notices a run that goes wrong, and says when, where and most likely why. */
final class Watchdog {
    /** A flow this many times faster than sound and all given speeds together has blown up. */
    private static final double RUNAWAY_SPEED = 5;

    /** Diffusion creates no new extremes, so a field this many times beyond all given values has blown up. */
    private static final double RUNAWAY_FIELD = 1000;

    private static final String FORMULAS =
            "Check the case's formulas for a division by zero, or the root or logarithm of a negative number, at this time.";
    private static final String SOFT_FLUID =
            "The sound speed should be ten times the highest speed of the flow, and fluid"
                    + " must border on walls, openings or other fluid everywhere; check those, and the body force.";

    /** The particle that is worst by some measure; the score is NaN for one that holds no number. */
    private record Culprit(double score, long id, int material, Vector3 place) {
        boolean isWorseThan(Culprit other) {
            int order = Double.compare(score, other.score);
            return order > 0 || (order == 0 && id < other.id);
        }
    }

    private final World world;
    private final double soundSpeed;
    private final boolean heated;
    private final double thresholds;

    Watchdog(World world) {
        this.world = world;
        soundSpeed = world.setup.materials().stream()
                .mapToDouble(material -> material instanceof Material.Fluid fluid ? fluid.soundSpeed() : 0)
                .max()
                .orElse(0);
        heated = world.solids.has(world.solids.area);
        thresholds = world.setup.transitions().stream()
                .mapToDouble(change -> Math.abs(change.at()) + change.hysteresis())
                .max()
                .orElse(0);
    }

    /** Throws, on every rank, if a step has ended badly. */
    void check(Verdict verdict, double firstSpeed, StepBounds.Limit limit, double step) {
        Verdict.Motion motion = verdict.motion();
        if (!Double.isFinite(motion.wallSpeed())) {
            throw failure(find(Watchdog::motionScore), "has a velocity that is not a finite number", FORMULAS);
        }
        boolean flows = world.partition.count(Kind.FLUID) > 0;
        if (!Double.isFinite(motion.speed() + motion.acceleration() + motion.drift())
                || (flows && motion.speed() > RUNAWAY_SPEED * (soundSpeed + firstSpeed + motion.wallSpeed()))) {
            Culprit culprit = find(Watchdog::motionScore);
            double sound = world.setup.material(culprit.material()) instanceof Material.Fluid fluid
                    ? fluid.soundSpeed()
                    : soundSpeed;
            boolean finite = Double.isFinite(culprit.score()) && flows;
            throw failure(
                    culprit,
                    finite
                            ? "reached " + times(culprit.score() / sound) + " the sound speed"
                            : "has a position or velocity that is not a finite number",
                    cause(limit, step, finite ? SOFT_FLUID : FORMULAS));
        }
        checkField("temperature", verdict.temperature(), heated, set -> set.temperature, limit, step);
        checkField("concentration", verdict.concentration(), false, set -> set.concentration, limit, step);
    }

    private void checkField(
            String name,
            Verdict.Extent extent,
            boolean hasSource,
            Function<ParticleSet, Column> column,
            StepBounds.Limit limit,
            double step) {
        boolean bounded = !hasSource && extent.scale() > 0;
        double most = bounded ? RUNAWAY_FIELD * (extent.scale() + thresholds) : 1e100;
        if (!(extent.peak() <= most) || Double.isInfinite(extent.peak())) {
            Culprit culprit = find((set, slot) -> Math.abs(column.apply(set).get(slot)));
            throw failure(
                    culprit,
                    Double.isFinite(culprit.score())
                            ? "reached a " + name + " of magnitude " + Numbers.brief(culprit.score())
                            : "has a " + name + " that is not a finite number",
                    cause(limit, step, FORMULAS));
        }
    }

    /** Describes a particle that has left the domain. All ranks call this. */
    SimulationFailure escape(StepBounds.Limit limit, double step) {
        Culprit culprit = find((set, slot) -> world.partition.hasEscaped(set, slot) ? 1 : 0);
        String otherwise = world.setup.material(culprit.material()).kind() == Kind.FLUID
                ? "That side needs a wall or an opening, or must be periodic. If it has a wall, raise the sound speed."
                : "That side needs a wall or must be periodic. If it has a wall, raise the contact stiffness or shorten the step.";
        return failure(culprit, "left the domain", cause(limit, step, otherwise));
    }

    private static double motionScore(ParticleSet set, int slot) {
        return Math.sqrt(set.velocity.square(slot)) + 0 * set.position.square(slot);
    }

    private static String cause(StepBounds.Limit limit, double step, String otherwise) {
        return step > 1.05 * limit.step()
                ? "The time step " + Numbers.brief(step) + " is " + times(step / limit.step()) + " the "
                        + limit.describe() + "; try \"step: auto\"."
                : otherwise;
    }

    private static String times(double ratio) {
        return Numbers.brief(ratio < 10 ? Math.rint(10 * ratio) / 10 : Math.rint(ratio)) + " times";
    }

    private SimulationFailure failure(Culprit culprit, String what, String cause) {
        return new SimulationFailure("Step " + world.clock.steps() + " (t = " + Numbers.brief(world.clock.time())
                + "): a particle of "
                + Suggestions.quote(world.setup.material(culprit.material()).name())
                + " near " + culprit.place().describe(world.setup.dimension()) + " " + what + ". " + cause);
    }

    private Culprit find(ToDoubleBiFunction<ParticleSet, Integer> score) {
        Culprit worst = new Culprit(-1, 0, 0, Vector3.ZERO);
        for (ParticleSet set : List.of(world.fluids, world.solids)) {
            for (int slot = Lanes.FIRST; slot < set.end(); slot++) {
                if (Tag.isOwned(set.tag.get(slot))) {
                    Vector3 place = set.position.get(slot);
                    Culprit each = new Culprit(
                            score.applyAsDouble(set, slot),
                            (long) set.id.get(slot),
                            Tag.material(set.tag.get(slot)),
                            world.space.wrap(Double.isFinite(place.length()) ? place : set.reference.get(slot)));
                    worst = each.isWorseThan(worst) ? each : worst;
                }
            }
        }
        Message mine = new Message()
                .put(worst.score())
                .put((double) worst.id())
                .put(worst.material())
                .put(worst.place());
        Message all = Message.joined(world.communicator.allGather(mine.toArray()));
        while (all.hasNext()) {
            Culprit each = new Culprit(all.next(), all.nextLong(), all.nextInt(), all.nextVector());
            worst = each.isWorseThan(worst) ? each : worst;
        }
        return worst;
    }
}
