package org.slush.solver.engine;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Where a rank's time in steps goes. */
final class Timers {
    /** A part of a step. */
    enum Part {
        INTEGRATION,
        NEIGHBORS,
        DENSITY,
        TRANSPORT,
        BOUNDARIES,
        FORCES,
        BODIES,
        PHASE_CHANGE,
        MESSAGES
    }

    private final long[] nanos = new long[Part.values().length];
    private long last;

    void start() {
        last = System.nanoTime();
    }

    /** Books the time since the last call to a part. */
    void book(Part part) {
        long now = System.nanoTime();
        nanos[part.ordinal()] += now - last;
        last = now;
    }

    Map<String, Double> seconds() {
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (Part part : Part.values()) {
            seconds.put(part.name().toLowerCase(Locale.ROOT), nanos[part.ordinal()] * 1e-9);
        }
        return seconds;
    }
}
