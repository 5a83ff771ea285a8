package org.slush.solver.rigid;

import java.util.Arrays;
import java.util.List;
import org.slush.solver.boundary.SpinCorrection;
import org.slush.solver.fluid.Phases;
import org.slush.solver.math.Matrix;
import org.slush.solver.model.Case;
import org.slush.solver.model.Vector3;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.neighbors.Pairs;
import org.slush.solver.particles.Columns;
import org.slush.solver.particles.Solids;
import org.slush.solver.particles.Tag;

/** Adds up the forces on each body's particles: F = sum f_r, Tq = sum s_r x f_r. */
public final class BodyLoads {
    static final int FLUID_FORCE = 0;
    static final int FLUID_TORQUE = 3;

    /** The torque per unit of spin that the spin correction resists with. */
    static final int SPIN_RESISTANCE = 6;

    static final int CONTACT_FORCE = 7;
    static final int CONTACT_TORQUE = 10;

    /** The body force and its torque; only of a body of several materials. */
    static final int WEIGHT = 13;

    static final int WEIGHT_TORQUE = 16;

    /** The sum of the kernel over all pairs of its particles with fluid. */
    static final int WETNESS = 19;

    static final int VALUES = 20;

    private final Neighborhood near;
    private final Bodies bodies;
    private final Phases phases;
    private final SpinCorrection correction;
    private final boolean corrects;

    public BodyLoads(Case setup, Neighborhood near, Bodies bodies, Phases phases, SpinCorrection correction) {
        this.near = near;
        this.bodies = bodies;
        this.phases = phases;
        this.correction = correction;
        corrects = setup.spinCorrection() && setup.dimension() > 1;
    }

    /** Leaves every rank with the whole loads on the bodies that it knows. */
    public void sum() {
        List<Body> known = bodies.known();
        near.team.split(0, known.size(), 1, (worker, from, to) -> {
            double[] arm = new double[3];
            for (int k = from; k < to; k++) {
                sum(known.get(k), arm, near.pairs(worker));
            }
        });
        bodies.sumLoads();
    }

    private void sum(Body body, double[] arm, Pairs pairs) {
        Solids solids = near.solids;
        double[] loads = body.loads;
        Arrays.fill(loads, 0);
        Matrix rotation = body.rotation();
        int prepared = 0;
        boolean turning = corrects && !body.fixed;
        for (int k = 0; k < body.slots.size(); k++) {
            int slot = body.slots.get(k);
            double wetness = solids.wetness.get(slot);
            boolean touched = solids.contactForce.square(slot) != 0;
            if (wetness == 0 && !touched && !body.mixed) {
                continue;
            }
            for (int axis = 0; axis < 3; axis++) {
                arm[axis] = solids.offset.dot(slot, rotation.row(axis));
            }
            if (wetness != 0) {
                loads[WETNESS] += wetness;
                add(solids.fluidForce, slot, arm, loads, FLUID_FORCE);
                if (turning) {
                    if (slot >= prepared) {
                        prepared = correction.prepare(slot, pairs);
                    }
                    correction.add(slot, arm, body.spin, pairs, loads, FLUID_TORQUE);
                }
            }
            if (touched) {
                add(solids.contactForce, slot, arm, loads, CONTACT_FORCE);
            }
            if (body.mixed) {
                int material = Tag.material(solids.tag.get(slot));
                double mass = solids.mass.get(slot);
                double fx = mass * phases.bodyForce(0)[material];
                add(fx, mass * phases.bodyForce(1)[material], mass * phases.bodyForce(2)[material], arm, loads, WEIGHT);
            }
        }
    }

    /** Returns the body force per unit mass on a body. */
    Vector3 gravity(Body body) {
        return body.mixed
                ? Vector3.of(body.loads, WEIGHT).times(1 / body.mass)
                : Vector3.of(axis -> phases.bodyForce(axis)[body.material]);
    }

    /** Adds a particle's force to three values, and its torque to the next three. */
    public static void add(Columns force, int slot, double[] arm, double[] loads, int at) {
        add(force.values(0)[slot], force.values(1)[slot], force.values(2)[slot], arm, loads, at);
    }

    private static void add(double fx, double fy, double fz, double[] arm, double[] loads, int at) {
        loads[at] += fx;
        loads[at + 1] += fy;
        loads[at + 2] += fz;
        loads[at + 3] += arm[1] * fz - arm[2] * fy;
        loads[at + 4] += arm[2] * fx - arm[0] * fz;
        loads[at + 5] += arm[0] * fy - arm[1] * fx;
    }
}
