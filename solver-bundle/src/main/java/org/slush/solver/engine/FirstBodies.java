package org.slush.solver.engine;

import java.util.ArrayList;
import java.util.List;
import org.slush.solver.domain.Space;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.model.Region;
import org.slush.solver.model.Vector3;
import org.slush.solver.particles.Solids;
import org.slush.solver.rigid.Assembly;
import org.slush.solver.rigid.Body;

/**
 * Assembles the bodies of a case from the rigid particles that the ranks have painted. A body that is drawn at both ends
 * of a periodic axis is one body across the border, unless it reaches all the way round.
 */
final class FirstBodies {
    private static final int COUNT = 0;

    /** Each axis has the sum of coordinates, of their cosines and sines round the period, and two counts at its ends. */
    private static final int PER_AXIS = 5;

    private static final int VALUES = 1 + 3 * PER_AXIS;

    /** The least length of the mean direction round a period, for a body that does not reach all the way. */
    private static final double GATHERED = 0.3;

    private final World world;
    private final Space space;
    private final Solids solids;
    private final double[] sums;

    FirstBodies(World world) {
        this.world = world;
        space = world.space;
        solids = world.solids;
        sums = new double[VALUES * world.lattice.bodyCount()];
    }

    /** All ranks call this. */
    void assemble() {
        if (sums.length == 0) {
            return;
        }
        survey();
        Body[] byId = new Body[world.lattice.bodyCount()];
        Vector3[] middles = new Vector3[byId.length];
        List<Body> present = new ArrayList<>();
        for (int id = 0; id < byId.length; id++) {
            if (sums[VALUES * id + COUNT] > 0) {
                int body = id;
                middles[id] = Vector3.of(axis -> middle(body, axis));
                byId[id] = new Body(id, id, middles[id], region(id).fixed());
                present.add(byId[id]);
                world.bodies.add(byId[id]);
            }
        }
        Assembly assembly = new Assembly(world.setup, solids, world.communicator, world.bodyMotion, present);
        for (int slot = Lanes.FIRST; slot < solids.end(); slot++) {
            int id = (int) solids.body.get(slot);
            if (id != Solids.NONE) {
                Vector3 painted = solids.position.get(slot);
                Vector3 joined = space.nearest(painted, middles[id]);
                Vector3 place = Vector3.of(axis -> (straddles(id, axis) ? joined : painted).get(axis));
                assembly.add(slot, byId[id], place, Vector3.ZERO);
            }
        }
        assembly.finish(0);
        present.forEach(body -> assembly.spin(body, region(body.id()).angularVelocity(), 0));
        world.roster.start(present.size());
    }

    private Region region(int body) {
        return world.setup.regions().get(world.lattice.bodyRegion(body));
    }

    private void survey() {
        for (int slot = Lanes.FIRST; slot < solids.end(); slot++) {
            int id = (int) solids.body.get(slot);
            if (id != Solids.NONE) {
                sums[VALUES * id + COUNT]++;
                for (int axis = 0; axis < space.dimension(); axis++) {
                    int at = at(id, axis);
                    double coordinate = solids.position.values(axis)[slot];
                    sums[at] += coordinate;
                    if (space.period(axis) > 0) {
                        double angle = 2 * Math.PI * coordinate / space.period(axis);
                        sums[at + 1] += StrictMath.cos(angle);
                        sums[at + 2] += StrictMath.sin(angle);
                        sums[at + 3] += space.cell(axis, coordinate) == 0 ? 1 : 0;
                        sums[at + 4] += space.cell(axis, coordinate) == space.cells(axis) - 1 ? 1 : 0;
                    }
                }
            }
        }
        world.communicator.sum(sums);
    }

    private static int at(int body, int axis) {
        return VALUES * body + 1 + PER_AXIS * axis;
    }

    private boolean straddles(int body, int axis) {
        int at = at(body, axis);
        return sums[at + 3] > 0
                && sums[at + 4] > 0
                && Math.hypot(sums[at + 1], sums[at + 2]) > GATHERED * sums[VALUES * body + COUNT];
    }

    /** Returns a coordinate near the middle of a body. */
    private double middle(int body, int axis) {
        int at = at(body, axis);
        if (straddles(body, axis)) {
            double round = StrictMath.atan2(sums[at + 2], sums[at + 1]) / (2 * Math.PI) * space.period(axis);
            return space.wrap(axis, space.edge(axis, space.cell(axis, round + space.spacing() / 4)));
        }
        return sums[at] / sums[VALUES * body + COUNT];
    }
}
