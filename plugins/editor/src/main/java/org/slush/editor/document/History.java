package org.slush.editor.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Undo and redo over immutable values: an edit keeps the value that it replaced, so no edit needs an inverse. */
final class History<T> {
    private static final int MOST_STEPS = 1000;

    private final Deque<Step<T>> past = new ArrayDeque<>();
    private final Deque<Step<T>> future = new ArrayDeque<>();
    private T present;
    private String openRun = "";

    History(T first) {
        present = first;
    }

    T present() {
        return present;
    }

    /**
     * Records an edit. Edits in a row with the same non-empty {@code run}, such as the keystrokes in one field, are
     * undone together.
     */
    void record(String name, String run, T next) {
        if (run.isEmpty() || !run.equals(openRun)) {
            past.push(new Step<>(name, present));
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
        }
        future.clear();
        openRun = run;
        present = next;
    }

    /** Makes the next edit a step of its own. */
    void endRun() {
        openRun = "";
    }

    Optional<String> undoName() {
        return Optional.ofNullable(past.peek()).map(Step::name);
    }

    Optional<String> redoName() {
        return Optional.ofNullable(future.peek()).map(Step::name);
    }

    void undo() {
        move(past, future);
    }

    void redo() {
        move(future, past);
    }

    private void move(Deque<Step<T>> from, Deque<Step<T>> to) {
        Step<T> step = from.poll();
        if (step != null) {
            to.push(new Step<>(step.name(), present));
            present = step.value();
            endRun();
        }
    }

    private record Step<T>(String name, T value) {}
}
