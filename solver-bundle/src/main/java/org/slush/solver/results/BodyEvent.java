package org.slush.solver.results;

/**
 * A change in the set of bodies.
 *
 * @param other for a split, the id of the new piece; for a weld, that of the body taken up; otherwise
 *     {@link ParticleColumns#NO_BODY}
 * @param otherName empty where there is no other body
 */
public record BodyEvent(double time, long step, Type type, int body, String name, int other, String otherName) {
    /** What happened to the body. */
    public enum Type {
        BIRTH,
        SPLIT,
        WELD,
        END
    }
}
