package org.slush.solver.model;

/** How a particle moves. The ordinals are stored in files and must never change. */
public enum Kind {
    FLUID,
    RIGID,
    WALL,
    BUFFER
}
