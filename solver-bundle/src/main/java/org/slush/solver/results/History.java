package org.slush.solver.results;

import java.util.List;

/** The rows that one moment of a run adds to its tables. */
public record History(double time, List<BodyState> bodies, List<MaterialTotals> totals, List<WallLoad> wallLoads) {
    public History {
        bodies = List.copyOf(bodies);
        totals = List.copyOf(totals);
        wallLoads = List.copyOf(wallLoads);
    }
}
