package org.slush.solver.particles;

import org.slush.solver.math.Ints;

/** The extremes of a rank's motion, which set the next time step and tell when the neighbour lists run out. */
public final class Gauge {
    private double speed;
    private double wallSpeed;
    private double drift;
    private double acceleration;

    public synchronized void reset() {
        speed = 0;
        wallSpeed = 0;
        drift = 0;
        acceleration = 0;
    }

    /**
     * Takes the largest squares that a loop met; a NaN stays.
     *
     * @param squareDrift of the distance moved since the last sort
     */
    public synchronized void note(
            double squareSpeed, double squareWallSpeed, double squareDrift, double squareAcceleration) {
        speed = Math.max(speed, Math.sqrt(squareSpeed));
        wallSpeed = Math.max(wallSpeed, Math.sqrt(squareWallSpeed));
        drift = Math.max(drift, Math.sqrt(squareDrift));
        acceleration = Math.max(acceleration, Math.sqrt(squareAcceleration));
    }

    /** Returns the top speed of fluid, buffer and rigid particles. */
    public synchronized double speed() {
        return speed;
    }

    public synchronized double wallSpeed() {
        return wallSpeed;
    }

    public synchronized double drift() {
        return drift;
    }

    public synchronized double acceleration() {
        return acceleration;
    }

    /** Notes some solid particles, which are either all of walls or all of bodies. */
    public void scan(Solids solids, Ints slots, boolean walls) {
        double topSpeed = 0;
        double topDrift = 0;
        double topAcceleration = 0;
        for (int k = 0; k < slots.size(); k++) {
            int slot = slots.get(k);
            topSpeed = larger(topSpeed, solids.velocity.square(slot));
            topDrift = larger(topDrift, solids.position.squareDistance(slot, solids.reference, slot));
            topAcceleration = larger(topAcceleration, solids.acceleration.square(slot));
        }
        note(walls ? 0 : topSpeed, walls ? topSpeed : 0, topDrift, topAcceleration);
    }

    /** Is {@code Math.max}, but quick where the first is usually the larger. */
    public static double larger(double top, double value) {
        return value <= top ? top : Math.max(top, value);
    }
}
