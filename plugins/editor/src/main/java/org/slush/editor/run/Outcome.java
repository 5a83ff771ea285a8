package org.slush.editor.run;

import java.util.Optional;

/**
 * How a run ended, in a sentence.
 *
 * @param culprit the node that needs the user's attention
 */
public record Outcome(State state, String message, Optional<String> culprit) {
    static final Outcome NONE = new Outcome(State.READY, "", Optional.empty());
}
