package org.slush.solver.model;

import java.util.OptionalDouble;

/** The spring and dashpot between solids; a constant that is absent is chosen automatically. */
public record Contact(OptionalDouble stiffness, OptionalDouble damping) {
    public static final Contact AUTOMATIC = new Contact(OptionalDouble.empty(), OptionalDouble.empty());
}
