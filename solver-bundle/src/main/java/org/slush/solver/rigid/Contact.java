package org.slush.solver.rigid;

import static org.slush.solver.kernel.Lanes.COUNT;
import static org.slush.solver.kernel.Lanes.FIRST;

import org.slush.solver.boundary.Patches;
import org.slush.solver.math.Ints;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Side;
import org.slush.solver.neighbors.BlockList;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.neighbors.Pairs;
import org.slush.solver.particles.Column;
import org.slush.solver.particles.Solids;
import org.slush.solver.particles.Tag;

/**
 * The spring and dashpot between a rigid particle and one of another body or a wall, which only push:
 * f = -min(0, kc (r - r0) + dc (u_i - u_j) . e) e for r under r0.
 *
 * <p>The rest length r0 is one spacing, except for a particle that froze closer than that to another solid. Its rest
 * length starts at that distance and grows only as the gap does, so no spring is ever loaded by freezing.
 */
public final class Contact {
    /** Neighbours on the lattice lie one spacing apart but for round-off, which must not switch the dashpot on. */
    private static final double ROUND_OFF = 1e-9;

    private final Neighborhood near;
    private final Solids solids;
    private final Patches patches;
    private final double spacing;
    private final BlockList close;

    /** Each particle's deepest overlap in this step, in spacings. */
    private final Column overlap;

    /** The slots of pairs that may touch before the next sort, two by two. */
    private final Ints pairs = new Ints();

    private final Ints atOpenings = new Ints();
    private final Ints eased = new Ints();
    private double stiffness;
    private double damping;

    public Contact(Neighborhood near, Patches patches, double spacing) {
        this.near = near;
        this.solids = near.solids;
        this.patches = patches;
        this.spacing = spacing;
        close = new BlockList(near.solidClusters, near.solidClusters, () -> spacing + near.skin(), near.team);
        overlap = solids.scratch("overlap");
    }

    public void setConstants(double springStiffness, double dashpotDamping) {
        stiffness = springStiffness;
        damping = dashpotDamping;
    }

    /** Follows a sort. */
    public void sorted() {
        double[] bodies = solids.body.values();
        close.build(slot -> (int) bodies[slot]);
        pairs.clear();
        for (int rod = 0; rod < near.solidClusters.grid().rods(); rod++) {
            findPairs(rod);
        }
        atOpenings.clear();
        eased.clear();
        double[] tags = solids.tag.values();
        for (int slot = FIRST; slot < solids.end(); slot++) {
            if (Tag.isOwned(tags[slot], Kind.RIGID)) {
                if (patches.isClose(solids, slot, spacing + near.skin())) {
                    atOpenings.add(slot);
                }
                if (solids.clearance.get(slot) > 0) {
                    eased.add(slot);
                }
            }
        }
    }

    /** Follows a sort that found no rigid particle on any rank. */
    public void release() {
        solids.contactForce.clear(FIRST, solids.end());
    }

    private void findPairs(int rod) {
        double[] bodies = solids.body.values();
        double[] tags = solids.tag.values();
        double reach = spacing + near.skin();
        int[] entries = close.entries(rod);
        int entry = 0;
        for (int i = near.solidClusters.start(rod); i < near.solidClusters.start(rod + 1); i++) {
            for (; entry < close.ends()[i]; entry++) {
                int cluster = FIRST + (entries[entry] >> Pairs.OWN_BITS) * COUNT;
                for (int j = Math.max(cluster, i + 1); j < cluster + COUNT; j++) {
                    if (bodies[i] != bodies[j]
                            && solids.position.squareDistance(i, solids.position, j) < reach * reach
                            && (Tag.isOwned(tags[i]) || Tag.isOwned(tags[j]))) {
                        pairs.add(i);
                        pairs.add(j);
                    }
                }
            }
        }
    }

    /** Sets the contact force on each solid particle. */
    public void apply() {
        near.team.split(FIRST, solids.end(), 16_384, (worker, from, to) -> solids.contactForce.clear(from, to));
        for (int k = 0; k < eased.size(); k++) {
            overlap.set(eased.get(k), 0);
        }
        for (int k = 0; k < pairs.size(); k += 2) {
            double square = solids.position.squareDistance(pairs.get(k), solids.position, pairs.get(k + 1));
            if (square < spacing * spacing && square > 0) {
                touch(pairs.get(k), pairs.get(k + 1), Math.sqrt(square));
            }
        }
        for (int k = 0; k < atOpenings.size(); k++) {
            for (Side side : patches.sides()) {
                touch(atOpenings.get(k), side);
            }
        }
        for (int k = 0; k < eased.size(); k++) {
            int slot = eased.get(k);
            solids.clearance.set(slot, Math.min(solids.clearance.get(slot), overlap.get(slot)));
        }
    }

    private void touch(int i, int j, double distance) {
        double parting = 0;
        for (int axis = 0; axis < solids.dimension(); axis++) {
            double[] position = solids.position.values(axis);
            double[] velocity = solids.velocity.values(axis);
            parting += (velocity[i] - velocity[j]) * (position[i] - position[j]) / distance;
        }
        double push = push(distance, parting, Math.max(solids.clearance.get(i), solids.clearance.get(j)));
        for (int axis = 0; axis < solids.dimension(); axis++) {
            double[] position = solids.position.values(axis);
            double force = push * (position[i] - position[j]) / distance;
            solids.contactForce.values(axis)[i] += force;
            solids.contactForce.values(axis)[j] -= force;
        }
        noteOverlap(i, distance);
        noteOverlap(j, distance);
    }

    /** An opening stops a body where the first layer of a wall would. */
    private void touch(int slot, Side side) {
        double distance = spacing / 2 - patches.beyond(side, solids, slot);
        if (distance < spacing && patches.openingAt(side, solids, slot, 0) != Patches.NONE) {
            double parting = -side.sign() * solids.velocity.values(side.axis())[slot];
            solids.contactForce.values(side.axis())[slot] -=
                    side.sign() * push(distance, parting, solids.clearance.get(slot));
            noteOverlap(slot, distance);
        }
    }

    private void noteOverlap(int slot, double distance) {
        overlap.set(slot, Math.max(overlap.get(slot), 1 - distance / spacing));
    }

    private double push(double distance, double parting, double clearance) {
        double gap = distance - (1 - clearance) * spacing;
        return gap < -ROUND_OFF * spacing ? -Math.min(0, stiffness * gap + damping * parting) : 0;
    }
}
