package org.slush.solver.boundary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slush.solver.fluid.EquationOfState;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.kernel.Quintic;
import org.slush.solver.math.Ints;
import org.slush.solver.math.Message;
import org.slush.solver.model.Case;
import org.slush.solver.model.Domain;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Opening;
import org.slush.solver.model.Side;
import org.slush.solver.model.Vector3;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.parallel.Communicator;
import org.slush.solver.particles.Fluids;
import org.slush.solver.particles.ParticleSet;
import org.slush.solver.particles.Tag;

/** Inlets and outlets: the states of their buffer particles, and the passage of particles in and out. */
public final class Openings {
    /** How far into the domain, in spacings, a buffer particle travels before it counts as fluid. */
    private static final double ENTRY = 0.1;

    private final Case setup;
    private final Neighborhood near;
    private final Fluids fluids;
    private final Patches patches;
    private final EquationOfState state;
    private final BufferPressure interpolation;

    /** This rank's buffer particles, and the fluid that may join them before the next sort. */
    private final Ints close = new Ints();

    private final Ints entering = new Ints();

    public Openings(Case setup, Neighborhood near, Quintic kernel, Patches patches, EquationOfState state) {
        this.setup = setup;
        this.near = near;
        this.fluids = near.fluids;
        this.patches = patches;
        this.state = state;
        interpolation = new BufferPressure(near, kernel, setup.spacing());
    }

    /** Whether any opening prescribes a velocity. */
    public boolean interpolatesPressure() {
        return setup.openings().stream().anyMatch(opening -> opening.type() == Opening.Type.VELOCITY);
    }

    /** Follows a sort. */
    public void sorted() {
        close.clear();
        for (int slot = Lanes.FIRST; patches.sides().length > 0 && slot < fluids.end(); slot++) {
            if (patches.isClose(fluids, slot, setup.spacing()) && Tag.isOwned(fluids.tag.get(slot))) {
                close.add(slot);
            }
        }
    }

    /** Gives buffer particles their opening's velocity or pressure at a time. */
    public void prescribe(double time) {
        for (int k = 0; k < close.size(); k++) {
            int slot = close.get(k);
            if (Tag.isOwned(fluids.tag.get(slot), Kind.BUFFER)) {
                Opening opening = openingOf(slot);
                double value = fluids.atPosition(opening.value(), slot, time);
                if (opening.type() == Opening.Type.PRESSURE) {
                    setPressure(slot, value);
                } else {
                    for (int axis = 0; axis < fluids.dimension(); axis++) {
                        Side side = opening.side();
                        fluids.velocity.values(axis)[slot] = axis == side.axis() ? -value * side.sign() : 0;
                        fluids.acceleration.values(axis)[slot] = 0;
                    }
                }
            }
        }
    }

    /** Gives the buffer particles of velocity openings the pressure of the fluid next to them. */
    public void interpolatePressure() {
        near.team.split(0, close.size(), 64, (worker, from, to) -> {
            for (int k = from; k < to; k++) {
                int slot = close.get(k);
                if (Tag.isOwned(fluids.tag.get(slot), Kind.BUFFER)
                        && openingOf(slot).type() == Opening.Type.VELOCITY) {
                    // Others read this pressure meanwhile, but give buffer particles no weight.
                    setPressure(slot, interpolation.at(worker, slot));
                }
            }
        });
    }

    private Opening openingOf(int slot) {
        return setup.openings().get(Tag.region(fluids.tag.get(slot)));
    }

    private void setPressure(int slot, double pressure) {
        double density = state.density(Tag.material(fluids.tag.get(slot)), pressure);
        fluids.pressure.set(slot, pressure);
        fluids.density.set(slot, density);
        fluids.volume.set(slot, fluids.mass.get(slot) / density);
    }

    /**
     * Turns fluid that has left into buffer particles and removes those that have left the buffer, neither of which
     * needs a sort. Notes those that have entered.
     */
    public void release() {
        entering.clear();
        for (int k = 0; k < close.size(); k++) {
            int slot = close.get(k);
            double tag = fluids.tag.get(slot);
            if (Tag.isOwned(tag, Kind.FLUID)) {
                capture(slot);
            } else if (Tag.isOwned(tag, Kind.BUFFER)) {
                double beyond = patches.beyond(openingOf(slot).side(), fluids, slot);
                if (beyond < -ENTRY * setup.spacing()) {
                    entering.add(slot);
                } else if (beyond > Domain.LAYERS * setup.spacing()) {
                    fluids.tag.set(slot, Tag.asRemoved(tag));
                    fluids.position.values(0)[slot] = ParticleSet.NOWHERE;
                }
            }
        }
    }

    /** Whether any of this rank's particles is ready to {@link #admit}. */
    public boolean hasEntering() {
        return entering.size() > 0;
    }

    private void capture(int slot) {
        for (Side side : patches.sides()) {
            // Fluid that rounds the edge of the wall beside an opening leaves by it too.
            int opening =
                    patches.beyond(side, fluids, slot) > 0 ? patches.openingAt(side, fluids, slot, 1) : Patches.NONE;
            if (opening != Patches.NONE) {
                fluids.tag.set(slot, Tag.of(Kind.BUFFER, Tag.material(fluids.tag.get(slot)), opening));
                fluids.background.set(slot, Vector3.ZERO);
                return;
            }
        }
    }

    /**
     * Adds a fluid copy of each buffer particle that has entered, and moves that particle to the back of its buffer. All
     * ranks call this, and then sort. New ids follow the order of the old, so they are the same on any ranks.
     *
     * @return the next id that is free
     */
    public long admit(Communicator communicator, long firstId, double time) {
        double[] own = IntStream.range(0, entering.size())
                .mapToDouble(k -> fluids.id.get(entering.get(k)))
                .toArray();
        double[] parents = Message.joined(communicator.allGather(own)).toArray();
        Arrays.sort(parents);
        for (int k = 0; k < entering.size(); k++) {
            int slot = entering.get(k);
            Opening opening = openingOf(slot);
            refill(slot, opening, time);
            int copy = fluids.adopt(fluids, slot);
            fluids.tag.set(copy, Tag.of(Kind.FLUID, opening.material(), Tag.NO_REGION));
            fluids.id.set(copy, (double) (firstId + Arrays.binarySearch(parents, own[k])));
            fluids.acceleration.set(copy, fluids.acceleration.get(slot));
            setPressure(copy, fluids.pressure.get(slot));
            Side side = opening.side();
            fluids.position.values(side.axis())[slot] += side.sign() * Domain.LAYERS * setup.spacing();
        }
        return firstId + parents.length;
    }

    /** Makes a buffer particle, which may once have left the domain, into what its opening lets in. */
    private void refill(int slot, Opening opening, double time) {
        double tag = fluids.tag.get(slot);
        if (Tag.material(tag) != opening.material()) {
            fluids.tag.set(slot, Tag.of(Kind.BUFFER, opening.material(), Tag.region(tag)));
            fluids.mass.set(slot, setup.material(opening.material()).density() * setup.particleVolume());
            fluids.latent.set(slot, 0);
            setPressure(slot, fluids.pressure.get(slot));
        }
        opening.temperature().ifPresent(formula -> {
            fluids.temperature.set(slot, fluids.atPosition(formula, slot, time));
            fluids.latent.set(slot, 0);
        });
        opening.concentration()
                .ifPresent(formula -> fluids.concentration.set(slot, fluids.atPosition(formula, slot, time)));
    }
}
