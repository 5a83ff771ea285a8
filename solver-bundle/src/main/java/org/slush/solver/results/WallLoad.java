package org.slush.solver.results;

/**
 * What fluids and bodies exert on a named wall. Both vectors have three entries in every dimension.
 *
 * @param torque about the origin
 */
@SuppressWarnings("ArrayRecordComponent") // Carried from the engine to a writer, and never compared.
public record WallLoad(String name, double[] force, double[] torque) {}
