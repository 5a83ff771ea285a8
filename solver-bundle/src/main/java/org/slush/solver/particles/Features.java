package org.slush.solver.particles;

/**
 * What a case asks of its particles. Columns that it does not need take no memory.
 *
 * @param heldByPlace whether a fluid or solid holds a field at values that depend on where its particles started
 * @param transitions whether particles may change material
 * @param stick whether bodies may freeze onto walls
 */
public record Features(
        int dimension,
        boolean heat,
        boolean latentHeat,
        boolean heatFlux,
        boolean concentration,
        boolean heldByPlace,
        boolean openings,
        boolean transitions,
        boolean stick) {}
