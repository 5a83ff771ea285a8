package org.slush.solver.model;

/** A face of the domain. */
public enum Side {
    X_MIN,
    X_MAX,
    Y_MIN,
    Y_MAX,
    Z_MIN,
    Z_MAX;

    public static Side of(int axis, boolean upper) {
        return values()[2 * axis + (upper ? 1 : 0)];
    }

    public int axis() {
        return ordinal() / 2;
    }

    public boolean isUpper() {
        return ordinal() % 2 == 1;
    }

    /** The outward normal along {@link #axis}: -1 or 1. */
    public int sign() {
        return isUpper() ? 1 : -1;
    }

    /** Its name in a case file, such as {@code x-}. */
    public String key() {
        return "xyz".charAt(axis()) + (isUpper() ? "+" : "-");
    }
}
