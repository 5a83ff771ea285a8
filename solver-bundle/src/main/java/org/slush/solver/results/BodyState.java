package org.slush.solver.results;

/**
 * A rigid body at one time. Vectors have three entries in every dimension and are in the world frame.
 *
 * @param material the material's place in the case's list
 * @param position the centre of mass, not wrapped at periodic borders
 * @param orientation a unit quaternion: w, x, y, z
 * @param inertia the 3 x 3 tensor about the centre of mass, row by row
 * @param fluidTorque about the centre of mass, as is {@code contactTorque}
 */
@SuppressWarnings("ArrayRecordComponent") // Carried from the engine to a writer, and never compared.
public record BodyState(
        int id,
        String name,
        int material,
        long particles,
        double mass,
        double[] position,
        double[] velocity,
        double[] angularVelocity,
        double[] orientation,
        double[] inertia,
        double[] fluidForce,
        double[] fluidTorque,
        double[] contactForce,
        double[] contactTorque) {}
