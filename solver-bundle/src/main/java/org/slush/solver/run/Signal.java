package org.slush.solver.run;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A request that one rank may hear, and that all must act on after the same step. */
public enum Signal {
    CANCEL("Cancelled"),
    TIME_LIMIT("Stopped ahead of the job's time limit"),
    TERMINATE("Stopped by a signal"),
    ORPHANED("Stopped because the program that started it ended"),
    CHECKPOINT("");

    private final String reason;

    Signal(String reason) {
        this.reason = reason;
    }

    /** The file, in the launch's folder, that raises this signal. */
    public String fileName() {
        return "signal-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    int bit() {
        return 1 << ordinal();
    }

    boolean isIn(int signals) {
        return (signals & bit()) != 0;
    }

    /** Says why the run must stop, if one of the signals asks for that. */
    static Optional<String> reasonToStop(int signals) {
        if (signals == 0) {
            return Optional.empty();
        }
        return Arrays.stream(values())
                .filter(signal -> signal != CHECKPOINT && signal.isIn(signals))
                .map(signal -> signal.reason)
                .findFirst();
    }
}
