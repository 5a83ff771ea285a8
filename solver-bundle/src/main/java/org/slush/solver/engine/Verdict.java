package org.slush.solver.engine;

import java.util.Optional;
import org.slush.solver.math.Message;
import org.slush.solver.particles.Gauge;
import org.slush.solver.transport.Field;

/**
 * What all ranks agree on at the end of a step, by its one global reduction. Every number is the largest of any rank.
 *
 * @param entering whether a particle is ready to come in through an opening
 * @param changing whether a particle is due to change material
 * @param splitting whether a body is due to be searched for pieces
 * @param signals the bitwise or of the ranks' signals
 */
record Verdict(
        Motion motion,
        Extent temperature,
        Extent concentration,
        boolean entering,
        boolean changing,
        boolean splitting,
        int signals) {
    private static final int SIGNAL_BITS = 8;

    /** The extremes of motion; {@code drift} is how far a particle has moved since the last sort. */
    record Motion(double speed, double wallSpeed, double acceleration, double drift) {
        static final Motion REST = new Motion(0, 0, 0, 0);

        /** Returns how far from its place at the last sort a particle may be after another step. */
        double driftAfter(double step) {
            return drift + step * (Math.max(speed, wallSpeed) + step / 2 * acceleration);
        }

        Motion justSorted() {
            return new Motion(speed, wallSpeed, acceleration, 0);
        }

        void write(Message message) {
            message.put(speed).put(wallSpeed).put(acceleration).put(drift);
        }

        static Motion read(Message message) {
            return new Motion(message.next(), message.next(), message.next(), message.next());
        }
    }

    /** The largest magnitude that a field has, and the largest that the case ever gave it. */
    record Extent(double peak, double scale) {}

    /** Combines this rank's findings with those of all others. */
    static Verdict reach(World world, Gauge gauge, int signals) {
        Message mine = new Message();
        new Motion(gauge.speed(), gauge.wallSpeed(), gauge.acceleration(), gauge.drift()).write(mine);
        put(mine, world.transport.heat());
        put(mine, world.transport.solute());
        mine.put(world.openings.hasEntering())
                .put(world.phaseChange.hasDue())
                .put(world.phaseChange.maySplit(world.clock.steps()));
        for (int bit = 0; bit < SIGNAL_BITS; bit++) {
            mine.put(signals >> bit & 1);
        }
        double[] values = mine.toArray();
        world.communicator.max(values);
        Message all = new Message(values);
        return new Verdict(
                Motion.read(all),
                new Extent(all.next(), all.next()),
                new Extent(all.next(), all.next()),
                all.nextFlag(),
                all.nextFlag(),
                all.nextFlag(),
                readSignals(all));
    }

    private static void put(Message message, Optional<Field> field) {
        message.put(field.map(Field::peak).orElse(0.0))
                .put(field.map(Field::scale).orElse(0.0));
    }

    private static int readSignals(Message message) {
        int signals = 0;
        for (int bit = 0; bit < SIGNAL_BITS; bit++) {
            signals |= message.nextInt() << bit;
        }
        return signals;
    }
}
