package org.slush.solver.run;

import java.io.IOException;

/** Adds up the wall time of one kind of output. */
final class Stopwatch {
    private double seconds;
    private double latest;

    /** Something that writes. */
    interface Task {
        void run() throws IOException;
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) * 1e-9;
    }

    void time(Task task) throws IOException {
        long start = System.nanoTime();
        task.run();
        latest = secondsSince(start);
        seconds += latest;
    }

    double seconds() {
        return seconds;
    }

    /** The time of the last task, which unlike the first does not pay for loading and compiling the writer. */
    double latest() {
        return latest;
    }
}
