package org.slush.solver.engine;

import org.slush.solver.math.Message;

/** Counts steps and simulated time. The sum is compensated, so that a million equal steps end where they should. */
final class Clock {
    private long steps;
    private double time;
    private double lost;

    long steps() {
        return steps;
    }

    double time() {
        return time;
    }

    void advance(double step) {
        double corrected = step - lost;
        double next = time + corrected;
        lost = next - time - corrected;
        time = next;
        steps++;
    }

    void write(Message message) {
        message.put((double) steps).put(time).put(lost);
    }

    void read(Message message) {
        steps = message.nextLong();
        time = message.next();
        lost = message.next();
    }
}
