package org.slush.solver.model;

/** The simulated time between snapshots, and between rows of the history tables. */
public record Output(double snapshotEvery, double historyEvery) {}
