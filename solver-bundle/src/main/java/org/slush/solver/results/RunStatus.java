package org.slush.solver.results;

import java.util.Locale;

/** How a run stands. One that was killed outright still says {@link #RUNNING}. */
public enum RunStatus {
    RUNNING,
    FINISHED,
    /** Ended early on request, with a checkpoint. */
    STOPPED,
    FAILED;

    /** The word in {@code run.json}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
