package org.slush.workflow.api;

import java.util.concurrent.CancellationException;

/** The link between long work and whoever waits for it. Any thread may call it. */
public interface Monitor {
    /**
     * Says how far the work is. The host thins out frequent calls.
     *
     * @param fraction from 0 to 1, or NaN if unknown
     * @param text one line, such as {@code t = 0.25 of 0.8, 4.1 M particle steps/s, 0:42 left}
     */
    void progress(double fraction, String text);

    /** Tells the user of something doubtful that does not stop the work. */
    void warn(String message);

    /** Whether the work should end. Threads are not interrupted: long work asks often, and tidies up. */
    boolean isCanceled();

    /**
     * Whether the reason for {@link #isCanceled()} is that the host is ending (a signal, a closed window) rather than
     * that the user asked to cancel. Work on another machine should then be left running.
     */
    default boolean isHostQuitting() {
        return false;
    }

    /** Throws {@link CancellationException} if the work should end. */
    default void checkCanceled() {
        if (isCanceled()) {
            throw new CancellationException("Cancelled.");
        }
    }
}
