package org.slush.workflow.run;

/** Asks a run to end, from any thread. The run returns when its current node has tidied up. */
public final class Cancellation {
    private volatile boolean canceled;
    private volatile boolean quitting;

    /** The user wants the work stopped, wherever it runs. */
    public void cancel() {
        canceled = true;
    }

    /** The host is ending; work on other machines goes on, and a later run picks it up. */
    public void quit() {
        quitting = true;
        canceled = true;
    }

    public boolean isCanceled() {
        return canceled;
    }

    public boolean isQuitting() {
        return quitting;
    }
}
