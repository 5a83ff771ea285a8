package org.slush.builder.controls;

/** Stands in for an action that needs the very fields which trigger it, and so can be given only after them. */
final class Relay implements Runnable {
    private Runnable action = () -> {};

    void to(Runnable target) {
        action = target;
    }

    @Override
    public void run() {
        action.run();
    }
}
