package org.slush.solver.boundary;

import org.slush.solver.domain.Space;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.model.Case;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Side;
import org.slush.solver.particles.Fluids;
import org.slush.solver.particles.Tag;
import org.slush.solver.setup.Lattice;

/**
 * Keeps fluid from working its way out through the enclosure. Inside a wall nothing pushes a particle back, so one that
 * is pinched in, as by another wall that slides along it, would wander until it came out behind.
 */
public final class Seal {
    /** How far beyond a face, in spacings, the first layer of wall particles lies. */
    private static final double FIRST_LAYER = 0.5;

    private final Case setup;
    private final Space space;
    private final Lattice lattice;
    private final Fluids fluids;

    public Seal(Case setup, Space space, Lattice lattice, Fluids fluids) {
        this.setup = setup;
        this.space = space;
        this.lattice = lattice;
        this.fluids = fluids;
    }

    /** Puts fluid that is past the first layer of a wall back on the face. It keeps its velocity. */
    public void apply() {
        for (int axis = 0; axis < space.dimension(); axis++) {
            if (space.period(axis) == 0) {
                apply(axis);
            }
        }
    }

    private void apply(int axis) {
        double lower = setup.domain().face(Side.of(axis, false), setup.spacing());
        double upper = setup.domain().face(Side.of(axis, true), setup.spacing());
        double depth = FIRST_LAYER * setup.spacing();
        double[] position = fluids.position.values(axis);
        for (int slot = Lanes.FIRST; slot < fluids.end(); slot++) {
            boolean above = position[slot] > upper + depth;
            if ((above || position[slot] < lower - depth)
                    && Tag.isOwned(fluids.tag.get(slot), Kind.FLUID)
                    && isWalled(axis, above, slot)) {
                position[slot] = above ? upper : lower;
            }
        }
    }

    /** Whether the face has a wall where a particle passed it, and that wall never moves away from it. */
    private boolean isWalled(int axis, boolean above, int slot) {
        int[] from = new int[3];
        for (int other = 0; other < space.dimension(); other++) {
            int cell = space.cell(other, space.wrap(other, fluids.position.values(other)[slot]));
            from[other] = Math.max(0, Math.min(space.cells(other) - 1, cell));
        }
        from[axis] = above ? space.cells(axis) : -1;
        int[] to = {from[0] + 1, from[1] + 1, from[2] + 1};
        boolean[] walled = {false};
        lattice.paint(from, to, (id, kind, material, region, body, x, y, z) -> {
            walled[0] = kind == Kind.WALL && staysOn(axis, region);
        });
        return walled[0];
    }

    private boolean staysOn(int axis, int region) {
        return setup.regions().get(region).displacement().stream()
                .allMatch(displacement -> displacement.get(axis).isZero());
    }
}
