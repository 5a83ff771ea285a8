package org.slush.solver.engine;

import static org.slush.solver.engine.Timers.Part.BODIES;
import static org.slush.solver.engine.Timers.Part.BOUNDARIES;
import static org.slush.solver.engine.Timers.Part.DENSITY;
import static org.slush.solver.engine.Timers.Part.FORCES;
import static org.slush.solver.engine.Timers.Part.INTEGRATION;
import static org.slush.solver.engine.Timers.Part.MESSAGES;
import static org.slush.solver.engine.Timers.Part.NEIGHBORS;
import static org.slush.solver.engine.Timers.Part.PHASE_CHANGE;
import static org.slush.solver.engine.Timers.Part.TRANSPORT;

import org.slush.solver.math.Message;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.neighbors.Pairs;
import org.slush.solver.particles.Gauge;
import org.slush.solver.setup.StepBounds;

/** The kick-drift-kick time step, stage by stage as docs/method.md lists them. */
final class Stepper {
    final Timers timers = new Timers();

    private final World world;
    private final Ghosts ghosts;
    private final Watchdog watchdog;
    private final Gauge gauge = new Gauge();
    private double firstSpeed;
    private StepBounds bounds;
    private Verdict.Motion motion = Verdict.Motion.REST;
    private long nextId;

    Stepper(World world) {
        this.world = world;
        ghosts = new Ghosts(world);
        watchdog = new Watchdog(world);
        bounds = StepBounds.of(world.setup, 0);
        nextId = world.lattice.idLimit();
    }

    /** Returns the length of the next step. */
    double timeStep() {
        return bounds.step(motion.speed(), world.clock.time());
    }

    /** Works out the first accelerations, given the top speed at the start. */
    void start(double topSpeed) {
        takeFirstSpeed(topSpeed);
        timers.start();
        world.walls.sorted();
        world.walls.move(0, 0);
        sort(true);
        world.openings.prescribe(0);
        ghosts.shareMotion();
        evaluate(0, 0, 0);
        conclude(0, 0);
    }

    /** Takes one step, and returns the bitwise or of all ranks' signals. */
    int step(int signals) {
        timers.start();
        double step = timeStep();
        double middle = world.clock.time() + step / 2;
        world.clock.advance(step);
        double end = world.clock.time();

        world.openings.prescribe(end);
        world.fluidMotion.kickAndDrift(step);
        timers.book(INTEGRATION);
        world.bodyMotion.kickAndDrift(step, middle);
        timers.book(BODIES);
        world.walls.move(middle, end);
        world.transport.hold(end);
        timers.book(BOUNDARIES);
        if (motion.driftAfter(step) > world.near.skin() / 2) {
            sort(false);
        } else {
            ghosts.shareMotion();
            timers.book(MESSAGES);
        }
        evaluate(step, middle, end);
        return conclude(step, signals);
    }

    /** Works out densities, fields and forces at the new positions, and gives the second half kick. */
    private void evaluate(double step, double middle, double end) {
        world.density.sum();
        world.state.apply(step);
        timers.book(DENSITY);
        ghosts.shareFluidState();
        timers.book(MESSAGES);
        world.transport.keepVolumes();
        if (world.openings.interpolatesPressure()) {
            world.openings.interpolatePressure();
            ghosts.shareBufferState();
        }
        world.phases.advanceTo(end);
        world.extrapolation.apply();
        timers.book(BOUNDARIES);
        ghosts.shareSolidState();
        timers.book(MESSAGES);
        world.near.sweep().pairs(this::interact);
        timers.book(FORCES);
        world.transport.advance(step, middle);
        timers.book(TRANSPORT);
        gauge.reset();
        if (world.hasBodies()) {
            world.contact.apply();
            world.bodyLoads.sum();
            world.bodyMotion.kick(step, end, gauge);
            timers.book(BODIES);
        }
        world.fluidMotion.kick(step, gauge);
        world.walls.finish(end, gauge);
        timers.book(INTEGRATION);
    }

    /** Sums the forces and flows of the pairs that are listed under one rod, which share the kernel's slopes. */
    void interact(int rod, Pairs pairs) {
        Neighborhood near = world.near;
        for (int start = near.fluidClusters.start(rod);
                start < near.fluidClusters.start(rod + 1);
                start += pairs.batch()) {
            pairs.findSlopes(near.fluidPairs, rod, start);
            world.momentum.add(pairs);
            world.transport.addAmongFluids(pairs);
        }
        world.solids.fluidForce.clear(near.solidClusters.start(rod), near.solidClusters.start(rod + 1));
        for (int start = near.solidClusters.start(rod);
                start < near.solidClusters.start(rod + 1);
                start += pairs.batch()) {
            if (pairs.findSlopes(near.solidFluidPairs, rod, start)) {
                world.solidForces.add(pairs);
                world.transport.addAcrossSurfaces(pairs);
            }
        }
        world.transport.addAmongSolids(rod, pairs);
    }

    /** Lets particles in and out and changes materials. In a plain step this is only the global reduction. */
    private int conclude(double step, int signals) {
        long count = world.clock.steps();
        double time = world.clock.time();
        world.openings.release();
        world.phaseChange.findDue();
        timers.book(PHASE_CHANGE);
        Verdict verdict = Verdict.reach(world, gauge, signals);
        timers.book(MESSAGES);
        watchdog.check(verdict, firstSpeed, bounds.limit(motion.speed(), time), step);
        motion = verdict.motion();
        if (verdict.splitting() && world.phaseChange.split(world.partition.halo(), count, time)) {
            sort(true);
            world.openings.release();
            world.phaseChange.findDue();
        }
        if (verdict.entering()) {
            nextId = world.openings.admit(world.communicator, nextId, time);
        }
        if (verdict.changing()) {
            world.phaseChange.apply(count, time);
        }
        timers.book(PHASE_CHANGE);
        if (verdict.entering() || verdict.changing()) {
            sort(true);
        }
        return verdict.signals();
    }

    /** Hands particles to their ranks, sorts them and builds the neighbour lists. */
    void sort(boolean betweenSteps) {
        world.seal.apply();
        world.near.expect(motion.justSorted().driftAfter(timeStep()));
        if (!world.partition.redistribute(betweenSteps, world.bodies)) {
            throw watchdog.escape(bounds.limit(motion.speed(), world.clock.time()), timeStep());
        }
        world.sorted();
        motion = motion.justSorted();
        timers.book(NEIGHBORS);
    }

    private void takeFirstSpeed(double speed) {
        firstSpeed = speed;
        bounds = StepBounds.of(world.setup, speed);
        world.contact.setConstants(bounds.stiffness(), bounds.damping());
    }

    void write(Message message) {
        message.put(firstSpeed).put((double) nextId);
        motion.write(message);
        message.put(world.near.skin());
    }

    void read(Message message) {
        takeFirstSpeed(message.next());
        nextId = message.nextLong();
        motion = Verdict.Motion.read(message);
        world.near.setSkin(message.next());
    }
}
