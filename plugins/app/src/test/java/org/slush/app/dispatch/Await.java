package org.slush.app.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;

/** Waits for something that another process does. The limit only keeps a broken test from hanging. */
final class Await {
    private static final Duration LIMIT = Duration.ofMinutes(3);

    private Await() {}

    static void until(String what, Callable<Boolean> condition) throws Exception {
        Instant limit = Instant.now().plus(LIMIT);
        for (long pause = 5; !condition.call(); pause = Math.min(pause + 2, 200)) {
            if (Instant.now().isAfter(limit)) {
                throw new AssertionError("Gave up waiting until " + what + ".");
            }
            Thread.sleep(pause);
        }
    }
}
