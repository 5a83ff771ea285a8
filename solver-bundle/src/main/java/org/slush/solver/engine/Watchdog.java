package org.slush.solver.engine;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.slush.files.Numbers;
import org.slush.files.Suggestions;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.math.Message;
import org.slush.solver.model.Bounds;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Material;
import org.slush.solver.model.StepLimit;
import org.slush.solver.model.Vector3;
import org.slush.solver.particles.Column;
import org.slush.solver.particles.ParticleSet;
import org.slush.solver.particles.Tag;
import org.slush.solver.setup.Outset;
import org.slush.solver.setup.StepBounds;
import org.slush.solver.term.Gauge;
import org.slush.solver.term.SimulationFailure;
import org.slush.solver.transport.Field;

/** Notices a run that goes wrong, and says when, where and most likely why. */
final class Watchdog {
    /** A flow this many times faster than sound and all given speeds together has blown up. */
    private static final double RUNAWAY_SPEED = 5;

    /** Diffusion creates no new extremes, so a field this many times beyond all given values has blown up. */
    private static final double RUNAWAY_FIELD = 1000;

    private static final String FORMULAS =
            "Check the case's formulas for a division by zero, or the root or logarithm of a negative number, at this time.";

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
        soundSpeed = StepBounds.bounding(world.setup).stream()
                .mapToDouble(material -> material instanceof Material.Fluid fluid ? fluid.soundSpeed() : 0)
                .max()
                .orElse(0);
        heated = world.setup.hasHeatSources();
        thresholds = world.setup.transitions().stream()
                .mapToDouble(change -> Math.abs(change.at()) + change.hysteresis())
                .max()
                .orElse(0);
    }

    /** Throws, on every rank, if a step has ended badly. */
    void check(double firstSpeed, StepLimit limit, double step) {
        Gauge motion = world.gauge;
        if (!Double.isFinite(motion.wallSpeed())) {
            throw failure(find(Watchdog::motionScore), "has a velocity that is not a finite number", FORMULAS);
        }
        boolean flows = world.partition.count(Kind.FLUID) > 0;
        if (!motion.isFinite()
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
                    cause(limit, step, finite ? softFluid() : FORMULAS));
        }
        world.transport
                .heat()
                .ifPresent(field -> checkField("temperature", field, heated, set -> set.temperature, limit, step));
        world.transport
                .solute()
                .ifPresent(field -> checkField("concentration", field, false, set -> set.concentration, limit, step));
        if (world.seal.isOverrun(world.partition.count(Kind.FLUID))) {
            throw failure(
                    find((set, slot) -> Tag.isMarked(set.tag.get(slot)) ? 1 : 0),
                    "is one of " + world.seal.particles()
                            + " that were pressed into the enclosure and had to be put back",
                    cause(limit, step, softFluid()));
        }
    }

    private void checkField(
            String name,
            Field extent,
            boolean hasSource,
            Function<ParticleSet, Column> column,
            StepLimit limit,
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
    SimulationFailure escape(StepLimit limit, double step) {
        Culprit culprit = find((set, slot) -> world.partition.hasEscaped(set, slot) ? 1 : 0);
        boolean fluid = world.setup.material(culprit.material()).kind() == Kind.FLUID;
        String otherwise;
        if (!isWalled(culprit.place())) {
            otherwise = "That side needs a wall" + (fluid ? " or an opening," : "") + " or must be periodic.";
        } else {
            otherwise = "It passed through a wall. "
                    + (fluid ? softFluid() : "Raise the contact stiffness or shorten the step.");
        }
        return failure(culprit, "left the domain", cause(limit, step, otherwise));
    }

    /** Whether the enclosure lay between the domain and a place outside it, at the start. */
    private boolean isWalled(Vector3 place) {
        Bounds layer = world.space.within(world.setup.spacing() / 2);
        Vector3 foot = Vector3.of(
                axis -> Math.max(layer.min().get(axis), Math.min(layer.max().get(axis), place.get(axis))));
        return world.setup.regions().stream().anyMatch(region -> region.shape().encloses(foot.x(), foot.y(), foot.z()));
    }

    /** Returns the likeliest reason why a fluid gave way. */
    private String softFluid() {
        double wanted = Outset.SOUND_OVER_FLOW * world.outset.expectedSpeed();
        return world.outset
                .beyondPublished()
                .orElseGet(() -> world.setup.fluidsInUse().stream()
                        .filter(fluid -> fluid.soundSpeed() < 0.7 * wanted)
                        .findFirst()
                        .map(fluid -> "Raise the sound speed of " + Suggestions.quote(fluid.name()) + " to about "
                                + Numbers.rounded(wanted, 2) + ".")
                        .orElse(
                                "The sound speeds suit all that the case prescribes, but a narrow gap or a jet may need higher ones."
                                        + " Also check that fluid borders on walls, openings or other fluid everywhere, and that no wall"
                                        + " or inflow squeezes a fluid that has no way out."));
    }

    private static double motionScore(ParticleSet set, int slot) {
        return Math.sqrt(set.velocity.square(slot)) + 0 * set.position.square(slot);
    }

    private static String cause(StepLimit limit, double step, String otherwise) {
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
